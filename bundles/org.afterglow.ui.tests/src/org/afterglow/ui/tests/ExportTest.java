package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.afterglow.ui.plot.Plots;
import org.afterglow.ui.plot.internal.PlotPanel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** Exporting, copying and printing, from the terminal and from the plot view. */
class ExportTest extends ServerCase {
  private static final String PLOTS =
      "gnuplot -e 'set term xterm; plot sin(x) title \"first\"; plot x title \"second\"'; echo drawn; cat";

  private Session drawn() throws Exception {
    Session session = runScript("xterm", PLOTS);
    session.awaitText("drawn");
    Ui.await("the plot view", () -> Ui.page().findView(Plots.VIEW_ID) != null);
    awaitInPlotView("Page 2 of 2");
    return session;
  }

  private static IViewPart view() {
    return Ui.page().findView(Plots.VIEW_ID);
  }

  private static void awaitInPlotView(String text) {
    Composite controls = view().getAdapter(PlotPanel.class).canvas().control().getParent();
    Ui.await(() -> text + " in " + Ui.labels(controls), () -> Ui.labels(controls).contains(text));
  }

  private static Text name(Shell dialog) {
    return Ui.all(dialog, Text.class).stream().filter(Text::getEditable).findFirst().orElseThrow();
  }

  private static void export(ThrowingConsumer<Shell> steps) {
    Ui.shell().forceActive();
    Ui.await("the window", () -> Ui.shell().getDisplay().getActiveShell() == Ui.shell());
    Ui.inDialog(() -> Ui.command("org.afterglow.ui.plot.export"), steps);
  }

  private static void press(String keys) {
    assertDoesNotThrow(() -> new ProcessBuilder("xdotool", "key", keys).start());
  }

  @Test
  void theNameSaysTheFormatAndIsNotOfferedTwice() throws Exception {
    Session session = drawn();
    Ui.at(session.canvas(), 50, 200, "click", 1);
    List<String> offered = new ArrayList<>();
    Ui.inDialog(
        () -> {
          press("ctrl+shift+e");
          Ui.await("the wizard", () -> !offered.isEmpty());
        },
        dialog -> {
          offered.add(name(dialog).getText());
          name(dialog).setText(folder.resolve("plot.gif").toString());
          assertFalse(Ui.button(dialog, "Finish").isEnabled());
          name(dialog).setText(folder.resolve("plot.jpg").toString());
          Ui.click(dialog, "Finish");
        });
    awaitInPlotView("Exported to " + folder.resolve("plot.jpg"));
    outside("jpegtopnm plot.jpg >/dev/null");
    String first = read("plot.jpg");

    export(
        dialog -> {
          assertEquals(folder.resolve("plot-2.jpg").toString(), name(dialog).getText());
          name(dialog).setText(folder.resolve("plot.jpg").toString());
          Ui.inDialog(
              () -> Ui.click(dialog, "Finish"),
              question -> assertEquals(Ui.button(question, "Cancel"), question.getDefaultButton()));
          name(dialog).setText(folder.resolve("run.7").toString());
          Ui.click(dialog, "Finish");
        });
    awaitInPlotView("run.7.jpg");
    assertEquals(first, read("plot.jpg"));
  }

  @Test
  void aZoomCropsOnlyThePageInViewAndACopyIsAnnounced() throws Exception {
    drawn();
    Ui.page().activate(view());
    for (int i = 0; i < 4; i++) {
      Ui.command("org.afterglow.ui.plot.zoomIn");
    }
    export(
        dialog -> {
          assertTrue(Ui.button(dialog, "Only the zoomed part").getSelection());
          Ui.click(dialog, "All pages (2)");
          assertFalse(Ui.button(dialog, "Only the zoomed part").getSelection());
          name(dialog).setText(folder.resolve("all.pdf").toString());
          Ui.click(dialog, "Finish");
        });
    awaitInPlotView("all.pdf");
    // The titles are in a corner, which the zoom has left.
    assertTrue(outside("pdftotext all.pdf -").matches("(?s).*first.*second.*"));
    Ui.command("org.afterglow.ui.plot.copy");
    awaitInPlotView("Copied to the clipboard");
  }

  @Test
  void printFromATerminalWithoutAPlotSaysSo() throws Exception {
    shell("xterm");
    Ui.inDialog(
        () -> Ui.command("org.eclipse.ui.file.print"),
        dialog -> assertTrue(Ui.labels(dialog).contains("There is no plot to print")));
  }
}
