package org.afterglow.emulation.internal.display.plot;

import java.util.Optional;
import org.afterglow.emulation.plot.PlotArea;

/** Tells a photograph from a scatter plot, by how many dimmed points lie how close together. */
final class Shading {
  private static final int FEWEST_POINTS = 1000;

  /** In Tek units. Points that lie further apart than this on average do not merge into tones. */
  private static final int WIDEST_PITCH = 32;

  private int points;
  private int dimmed;
  private int left = Integer.MAX_VALUE;
  private int bottom = Integer.MAX_VALUE;
  private int right;
  private int top;

  synchronized void add(int x, int y, boolean isDimmed) {
    points++;
    dimmed += isDimmed ? 1 : 0;
    left = Math.min(left, x);
    bottom = Math.min(bottom, y);
    right = Math.max(right, x);
    top = Math.max(top, y);
  }

  synchronized Optional<PlotArea> photograph() {
    double width = (double) right - left;
    double height = (double) top - bottom;
    return dimmed >= FEWEST_POINTS
            && Math.min(width, height) > WIDEST_PITCH
            && width * height <= (double) points * WIDEST_PITCH * WIDEST_PITCH
        ? Optional.of(new PlotArea(left, bottom, width, height))
        : Optional.empty();
  }

  synchronized Shading copy() {
    Shading copy = new Shading();
    copy.add(left, bottom, false);
    copy.add(right, top, false);
    copy.dimmed = dimmed;
    copy.points = points;
    return copy;
  }
}
