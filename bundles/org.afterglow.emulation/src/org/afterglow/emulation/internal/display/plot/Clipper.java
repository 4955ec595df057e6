package org.afterglow.emulation.internal.display.plot;

import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.StrokeFont;

/** Cuts lines to a rectangle. */
public final class Clipper {
  private Clipper() {}

  /** Gives {@code part} what lies in the area, if anything does. */
  public static void clip(
      PlotArea area, double x1, double y1, double x2, double y2, StrokeFont.Strokes part) {
    double dx = x2 - x1;
    double dy = y2 - y1;
    double right = area.right() - 1;
    double top = area.top() - 1;
    double from =
        Math.max(0, Math.max(entry(x1, dx, area.left(), right), entry(y1, dy, area.bottom(), top)));
    double to =
        1
            - Math.max(
                0,
                Math.max(entry(x2, -dx, area.left(), right), entry(y2, -dy, area.bottom(), top)));
    if (from <= to) {
      part.line(x1 + dx * from, y1 + dy * from, x1 + dx * to, y1 + dy * to);
    }
  }

  /** How far along its length a line comes between two limits; more than 1 if it never does. */
  private static double entry(double start, double length, double low, double high) {
    if (start >= low && start <= high) {
      return 0;
    }
    double along = ((start < low ? low : high) - start) / length;
    return along > 0 ? along : Double.POSITIVE_INFINITY;
  }
}
