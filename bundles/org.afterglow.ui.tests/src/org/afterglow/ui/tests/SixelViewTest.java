package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.plot.PlotImage;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.screen.ScreenSnapshot;
import org.afterglow.hardcopy.internal.render.Drawing;
import org.afterglow.ui.common.Colors;
import org.afterglow.ui.common.plot.GcSurface;
import org.afterglow.ui.common.plot.Viewport;
import org.afterglow.ui.plot.Plots;
import org.afterglow.ui.plot.internal.PlotPanel;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real programs draw sixels in a terminal view, and the screen has their pixels. */
class SixelViewTest extends ServerCase {
  private static final int RED = 0xFF0000;
  private static final int BLUE = 0x0000FF;

  /** Each draws one picture that is mostly red. */
  private static final List<String> PROGRAMS =
      List.of(
          "gnuplot -e 'set term sixelgd size 200,90 background \"red\"; plot sin(x)'",
          "img2sixel red.png",
          "convert red.png sixel:-",
          "chafa -f sixels -s 12x3 red.png");

  private static void awaitCount(Canvas canvas, int color, long pixels) {
    Ui.await(
        () -> pixels + " pixels of the colour, not " + Ui.count(canvas, color),
        () -> Ui.count(canvas, color) == pixels);
  }

  private static List<PlotPage> pages(Session session) {
    return session.terminal().plots().pages();
  }

  private static long pixelsLike(PlotImage image, int color) {
    long count = 0;
    for (int y = 0; y < image.height(); y++) {
      for (int x = 0; x < image.width(); x++) {
        count += image.color(x, y) == color ? 1 : 0;
      }
    }
    return count;
  }

  private Session prompt(String kind) throws Exception {
    Session session =
        kind.equals("local")
            ? shell("xterm")
            : connect("xterm", host(kind, "PS1='ready> ' HISTFILE= exec bash --norc"));
    session.awaitText("ready>");
    return session;
  }

  @ParameterizedTest
  @ValueSource(strings = {"local", "ssh"})
  void eachProgramsPictureIsOnTheScreenPixelForPixel(String kind) throws Exception {
    outside("convert -size 120x60 xc:red -fill blue -draw 'rectangle 90,0 119,59' red.png");
    Session session = prompt(kind);
    for (String program : PROGRAMS) {
      int before = pages(session).size();
      session.enter("clear; " + "echo; ".repeat(before) + program + "; echo; echo over" + before);
      session.awaitRow("over" + before);
      assertEquals(before + 1, pages(session).size(), program);
      PlotImage image = pages(session).get(before).image().orElseThrow();
      int color = image.color(1, 1);
      assertEquals(0xF00000, color & 0xF0F0F0, program);
      awaitCount(session.canvas(), color & 0xFFFFFF, pixelsLike(image, color));
    }
    assertNull(Ui.page().findView(Plots.VIEW_ID));
  }

  @ParameterizedTest
  @ValueSource(strings = {"local", "ssh"})
  void aProgramLearnsTheSizeInPixels(String kind) throws Exception {
    write(
        "size.pl",
        "ioctl(STDIN, 0x5413, $size = ' ' x 8); printf \"size %d %d %d %d\\n\", unpack('S4', $size);");
    Session session = prompt(kind);
    session.enter("while perl size.pl; do sleep 0.1; done");
    for (int width : new int[] {1500, 900}) {
      Ui.shell().setSize(width, 800);
      Ui.await(
          () -> size(session.terminal().screen()) + " in\n" + session.text(),
          () -> {
            ScreenSnapshot screen = session.terminal().screen();
            int room = session.canvas().getClientArea().width;
            return room < width
                && Math.abs(pixelWidth(screen) - room) < 20
                && session.rows().contains(size(screen));
          });
    }
  }

  private static String size(ScreenSnapshot screen) {
    int rows = screen.rows().size();
    return "size %d %d %d %d"
        .formatted(rows, screen.columns(), pixelWidth(screen), rows * screen.cellSize().height());
  }

  private static int pixelWidth(ScreenSnapshot screen) {
    return screen.columns() * screen.cellSize().width();
  }

  @Test
  void aPictureScrollsAwayComesBackSurvivesAResizeAndIsErased() throws Exception {
    outside("convert -size 1000x90 xc:red red.six");
    Session session = shell("xterm");
    Canvas canvas = session.canvas();
    session.enter("cat red.six; echo");
    awaitCount(canvas, RED, 90_000);
    Ui.shell().setSize(500, 800);
    Ui.await("the narrow screen", () -> pixelWidth(session.terminal().screen()) < 500);
    awaitCount(canvas, RED, 90L * pixelWidth(session.terminal().screen()));
    Ui.shell().setSize(1500, 800);
    awaitCount(canvas, RED, 90_000);

    session.enter("seq 100");
    awaitCount(canvas, RED, 0);
    Ui.at(canvas, 50, 50, "click --repeat 40 --delay 1 4");
    awaitCount(canvas, RED, 90_000);

    session.enter("clear; cat red.six; echo; read; printf '\\e[H\\e[2X'; read; clear");
    Ui.await("the second picture", () -> pages(session).size() == 2);
    session.enter("");
    ScreenSnapshot screen = session.terminal().screen();
    Ui.at(canvas, 50, 50, "click --repeat 40 --delay 1 5");
    awaitCount(canvas, RED, 90_000 - 2L * screen.cellSize().width() * screen.cellSize().height());
    session.enter("");
    awaitCount(canvas, RED, 0);
  }

  @Test
  void anAnimationPlaysInPlaceAndLeavesTwoPages() throws Exception {
    outside(
        "convert -delay 3 -size 80x60 xc:red xc:lime xc:yellow xc:cyan xc:white xc:blue film.gif");
    Session session = shell("xterm");
    session.enter("clear; img2sixel -l disable film.gif; echo; echo over");
    session.awaitRow("over");
    awaitCount(session.canvas(), BLUE, 80 * 60);
    assertEquals(0, Ui.count(session.canvas(), RED));
    assertEquals(2, pages(session).size());

    PlotPanel panel = Ui.page().showView(Plots.VIEW_ID).getAdapter(PlotPanel.class);
    Ui.await("the last frame", () -> Ui.count(panel.canvas().control(), BLUE) > 80 * 60);
  }

  @Test
  void withTheCursorBelowItChafasAnimationStaysWhereItIs() throws Exception {
    outside("convert -delay 3 -size 80x60 xc:red xc:lime xc:blue film.gif");
    Session session = shell("xterm", "sixel.cursorbelow=on");
    session.enter("clear; seq 3; chafa -f sixels -s 12x3 -d 0.3 film.gif; echo; echo over");
    session.awaitRow("over");
    assertEquals(List.of("1", "2", "3"), session.rows().subList(0, 3));
    assertEquals(
        List.of(true, true, true, false),
        session.terminal().screen().rows().stream()
            .limit(4)
            .map(row -> row.images().isEmpty())
            .toList());
  }

  @Test
  void theEditorShowsAFileWhateverItsName() throws Exception {
    outside("convert -size 120x60 xc:red -fill blue -draw 'rectangle 90,0 119,59' sixel:flag.plt");
    PlotPanel panel = Plots.open(Ui.page(), folder.resolve("flag.plt")).getAdapter(PlotPanel.class);
    Canvas canvas = panel.canvas().control();
    Ui.await("the picture", () -> Ui.count(canvas, BLUE) > 10_000);
    assertEquals(3, (double) Ui.count(canvas, RED) / Ui.count(canvas, BLUE), 0.05);
  }

  @Test
  void aPrinterGetsTheImageWithPaperWhereItIsClear() {
    Terminal terminal = Models.offline(Models.everyday().factorySettings());
    byte[] codes = "\033P0;1q\"1;1;12;6#1;2;100;0;0!6~\033\\".getBytes(StandardCharsets.US_ASCII);
    terminal.receive(codes, 0, codes.length);
    PlotPage page = terminal.plots().pages().get(0);
    Image sheet = new Image(Display.getCurrent(), 200, 100);
    GC gc = new GC(sheet);
    Drawing drawing = new Drawing(page, page.extent(), terminal.settings(), done -> {});
    drawing.trace(
        new GcSurface(gc, Viewport.fitting(200, 100, page.extent())),
        drawing.inks(),
        page.extent());
    gc.dispose();
    ImageData data = sheet.getImageData();
    sheet.dispose();
    assertEquals(RED, Colors.rgb(data.palette.getRGB(data.getPixel(50, 50))));
    assertEquals(0xFFFFFF, Colors.rgb(data.palette.getRGB(data.getPixel(150, 50))));
  }
}
