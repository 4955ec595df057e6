package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.afterglow.emulation.TerminalStatus;
import org.afterglow.emulation.plot.PlotHistory;
import org.afterglow.ui.common.plot.Viewport;
import org.afterglow.ui.plot.Plots;
import org.afterglow.ui.plot.internal.ExportWizard;
import org.afterglow.ui.plot.internal.PlotCanvas;
import org.afterglow.ui.plot.internal.PlotPanel;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** From a real program, through the real connector, to pixels and to files. */
class PlotViewTest extends WorkbenchCase {
  private static final String COMMANDS = "org.afterglow.ui.plot.";

  /**
   * With no margins and these ranges, gnuplot's curve spans its whole page of 1023 by 779 points.
   */
  private static final String SINE =
      "gnuplot -e 'set term xterm; unset border; unset tics; set margins 0,0,0,0; set yrange [-2:2]; set samples 400; plot [0:2*pi] sin(x) title \"wave\"'";

  static PlotPanel panel() {
    Ui.await("the plot view", () -> Ui.page().findView(Plots.VIEW_ID) != null);
    return Ui.page().findView(Plots.VIEW_ID).getAdapter(PlotPanel.class);
  }

  /** The share of points along a sine, shifted up by some Tek units, at which there is ink. */
  private static double sineFound(int shift, BiPredicate<Double, Double> inkAt) {
    return IntStream.range(1, 50)
            .filter(
                step ->
                    inkAt.test(
                        4092.0 * step / 50, 1558 + 779 * Math.sin(2 * Math.PI * step / 50) + shift))
            .count()
        / 49.0;
  }

  private static boolean near(int x, int y, BiPredicate<Integer, Integer> isInk) {
    return IntStream.range(0, 25).anyMatch(i -> isInk.test(x - 2 + i % 5, y - 2 + i / 5));
  }

  static BiPredicate<Double, Double> inkOn(PlotCanvas canvas) {
    int[][] pixels = Ui.pixels(canvas.control());
    Viewport viewport = canvas.viewport();
    return (x, y) ->
        near(
            viewport.x(x),
            viewport.y(y),
            (px, py) ->
                px >= 0
                    && py >= 0
                    && px < pixels.length
                    && py < pixels[0].length
                    && isGreen(pixels[px][py]));
  }

  private static boolean isGreen(int pixel) {
    return (pixel >> 8 & 0xFF) - (pixel >> 16) > 60;
  }

  private static Composite controls() {
    return panel().canvas().control().getParent();
  }

  private static void awaitLabel(String text) {
    Ui.await(
        () -> text + " in " + Ui.labels(controls()), () -> Ui.labels(controls()).contains(text));
  }

  private void export(String name, String... boxes) {
    export(folder.resolve(name), boxes);
  }

  static void export(Path file, String... boxes) {
    Ui.page().activate(Ui.page().findView(Plots.VIEW_ID));
    Ui.inDialog(
        () -> Ui.command(COMMANDS + "export"),
        dialog -> {
          Ui.all(dialog, Text.class).stream()
              .filter(Text::getEditable)
              .findFirst()
              .orElseThrow()
              .setText(file.toString());
          Arrays.stream(boxes).forEach(box -> Ui.click(dialog, box));
          Ui.click(dialog, "Finish");
        });
    Ui.await("the export", () -> Job.getJobManager().find(ExportWizard.JOBS).length == 0);
  }

  @Test
  void gnuplotDrawsInTheViewAndTheExportsShowItsCurve() throws Exception {
    Session session = shell("xterm");
    session.enter(SINE + "; echo done$?");
    session.awaitText("done0\nready>");
    PlotCanvas canvas = panel().canvas();
    Ui.await("the curve", () -> sineFound(0, inkOn(canvas)) == 1);
    assertTrue(sineFound(300, inkOn(canvas)) < 0.1);
    assertSame(session.view(), Ui.page().getActivePart());
    assertTrue(session.canvas().isFocusControl());

    List.of("sine.svg", "sine.pdf", "sine.png").forEach(this::export);
    outside("rsvg-convert sine.svg -o svg.png && pdftoppm -r 144 -png -singlefile sine.pdf pdf");
    // On A4 the page is 1416 pixels wide at this resolution, and centred.
    for (Map.Entry<String, Double> file :
        Map.of("sine.png", 0.5, "svg.png", 0.5, "pdf.png", 1414.2 / 4096).entrySet()) {
      BufferedImage image = ImageIO.read(folder.resolve(file.getKey()).toFile());
      double scale = file.getValue();
      BiPredicate<Double, Double> inkAt =
          (x, y) ->
              near(
                  (int) (image.getWidth() / 2.0 + (x - 2048) * scale),
                  (int) (image.getHeight() / 2.0 - (y - 1560) * scale),
                  (px, py) -> (image.getRGB(px, py) & 0xFF) < 140);
      assertEquals(1, sineFound(0, inkAt), file.getKey());
      assertTrue(sineFound(300, inkAt) < 0.1, file.getKey());
    }
    assertEquals("wave", outside("pdftotext sine.pdf -").strip());
  }

  @Test
  void pagesCanBeSteppedPinnedDeletedAndAllExported() throws Exception {
    Session session = shell("xterm");
    session.enter(
        "echo 0 0 1 1 | graph -T tek; "
            + SINE
            + "; printf '\\033\\014third\\033\\003'; echo done$?");
    session.awaitText("done0\nready>");
    awaitLabel("Page 3 of 3");
    Ui.page().activate(Ui.page().findView(Plots.VIEW_ID));
    Ui.xdotool("key Prior");
    Ui.await("the second page", () -> sineFound(0, inkOn(panel().canvas())) == 1);
    Ui.command(COMMANDS + "pin");
    PlotHistory history = session.terminal().plots();
    assertTrue(history.isPinned(history.pages().get(1)));
    Canvas strip = Ui.all(controls(), Canvas.class).get(1);
    Ui.at(strip, 40, 30, "click 1");
    awaitLabel("Page 1 of 3");
    Ui.command(COMMANDS + "delete");
    awaitLabel("Page 1 of 2");
    export("all.pdf", "All pages (2)");
    assertEquals("wave third", outside("pdftotext all.pdf -").strip().replaceAll("\\s+", " "));
  }

  @Test
  void aPointPickedUnderZoomReachesARealProcessInTekCoordinates() throws Exception {
    Session session = shell("xterm");
    session.enter(
        SINE
            + "; for i in 1 2; do read; stty raw -echo; printf '\\033[?38h\\033\\032'; head -c 5 >pick$i; stty sane; printf '\\033\\003'; done; echo done$?");
    PlotCanvas canvas = panel().canvas();
    Ui.await("the curve", () -> sineFound(0, inkOn(canvas)) == 1);
    int x = canvas.viewport().x(1000);
    int y = canvas.viewport().y(2336);
    double tekX = canvas.viewport().tekX(x);
    double tekY = canvas.viewport().tekY(y);
    Ui.at(canvas.control(), x, y, "click --repeat 10 --delay 30 4");
    awaitLabel("931%");
    Ui.await("the crest, still under the pointer", () -> inkOn(canvas).test(1022.0, 2336.0));
    Ui.at(canvas.control(), x, y, "click 1 sleep 0.6 key Return");
    awaitLabel("Pick a point");
    Ui.xdotool("click 1");
    Ui.await(
        "the first report", () -> !session.terminal().status().is(TerminalStatus.Flag.GRAPHICS));
    Ui.xdotool("key Return");
    awaitLabel("Pick a point");
    Ui.xdotool("key shift+Right shift+Right shift+Down k");
    session.awaitText("done0");
    assertPicked("pick1", 0xEC, tekX, tekY);
    assertPicked("pick2", 'k', tekX + 8, tekY - 4);
  }

  private void assertPicked(String file, int key, double x, double y) throws IOException {
    byte[] report = Files.readAllBytes(folder.resolve(file));
    assertEquals(key, report[0] & 0xFF);
    assertEquals(Math.round(x) / 4, (report[1] - 32) * 32 + report[2] - 32);
    assertEquals(Math.round(y) / 4, (report[3] - 32) * 32 + report[4] - 32);
  }

  @Test
  void bandPanFitAndTheZoomedPartInAnExportAndOnTheClipboard() throws Exception {
    shell("xterm").enter(SINE);
    PlotCanvas canvas = panel().canvas();
    Ui.await("the curve", () -> sineFound(0, inkOn(canvas)) == 1);
    Viewport whole = canvas.viewport();
    Point corner = canvas.control().toDisplay(whole.x(1500), whole.y(1900));
    Ui.at(
        canvas.control(),
        whole.x(500),
        whole.y(2700),
        "mousedown 1 mousemove",
        corner.x,
        corner.y,
        "sleep 0.1 mouseup 1");
    assertEquals(1000, canvas.viewport().centreX(), 10);
    assertEquals(2300, canvas.viewport().centreY(), 10);
    Viewport zoomed = canvas.viewport();
    Ui.xdotool("mousedown 1 mousemove_relative -- -100 0 sleep 0.1 mouseup 1");
    assertEquals(zoomed.centreX() + 100 / zoomed.scale(), canvas.viewport().centreX(), 1);
    Ui.xdotool("key ctrl+shift+c");
    Ui.await(
        "an image",
        () ->
            Ui.clipboard(ImageTransfer.getInstance()) instanceof ImageData image
                && Math.max(image.width, image.height) >= 2048);
    export("part.svg");
    double width =
        Double.parseDouble(
            Files.readString(folder.resolve("part.svg"))
                .replaceAll("(?s).*viewBox=\"\\S+ \\S+ (\\S+).*", "$1"));
    assertEquals(canvas.viewport().area().width(), width, 1);
    Ui.await("the focus", canvas.control()::isFocusControl);
    Ui.xdotool("key ctrl+0");
    // The message of the export has taken some of the height.
    Viewport fitted = canvas.viewport();
    assertEquals(
        List.of(whole.centreX(), whole.centreY(), whole.scale()),
        List.of(fitted.centreX(), fitted.centreY(), fitted.scale()));
  }

  @Test
  void writeThroughShowsAndFades() throws Exception {
    Session session = shell("xterm");
    session.enter(
        "printf '\\033\\014stored\\033p'; while [ ! -e stop ]; do printf '\\035,` @,`?_'; sleep 0.1; done; printf '\\033\\003'");
    PlotCanvas canvas = panel().canvas();
    Ui.await("the line", () -> inkOn(canvas).test(2000.0, 1536.0));
    Files.createFile(folder.resolve("stop"));
    Ui.await("it to fade", () -> !inkOn(canvas).test(2000.0, 1536.0));
    Ui.await("the stored label to stay", () -> inkOn(canvas).test(25.0, 3068.0));
  }

  @Test
  void theViewFollowsTheActiveTerminalUnlessPinnedAndOutlivesIt() throws Exception {
    Session first = shell("xterm");
    first.enter(SINE);
    awaitLabel("Page 1 of 1");
    Session second = shell("xterm");
    Ui.pump(200);
    assertSame(first.terminal(), panel().terminal(), "a terminal without plots takes none away");
    second.enter(SINE + "; " + SINE);
    awaitLabel("Page 2 of 2");
    Ui.page().activate(first.view());
    awaitLabel("Page 1 of 1");
    Ui.page().activate(Ui.page().findView(Plots.VIEW_ID));
    Ui.command(COMMANDS + "stay");
    Ui.page().activate(second.view());
    Ui.pump(200);
    assertSame(first.terminal(), panel().terminal());
    Ui.page().hideView(first.view());
    awaitLabel("is closed");
    export("kept.svg");
    assertTrue(Files.readString(folder.resolve("kept.svg")).contains(">wave<"));
  }

  @Test
  void finishedPagesAreSavedUnderNewNames() throws Exception {
    Path saved = folder.resolve("saved");
    for (int round = 1; round <= 2; round++) {
      Session session =
          shell("xterm", "plot.savefolder=" + saved, "plot.saveformat=tek", "plot.raise=off");
      session.enter(
          "printf '\\033\\014a" + round + "\\033\\014b" + round + "\\033\\003'; echo done$?");
      session.awaitText("done0");
      Ui.page().hideView(session.view());
    }
    assertEquals(
        "a1 a2 b1 b2", outside("cat saved/* | grep -a -o '[ab][12]' | sort | xargs").strip());
    assertNull(Ui.page().findView(Plots.VIEW_ID));
  }

  @Test
  void theFirstViewOffersASampleThatStaysUntilATerminalDraws() throws Exception {
    InstanceScope.INSTANCE.getNode("org.afterglow.ui.plot").remove("welcomed");
    Ui.page().showView(Plots.VIEW_ID);
    awaitLabel("New to Afterglow?");
    Ui.click(controls(), "Draw a Sample Plot");
    Session session = shell("xterm");
    Ui.await("the sample's frame", () -> inkOn(panel().canvas()).test(2000.0, 2700.0));
    session.enter(SINE);
    Ui.await("the terminal's plot", () -> panel().terminal() == session.terminal());
    Ui.page().hideView(Ui.page().findView(Plots.VIEW_ID));
    Ui.page().showView(Plots.VIEW_ID);
    assertFalse(Ui.labels(controls()).contains("New to Afterglow?"));
  }
}
