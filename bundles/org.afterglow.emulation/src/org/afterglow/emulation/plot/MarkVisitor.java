package org.afterglow.emulation.plot;

/** Receives a page's marks in drawing order. The pen starts as {@link Pen#NORMAL}. */
public interface MarkVisitor {
  /** The pen for the marks that follow. */
  default void pen(Pen pen) {}

  /** When the write-through marks that follow were drawn, by the terminal's clock. */
  default void time(long millis) {}

  default void segment(int x1, int y1, int x2, int y2) {}

  /**
   * Vectors that meet, through the points before {@code end}, given as x and y in turn. The array
   * is only lent.
   */
  default void polyline(int[] points, int end) {
    for (int at = 2; at < end; at += 2) {
      segment(points[at - 2], points[at - 1], points[at], points[at + 1]);
    }
  }

  /** Pixels that fill an area. */
  default void image(PlotImage image, PlotArea place) {}

  /** A point, with its brightness from 0 to 100. */
  default void dot(int x, int y, int percent) {}

  /**
   * A character whose baseline starts at the given point.
   *
   * @param startsRun false if only the character before it has moved the beam
   */
  default void character(int x, int y, int codePoint, TextSize size, boolean startsRun) {}

  /** A solid rectangle. Only a {@link PlotPage#resolved} page and a solid reader have these. */
  default void box(int left, int bottom, int right, int top) {}

  /**
   * An area filled with the pen's colour, which hides what lies under it. The corners before {@code
   * end} are x and y in turn, and are only lent. A ring ends where its first corner comes again,
   * and another may follow; a point is inside if an odd number of rings surround it.
   */
  default void polygon(int[] points, int end) {}
}
