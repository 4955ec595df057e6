package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.afterglow.emulation.internal.archive.KeptPage;
import org.afterglow.emulation.internal.archive.PageArchive;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.ui.plot.Plots;
import org.afterglow.ui.plot.internal.CompareView;
import org.afterglow.ui.plot.internal.PlotCanvas;
import org.afterglow.ui.plot.internal.keep.PlotKeeper;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.junit.jupiter.api.Test;

/** Plots outlive their terminals, and can be found, named, compared and deleted. */
class HistoryTest extends WorkbenchCase {
  private static final String COMMANDS = "org.afterglow.ui.plot.";

  /** Tells this test's pages from those that others left in the workspace. */
  private final String word = "w" + Long.toString(System.nanoTime(), 36);

  private Session plotted(String... curves) throws Exception {
    Session session = shell("xterm");
    for (String curve : curves) {
      session.enter(
          "gnuplot -e 'set term xterm; plot [0:1][0:10] "
              + curve
              + " title \""
              + word
              + " at "
              + curve
              + "\"'");
    }
    session.enter("echo done$?");
    session.awaitText("done0");
    return session;
  }

  private List<KeptPage> mine(PageArchive archive) {
    return archive.pages().stream().filter(page -> page.labels().contains(word)).toList();
  }

  private Composite search(String words, int found) {
    Ui.command(COMMANDS + "showHistory");
    Composite view = Display.getCurrent().getFocusControl().getParent();
    Ui.all(view, Text.class).get(0).setText(words);
    awaitFound(view, found);
    return view;
  }

  private static void awaitFound(Composite view, int found) {
    Ui.await(
        () -> found + " in " + Ui.labels(view),
        () -> Ui.labels(view).matches("(?s).*Pages: " + found + " .*"));
  }

  private static Canvas gallery(Composite view) {
    return Ui.all(view, Canvas.class).get(0);
  }

  @Test
  void plotsOutliveCloseOthersAndAreFoundByTheirLabels() throws Exception {
    Session first = plotted("2", "8");
    Session second = plotted("5");
    Session last = shell("xterm");
    Composite stack = last.canvas().getParent();
    while (!(stack instanceof CTabFolder tabs)) {
      stack = stack.getParent();
    }
    Rectangle tab = tabs.getSelection().getBounds();
    Ui.at(tabs, tab.x + 20, tab.y + 10, "click 3 sleep 0.5 key Down Down Return");
    Ui.await(
        "the others to close", () -> first.canvas().isDisposed() && second.canvas().isDisposed());

    search(word, 3);
    Composite view = search(word + " AT 8", 1);
    Ui.at(gallery(view), 60, 90, "click --repeat 2 --delay 60 1");
    Composite plots = PlotViewTest.panel().canvas().control().getParent();
    Ui.await(() -> Ui.labels(plots), () -> Ui.labels(plots).contains("Page 2 of 2"));
    Ui.await("the line at 8", () -> heights(PlotViewTest.panel().canvas()).equals(List.of(8)));
    Ui.xdotool("key Prior");
    Ui.await("the line at 2", () -> heights(PlotViewTest.panel().canvas()).equals(List.of(2)));
  }

  /** Which of gnuplot's heights 1 to 9 have a line across the middle of the page. */
  private static List<Integer> heights(PlotCanvas canvas) {
    int[] column = Ui.pixels(canvas.control())[canvas.viewport().x(1500)];
    return IntStream.range(canvas.viewport().y(2800), canvas.viewport().y(400))
        .filter(y -> (column[y] >> 8 & 0xFF) > 60)
        .mapToObj(y -> (int) Math.round((canvas.viewport().tekY(y) - 200) / 280))
        .distinct()
        .sorted()
        .toList();
  }

  @Test
  void twoPagesAreComparedSideBySideAndOverEachOther() throws Exception {
    plotted("2", "8");
    Composite view = search(word, 2);
    Ui.at(gallery(view), 60, 90, "click 1 key shift+Right");
    Ui.await(
        "two to be chosen",
        PlatformUI.getWorkbench().getService(ICommandService.class).getCommand(COMMANDS + "compare")
            ::isEnabled);
    Ui.command(COMMANDS + "compare");
    List<PlotCanvas> sides = ((CompareView) Ui.page().findView(CompareView.ID)).canvases();
    Ui.await(
        "both",
        () ->
            sides.stream()
                .map(HistoryTest::heights)
                .toList()
                .equals(List.of(List.of(2), List.of(8))));
    Ui.at(sides.get(1).control(), 150, 250, "click --repeat 3 4");
    Ui.await(
        "the same zoom",
        () ->
            Math.abs(sides.get(0).viewport().area().left() - sides.get(1).viewport().area().left())
                    < 10
                && sides.get(0).viewport().area().width() < 3000);
    Ui.command(COMMANDS + "fit");
    Ui.command(COMMANDS + "overlay");
    Ui.await("both lines", () -> heights(sides.get(0)).equals(List.of(2, 8)));
  }

  @Test
  void aNameAndAPinReachTheDiskAndDeletingCanBeUndone() throws Exception {
    Session session = plotted("2", "8");
    Composite view = search(word, 2);
    Ui.at(gallery(view), 60, 90, "click 1");
    Ui.inDialog(
        () -> Ui.command(COMMANDS + "name"),
        dialog -> {
          Ui.all(dialog, Text.class).get(0).setText("Fig & " + word);
          Ui.click(dialog, "OK");
        });
    Ui.command(COMMANDS + "pin");
    search("fig & " + word, 1);
    search(word, 2);
    Ui.xdotool("key ctrl+a Delete");
    awaitFound(view, 0);
    assertEquals(List.of(), session.terminal().plots().pages());
    Ui.click(view, "Undo");
    awaitFound(view, 2);

    Ui.page().showView(Plots.VIEW_ID);
    Ui.command(COMMANDS + "delete");
    PageArchive archive = PlotKeeper.get().archive();
    assertEquals(1, mine(archive).size());
    Ui.xdotool("key ctrl+shift+z");
    Ui.await("the line at 8", () -> heights(PlotViewTest.panel().canvas()).equals(List.of(8)));
    assertTrue(mine(archive).get(1).note().isPinned());
    Ui.await(
        "the name on disk",
        () ->
            assertDoesNotThrow(
                    () ->
                        outside("cat '" + PlotKeeper.folder() + "'/*.page | tr -cd \"[:print:]\""))
                .contains("Fig & " + word));
  }

  @Test
  void switchedOffNothingIsKeptAndDeletingCanStillBeUndone() throws Exception {
    Session session = shell("xterm", "plot.keep=off");
    session.enter("printf '\\033\\014" + word + "\\033\\014second\\033\\003'; echo done$?");
    session.awaitText("done0");
    Ui.page().showView(Plots.VIEW_ID);
    Ui.xdotool("key Prior");
    List<PlotPage> before = session.terminal().plots().pages();
    Ui.command(COMMANDS + "delete");
    assertEquals(before.subList(1, 2), session.terminal().plots().pages());
    Ui.command("org.afterglow.ui.common.undo");
    assertEquals(before, session.terminal().plots().pages());
    assertEquals(List.of(), mine(PlotKeeper.get().archive()));
  }

  @Test
  void theSaveFolderGetsThePageOnTheTubeAndFollowsIt() throws Exception {
    Session session =
        shell("xterm", "plot.savefolder=" + folder.resolve("saved"), "plot.raise=off");
    for (String label : List.of("first", "second")) {
      session.enter("printf '\\033[?38h" + label + "\\033\\003'");
      Ui.await(
          label,
          () -> assertDoesNotThrow(() -> outside("cat saved/*.svg || true")).contains(label));
    }
    Ui.page().hideView(session.view());
    assertEquals(1, folder.resolve("saved").toFile().list().length);
  }
}
