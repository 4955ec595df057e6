package org.afterglow.hardcopy.internal.render;

/** Something to draw paths on, in Tek units. Ends are round, so a path of no length is a dot. */
public interface Surface {
  /** Set in the colour of the paper, for a surface that tells erasing from painting over. */
  int ERASES = 1 << 24;

  /** Scan lines up to so many Tek units apart make a solid area by themselves. */
  default int closedGap() {
    return 0;
  }

  /** The stroke for the paths that follow. A {@link #moveTo} always comes next. */
  void use(Stroke stroke);

  /** Starts a path that is already {@code dashOffset} into its pattern. */
  void moveTo(double x, double y, double dashOffset);

  void lineTo(double x, double y);

  /**
   * Goes on through the points from index {@code from} to before {@code to}, given as x and y in
   * turn.
   */
  default void linesTo(int[] points, int from, int to) {
    for (int at = from; at < to; at += 2) {
      lineTo(points[at], points[at + 1]);
    }
  }

  /** Fills a rectangle with a colour as 0xRRGGBB. A {@link #use} comes before the next path. */
  void fill(int color, double left, double bottom, double right, double top);

  /**
   * Fills a polygon, given as for {@code MarkVisitor}, which may reach beyond the surface. A {@link
   * #use} comes before the next path.
   */
  void polygon(int color, int[] points, int end);

  /** Draws the part of an image that is shown. Nothing else is on its page. */
  void image(PlacedImage image);
}
