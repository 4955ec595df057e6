package org.afterglow.hardcopy.internal.render;

/** Something to draw paths on, in Tek units. Ends are round, so a path of no length is a dot. */
public interface Surface {
  /** The stroke for the paths that follow. A {@link #moveTo} always comes next. */
  void use(Stroke stroke);

  /** Starts a path that is already {@code dashOffset} into its pattern. */
  void moveTo(double x, double y, double dashOffset);

  void lineTo(double x, double y);

  /** Fills a rectangle with a colour as 0xRRGGBB. A {@link #use} comes before the next path. */
  void fill(int color, double left, double bottom, double right, double top);
}
