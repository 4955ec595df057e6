package org.afterglow.hardcopy.internal.render;

import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.Polygons;
import org.afterglow.emulation.plot.ScanLines;

/** Works out how much of each pixel a polygon covers. */
final class PolygonPixels {
  private static final int LINES_A_ROW = 4;

  private final int width;
  private final int height;
  private final PlotArea area;

  /** How the coverage changes from each pixel of the row to the next. */
  private final float[] changes;

  private int first;
  private int last;

  /** The pixels show exactly the area. */
  PolygonPixels(int width, int height, PlotArea area) {
    this.width = width;
    this.height = height;
    this.area = area;
    changes = new float[width + 2];
  }

  void fill(int[] points, int end, StampPlane.Target target) {
    PlotArea bounds = Polygons.bounds(points, end);
    double rowUnits = area.height() / height;
    int lowest = (int) Math.min(height - 1, (area.top() - bounds.bottom()) / rowUnits);
    int highest = (int) Math.max(0, (area.top() - bounds.top()) / rowUnits);
    ScanLines inside = new ScanLines(points, end);
    for (int row = lowest; row >= highest; row--) {
      first = width;
      last = 0;
      for (int line = 0; line < LINES_A_ROW; line++) {
        inside.cross(area.top() - (row + 1 - (line + 0.5) / LINES_A_ROW) * rowUnits, this::span);
      }
      float covered = 0;
      for (int column = first; column <= last; column++) {
        covered += changes[column];
        changes[column] = 0;
        int coverage = Math.round(covered * Capsule.FULL / LINES_A_ROW);
        if (coverage > 0 && column < width) {
          target.cover(row, column, coverage);
        }
      }
    }
  }

  private void span(double from, double to) {
    edge(from, 1);
    edge(to, -1);
  }

  private void edge(double x, int sign) {
    double at = Math.max(0, Math.min((x - area.left()) * width / area.width(), width));
    int column = (int) at;
    changes[column] += (float) (sign * (column + 1 - at));
    changes[column + 1] += (float) (sign * (at - column));
    first = Math.min(first, column);
    last = Math.max(last, column + 1);
  }
}
