package org.afterglow.emulation.internal.display.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.afterglow.emulation.Clock;
import org.afterglow.emulation.TerminalListener;
import org.afterglow.emulation.internal.budget.Account;
import org.afterglow.emulation.plot.MarkVisitor;
import org.afterglow.emulation.plot.Pen;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.TextRun;
import org.afterglow.emulation.plot.TextSize;
import org.junit.jupiter.api.Test;

/** A page with a shape of its own keeps coordinates of any size. */
class PageShapeTest {
  private static final PlotArea SHEET = new PlotArea(-40_960, 0, 81_920, 3120);

  private final PageStore pages =
      new PageStore(Clock.STOPPED, new TerminalListener() {}, Account.unlimited());

  @Test
  void vectorsComeBackAsTheyWereDrawn() {
    Random dice = new Random(1);
    int[] points = new int[20_000];
    List<List<Integer>> drawn = new ArrayList<>();
    for (int at = 2; at < points.length; at++) {
      // A step of 32,768 changes only the upper bits.
      int step = List.of(0, 5, 300, 32_768, 900_000).get(dice.nextInt(at / 2000 % 5 + 1));
      points[at] = points[at - 2] + step * (dice.nextInt(3) - 1);
      if (at % 2 == 1) {
        drawn.add(List.of(points[at - 3], points[at - 2], points[at - 1], points[at]));
      }
    }
    pages.reshape(SHEET);
    pages.segments(Pen.NORMAL, points, points.length);
    for (int i = 0; i < 2; i++) {
      pages.segment(Pen.NORMAL, 7, 7, 32_775, 7);
      drawn.add(List.of(7, 7, 32_775, 7));
    }
    List<List<Integer>> read = new ArrayList<>();
    pages
        .current()
        .frozen()
        .visit(
            new MarkVisitor() {
              @Override
              public void segment(int x1, int y1, int x2, int y2) {
                read.add(List.of(x1, y1, x2, y2));
              }
            });
    assertEquals(drawn, read);
  }

  @Test
  void aCaptionHasItsOwnSizeAndDirection() {
    pages.reshape(SHEET);
    pages.captionCell(200, 300, 90);
    pages.caption(-40_000, 100, 'u', TextSize.LARGE, true);
    pages.caption(-40_000, 300, 'p', TextSize.LARGE, false);
    assertEquals(
        List.of(new TextRun(-40_000, 100, "up", TextSize.LARGE, 400, 300, 90)),
        pages.current().texts(false));
  }

  @Test
  void marksInOtherUnitsGetAPageOfTheirOwn() {
    pages.segment(Pen.NORMAL, 0, 0, 1, 1);
    pages.reshape(SHEET);
    pages.segment(Pen.NORMAL, 0, 0, 2, 2);
    assertEquals(20, pages.current().frozen().resolution());
    pages.leaveShape();
    pages.segment(Pen.NORMAL, 0, 0, 3, 3);
    assertEquals(
        List.of(Optional.empty(), Optional.of(SHEET), Optional.empty()),
        pages.pages().stream().map(page -> page.shape()).toList());
  }
}
