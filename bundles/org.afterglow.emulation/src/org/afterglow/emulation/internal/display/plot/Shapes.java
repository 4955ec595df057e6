package org.afterglow.emulation.internal.display.plot;

import org.afterglow.emulation.plot.PlotArea;

/** The corners of areas and arcs, as x and y in turn. */
public final class Shapes {
  /** The part of a character cell that lies below the baseline. */
  private static final double DESCENT = 0.24;

  private Shapes() {}

  public static int[] rectangle(int left, int bottom, int right, int top) {
    return new int[] {left, bottom, right, bottom, right, top, left, top};
  }

  public static int[] rectangle(PlotArea area) {
    return rectangle(
        (int) Math.round(area.left()),
        (int) Math.round(area.bottom()),
        (int) Math.round(area.right()),
        (int) Math.round(area.top()));
  }

  /** The cell of the character whose baseline starts at the point. */
  public static int[] cell(int x, int y, Effects.Lettering cell) {
    int below = (int) (cell.height() * DESCENT);
    int[] corners = rectangle(0, -below, cell.width(), cell.height() - below);
    for (int i = 0; i < corners.length; i += 2) {
      int along = corners[i];
      corners[i] = x + (int) cell.turnedX(along, corners[i + 1]);
      corners[i + 1] = y + (int) cell.turnedY(along, corners[i + 1]);
    }
    return corners;
  }

  static void cell(int x, int y, Effects.Lettering cell, EffectVisitor visitor) {
    int[] corners = cell(x, y, cell);
    for (int i = 0; i < corners.length; i += 2) {
      visitor.corner(corners[i], corners[i + 1]);
    }
    visitor.fill();
  }

  /** Anticlockwise, in degrees from the east. The last chord may be shorter than the step. */
  public static int[] arc(int x, int y, int radius, int start, int sweep, int step) {
    int chords = (sweep + step - 1) / step;
    int[] points = new int[2 * (chords + 1)];
    for (int i = 0; i <= chords; i++) {
      double angle = Math.toRadians(start + Math.min(i * step, sweep));
      points[2 * i] = x + (int) Math.round(radius * Math.cos(angle));
      points[2 * i + 1] = y + (int) Math.round(radius * Math.sin(angle));
    }
    return points;
  }
}
