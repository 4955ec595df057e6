package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.afterglow.emulation.TerminalStatus.Flag;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.plot.TextRun;
import org.afterglow.ui.plot.Plots;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** IRAF and gnuplot, used as their manuals say, from the shell to an exported file. */
class PlottingProgramsTest extends WorkbenchCase {
  private static final String IRAF_PROMPT = "cl>";

  private static String labels(Session session) {
    List<PlotPage> pages = session.terminal().plots().pages();
    return pages.isEmpty()
        ? ""
        : pages.get(pages.size() - 1).texts(false).stream()
            .map(TextRun::text)
            .collect(Collectors.joining("\n"));
  }

  private static void awaitInPlot(Session session, String label) {
    Ui.await(
        () -> label + " in\n" + labels(session) + "\nbeside\n" + session.text(),
        () -> labels(session).contains(label));
  }

  private static void awaitCrosshair(Session session) {
    Ui.await("the crosshair", () -> session.terminal().status().is(Flag.CROSSHAIR));
  }

  /** On a VT640, IRAF prompts in line 24 of the text. */
  private static void awaitStatusLine(Session session, String text) {
    Supplier<String> shown =
        () -> session.terminal().status().plotStatus() + session.rows().get(23);
    Ui.await(() -> text + " in " + shown.get(), () -> shown.get().contains(text));
  }

  private static void awaitPixel(String what, IntPredicate color) {
    Ui.await(
        what + " in the plot view",
        () ->
            Arrays.stream(Ui.pixels(PlotViewTest.panel().canvas().control()))
                .flatMapToInt(Arrays::stream)
                .anyMatch(color));
  }

  private static boolean isRed(int pixel) {
    return pixel >> 16 > 180 && (pixel & 0xFFFF) >> 8 < 60 && (pixel & 0xFF) < 60;
  }

  private static boolean isYellow(int pixel) {
    return pixel >> 16 > 180 && (pixel & 0xFFFF) >> 8 > 180 && (pixel & 0xFF) < 60;
  }

  private String exportedText() throws Exception {
    PlotViewTest.export(folder.resolve("plot.pdf"));
    return outside("pdftotext plot.pdf -");
  }

  private Session iraf(String model) throws Exception {
    Session session = run(model, List.of(), "env", "HOME=" + folder, "USER=astronomer", "irafcl");
    session.awaitText(IRAF_PROMPT);
    session.enter("clear");
    Ui.await(session::text, () -> !session.text().contains("Welcome"));
    return session;
  }

  /** Leaves a task, after which the text screen must have nothing of its graphics. */
  private static void quit(Session session, String command) throws Exception {
    awaitCrosshair(session);
    Ui.xdotool("key q");
    Ui.await(
        session::text,
        () -> session.text().strip().matches("(?s).*\\Q" + command + "\\E\\s+\\w+>"));
    assertFalse(session.terminal().status().is(Flag.GRAPHICS));
  }

  @Test
  void irafPlotsInColourWithNothingToSetUp() throws Exception {
    Session session = iraf("xgterm");
    session.enter("prow dev$pix 256");
    awaitInPlot(session, "dev$pix: row 256");
    awaitPixel("the yellow of the labels", PlottingProgramsTest::isYellow);
    assertTrue(exportedText().contains("dev$pix: row 256"));

    Ui.page().activate(session.view());
    session.enter("onedspec");
    session.awaitText("onedspec>");
    session.enter("clear");
    session.enter("splot dev$pix[*,256]");
    awaitCrosshair(session);
    session.terminal().moveCrosshair(2048, 1560);
    Ui.xdotool("key space");
    awaitStatusLine(session, "x,y,z(x):");
    awaitCrosshair(session);
    Ui.xdotool("key colon");
    awaitStatusLine(session, ":");
    session.enter("/title Galaxy");
    awaitCrosshair(session);
    Ui.xdotool("key r");
    awaitInPlot(session, "Galaxy");
    quit(session, "splot dev$pix[*,256]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xgterm", "vt640", "kermit"})
  void implotWorksByKeysAndColonCommandsAfterStty(String terminal) throws Exception {
    Session session = iraf("xterm");
    session.enter("stty " + terminal);
    session.enter("implot dev$pix");
    awaitCrosshair(session);
    Ui.xdotool("key colon");
    awaitStatusLine(session, ":");
    session.enter("l 100");
    awaitInPlot(session, "Line 100 of dev$pix");
    awaitCrosshair(session);
    // The middle of the screen is near the middle of the 512 columns.
    session.terminal().moveCrosshair(2048, 1560);
    Ui.xdotool("key c");
    Ui.await(() -> labels(session), () -> labels(session).matches("(?s).*Column 2[4-7]\\d of.*"));
    quit(session, "implot dev$pix");
  }

  @ParameterizedTest
  @CsvSource({
    "xterm, '', λ (µm) Θ² ±°",
    "xterm, set term tek40xx;, λ (µm) Θ² ±°",
    "xterm, set term tek410x;, Длина волны",
    "hds200, '', volts",
    "hirez100xl, '', volts"
  })
  void gnuplotPlotsAndThePromptComesBack(String model, String terminal, String label)
      throws Exception {
    Files.writeString(
        folder.resolve("plot.gp"), terminal + "set xlabel '" + label + "'; plot x, -x, x*x/9\n");
    Session session = shell(model);
    session.enter("gnuplot plot.gp; echo done$?");
    session.awaitText("gnuplot plot.gp; echo done$?\ndone0\nready>");
    awaitInPlot(session, label);
    if (terminal.contains("410x")) {
      awaitPixel("a red curve", PlottingProgramsTest::isRed);
    }
    Ui.page().showView(Plots.VIEW_ID);
    assertTrue(exportedText().contains(label));
  }

  @Test
  void aPlotFileWithoutAModeSwitchIsOffered() throws Exception {
    outside("gnuplot -e 'set term tek40xx; plot x title \"stray\"' | tail -c +3 >plot.tek");
    Session session = shell("xterm");
    session.enter("cat plot.tek");
    session.awaitLabel("looks like a Tektronix plot");
    Ui.await(session::text, () -> session.text().strip().endsWith("ready>"));
    assertEquals("", labels(session));
    Ui.click(session.controls(), "Draw It");
    awaitInPlot(session, "stray");
    session.enter("echo back$?");
    session.awaitText("back0");
  }
}
