package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.afterglow.emulation.Clock;
import org.afterglow.emulation.internal.archive.PageArchive;
import org.afterglow.ui.plot.Plots;
import org.afterglow.ui.plot.internal.keep.PlotKeeper;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** The history's figures in docs/performance.md. Its name keeps it out of the ordinary tests. */
class HistoryBenchmark extends WorkbenchCase {
  private static final int PAGES = 10_000;
  private static final int STEPS = 300;

  @Test
  void scrollingAndSearchingTenThousandPages() throws Exception {
    outside(
        "gnuplot -e \"set term xterm; do for [i=1:"
            + PAGES
            + "] { set title 'run '.i; plot sin(x * i / 1000.) }\" >pages.tek");
    PageArchive archive = PlotKeeper.get().archive();
    int before = archive.pages().size();
    Session session = runScript("xterm", "cat pages.tek; echo done");
    session.awaitText("done");
    Ui.page().hideView(session.view());
    archive.flush();
    assertEquals(before + PAGES, archive.pages().size());
    Ui.page().hideView(Ui.page().findView(Plots.VIEW_ID));
    System.gc(); // So the pictures are drawn from the disk.

    Ui.command("org.afterglow.ui.plot.showHistory");
    Control gallery = Display.getCurrent().getFocusControl();
    Ui.pump(1000);
    AtomicInteger paints = new AtomicInteger();
    gallery.addListener(SWT.Paint, event -> paints.incrementAndGet());
    for (int lines : List.of(3, 150)) {
      long longest = 0;
      long start = Clock.SYSTEM.millis();
      for (int step = 0; step < STEPS; step++) {
        long begun = Clock.SYSTEM.millis();
        int painted = paints.get();
        Event wheel = new Event();
        wheel.count = step % 100 < 60 ? -lines : lines;
        gallery.notifyListeners(SWT.MouseVerticalWheel, wheel);
        while (paints.get() == painted) {
          Ui.pump(0);
        }
        longest = Math.max(longest, Clock.SYSTEM.millis() - begun);
      }
      WorkbenchBenchmark.report(
          "scrolling 10,000 pages, " + lines + " lines a step",
          STEPS * 1000.0 / (Clock.SYSTEM.millis() - start),
          "frames/s");
      WorkbenchBenchmark.report("  longest step", longest, "ms");
    }
    long start = Clock.SYSTEM.millis();
    Ui.all(gallery.getParent(), Text.class).get(0).setText("run 7777");
    WorkbenchBenchmark.report("searching their labels", Clock.SYSTEM.millis() - start, "ms");
    assertTrue(Ui.labels(gallery.getParent()).contains("Pages: 1 of"));
  }
}
