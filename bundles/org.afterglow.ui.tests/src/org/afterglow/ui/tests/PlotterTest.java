package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.util.List;
import org.afterglow.emulation.plot.PlotHistory;
import org.afterglow.emulation.plot.TextRun;
import org.afterglow.ui.plot.Plots;
import org.afterglow.ui.plot.internal.PlotCanvas;
import org.afterglow.ui.plot.internal.PlotPanel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** HP-GL and ReGIS, live and in the editor. */
class PlotterTest extends ServerCase {
  /**
   * Like an instrument, it waits for each answer, and scales its plot to the points. It reads
   * through a pipe, since on a terminal bash would turn each CR into LF.
   */
  private static final String INSTRUMENT =
      """
      cat | bash -c '
      ask() { printf "$1"; IFS=, read -r -d "$(printf "\\r")" a b c d; }
      until [ -e go ]; do sleep 0.1; done
      ask "\\033.B"; ask "IN;OI;"; name=$a; ask OP
      printf "SP1;PA$a,4000;PD$c,4000;PU$a,$b;LB$name\\003PU;SP;"; exec cat'
      """;

  private static PlotCanvas plotView() {
    Ui.await("the plot view", () -> Ui.page().findView(Plots.VIEW_ID) != null);
    return Ui.page().findView(Plots.VIEW_ID).getAdapter(PlotPanel.class).canvas();
  }

  private static void awaitInk(PlotCanvas canvas, double x, double y) {
    Ui.await("ink at " + x + "," + y, () -> PlotViewTest.inkOn(canvas).test(x, y));
  }

  @ParameterizedTest
  @ValueSource(strings = {"serial", "tcp"})
  void anInstrumentsPlotButtonMakesAPage(String line) throws Exception {
    Session session = connect("hp7475", host(line, INSTRUMENT));
    session.terminal().configure(session.terminal().settings().withAll(List.of("hpgl.pause=1")));
    awaitConnected(session);
    write("go", "");
    PlotHistory plots = session.terminal().plots();
    Ui.await("the page's end", () -> !plots.pages().isEmpty() && !plots.current().hasMarks());
    assertEquals(
        List.of("7475A"), plots.pages().get(0).texts(false).stream().map(TextRun::text).toList());
    awaitInk(plotView(), 10_000, 4000);
  }

  @Test
  void aPlotThatEndsAsSoonAsItBeginsRaisesTheView() throws Exception {
    connect("hp7475", host("tcp", "printf 'IN;SP1;PA0,4000;PD10000,4000;PG;'; exec cat"));
    awaitInk(plotView(), 5000, 4000);
  }

  @Test
  void plotutilsDrawsReGisFromAShell() throws Exception {
    Session session = shell("xterm");
    session.enter("echo 0 0 1 1 | graph -T regis; echo drawn$?");
    session.awaitText("drawn0");
    // The diagonal goes through the middle of the screen's square.
    awaitInk(plotView(), 6150, 3840);
    assertEquals(1, session.terminal().plots().pages().size());
  }

  @Test
  void theEditorShowsALargeSheetWhole() throws Exception {
    PlotCanvas canvas =
        Plots.open(
                Ui.page(),
                Files.writeString(folder.resolve("a.tek"), "IN;PA-9000,0;EA30000,50000;"))
            .getAdapter(PlotPanel.class)
            .canvas();
    awaitInk(canvas, 30_000, 45_000);
    awaitInk(canvas, -9000, 5000);
    assertFalse(PlotViewTest.inkOn(canvas).test(10_000.0, 25_000.0));
  }
}
