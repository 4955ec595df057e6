package org.afterglow.emulation.internal.display.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.afterglow.emulation.plot.LineStyle;
import org.afterglow.emulation.plot.Pen;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.plot.ScanLines;
import org.afterglow.emulation.plot.StrokeFont;
import org.afterglow.emulation.plot.TextSize;

/**
 * Inverts on a page that has colours: what is lit is painted over with the paper, and the rest is
 * drawn. A raster of one colour uses {@link Effects.Writing#INVERT}, which is exact.
 */
public final class Inverter {
  private static final Effects.Grid GRID = Effects.NONE.grid();

  private final PageStore pages;
  private Optional<PlanePainter> painter = Optional.empty();
  private int litDots;
  private int allDots;

  public Inverter(PageStore pages) {
    this.pages = pages;
  }

  private BitPlane lit() {
    PlotPage page = pages.current();
    PlanePainter dots =
        painter.filter(old -> old.isFor(page)).orElseGet(() -> new PlanePainter(page, GRID));
    painter = Optional.of(dots);
    return dots.lit();
  }

  public void segment(Pen pen, int x1, int y1, int x2, int y2) {
    BitPlane lit = lit();
    // The pieces of a dashed line, or of one that others only cross, could not be drawn back.
    countDots(lit, x1, y1, x2, y2, true);
    Clipper.clip(
        PlotArea.SCREEN,
        x1,
        y1,
        x2,
        y2,
        (a, b, c, d) -> {
          boolean undoesDashes = pen.style() != LineStyle.SOLID && litDots * 8 > allDots;
          if (pen.style() != LineStyle.SOLID || litDots == 0 || litDots == allDots) {
            boolean erases = litDots == allDots || undoesDashes;
            pages.segment(erases ? pen.withRgb(Pen.PAPER) : pen, x1, y1, x2, y2);
          } else {
            pieces(lit, pen, (int) a, (int) b, (int) c, (int) d);
          }
        });
  }

  /** Erases first, since an eraser is wider than the line. */
  private void pieces(BitPlane lit, Pen pen, int x1, int y1, int x2, int y2) {
    List<Boolean> dots = new ArrayList<>();
    lit.trace(x1, y1, x2, y2, (column, row, index, last) -> dots.add(lit.isOn(column, row)));
    int last = dots.size() - 1;
    for (boolean erasing : new boolean[] {true, false}) {
      int start = 0;
      for (int index = 0; index <= last; index++) {
        if (dots.get(index) != erasing) {
          start = index + 1;
        } else if (index == last || dots.get(index + 1) != erasing) {
          pages.segment(
              erasing ? pen.withRgb(Pen.PAPER) : pen,
              x1 + (x2 - x1) * start / last,
              y1 + (y2 - y1) * start / last,
              x1 + (x2 - x1) * index / last,
              y1 + (y2 - y1) * index / last);
        }
      }
    }
  }

  /** An area is erased if most of it is lit, and else filled. */
  public void polygon(Pen pen, int[] corners) {
    BitPlane lit = lit();
    litDots = 0;
    allDots = 0;
    ScanLines inside = new ScanLines(corners, corners.length);
    for (int row = 0; row < GRID.rows(); row += 4) {
      double y = (row + 0.5) * GRID.dotHeight();
      inside.cross(y, (from, to) -> countDots(lit, from, y, to, y, false));
    }
    pages.polygon(2 * litDots > allDots ? pen.withRgb(Pen.PAPER) : pen, corners, corners.length);
  }

  /** Whether most of a character's dots are lit. */
  public boolean isShown(int codePoint, int x, int y, TextSize size) {
    BitPlane lit = lit();
    litDots = 0;
    allDots = 0;
    StrokeFont.draw(
        codePoint, x, y, size, (x1, y1, x2, y2) -> countDots(lit, x1, y1, x2, y2, false));
    return 2 * litDots > allDots;
  }

  private void countDots(BitPlane lit, double x1, double y1, double x2, double y2, boolean afresh) {
    if (afresh) {
      litDots = 0;
      allDots = 0;
    }
    Clipper.clip(
        PlotArea.SCREEN,
        x1,
        y1,
        x2,
        y2,
        (a, b, c, d) ->
            lit.trace(
                (int) Math.round(a),
                (int) Math.round(b),
                (int) Math.round(c),
                (int) Math.round(d),
                (column, row, index, last) -> {
                  allDots++;
                  litDots += lit.isOn(column, row) ? 1 : 0;
                }));
  }
}
