package org.afterglow.emulation.internal.display.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.afterglow.emulation.plot.Pen;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.plot.PlotPoint;

/** Draws a page as a raster terminal does: into dots. It keeps up with a page that grows. */
public final class PlanePainter implements EffectVisitor {
  private final PlotPage page;
  private final PlotPage.Reader reader;
  private final Placer placer = new Placer(this, true);
  private final BitPlane lit;
  private final BitPlane filled;
  private final List<int[]> corners = new ArrayList<>();
  private Effects effects = Effects.NONE;
  private boolean stored = true;
  private boolean erasing;
  private int endX = -1;
  private int endY;

  public PlanePainter(PlotPage page, Effects.Grid grid) {
    this.page = page;
    reader = page.reader();
    lit = new BitPlane(grid);
    filled = new BitPlane(grid);
  }

  public boolean isFor(PlotPage other) {
    return page == other;
  }

  /** The dots that are on once all that the page holds now is drawn. */
  public BitPlane lit() {
    return litAfter(Integer.MAX_VALUE);
  }

  BitPlane litAfter(int furtherEntries) {
    reader.read(placer, furtherEntries);
    return lit;
  }

  /** Where the last vector ended, unless the pen has been lifted since. */
  Optional<PlotPoint> pathEnd() {
    return endX < 0 ? Optional.empty() : Optional.of(new PlotPoint(endX, endY));
  }

  /** The dots that belong to an area, and not only to lines. */
  BitPlane filled() {
    return filled;
  }

  @Override
  public void effects(Effects next) {
    effects = next;
  }

  @Override
  public void pen(Pen pen) {
    stored = pen.beam() != Pen.Beam.WRITE_THROUGH;
    erasing = pen.erases();
  }

  @Override
  public void lift() {
    endX = -1;
  }

  @Override
  public void segment(int x1, int y1, int x2, int y2) {
    // Inverting the dot where two vectors meet for both of them would leave a gap.
    int first = effects.writing() == Effects.Writing.INVERT && x1 == endX && y1 == endY ? 1 : 0;
    if (stored) {
      lit.line(x1, y1, x2, y2, first, writing());
    }
    endX = x2;
    endY = y2;
  }

  @Override
  public void dot(int x, int y, int percent) {
    lift();
    segment(x, y, x, y);
  }

  @Override
  public void corner(int x, int y) {
    corners.add(new int[] {x, y});
  }

  @Override
  public void polygon(int[] points, int end) {
    for (int at = 0; at < end; at += 2) {
      corner(points[at], points[at + 1]);
    }
    fill();
  }

  private Effects.Writing writing() {
    return erasing ? Effects.Writing.ERASE : effects.writing();
  }

  /** Fills the dots whose centres lie inside. */
  @Override
  public void fill() {
    Effects.Grid grid = lit.grid();
    IntSummaryStatistics heights =
        corners.stream().mapToInt(corner -> corner[1]).summaryStatistics();
    int end = Math.min(grid.rows(), (int) (heights.getMax() / grid.dotHeight()) + 1);
    double[] crossings = new double[corners.size()];
    for (int row = Math.max(0, (int) (heights.getMin() / grid.dotHeight()));
        stored && row < end;
        row++) {
      int count = crossings((row + 0.5) * grid.dotHeight(), crossings);
      for (int i = 0; i < count; i += 2) {
        int from = (int) Math.max(0, Math.round(crossings[i] / grid.dotWidth()));
        int to = (int) Math.min(grid.columns(), Math.round(crossings[i + 1] / grid.dotWidth()));
        if (from < to) {
          lit.span(row, from, to, effects.tile(), writing());
          filled.span(row, from, to, effects.tile(), writing());
        }
      }
    }
    corners.clear();
  }

  private int crossings(double y, double[] found) {
    int count = 0;
    int[] from = corners.get(corners.size() - 1);
    for (int[] to : corners) {
      if (from[1] <= y != to[1] <= y) {
        found[count++] = from[0] + (y - from[1]) * (to[0] - from[0]) / (to[1] - from[1]);
      }
      from = to;
    }
    Arrays.sort(found, 0, count);
    return count;
  }
}
