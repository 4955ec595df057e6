package org.afterglow.hardcopy.internal.render;

/** The shape of a round-ended stroke, in pixels, whose centres lie on whole numbers. */
final class Capsule {
  static final int FULL = 0xFF;

  float x;
  float y;
  float dx;
  float dy;

  /** How far from the line a pixel's centre may lie and still get some ink. */
  float reach;

  /** It is used again, since a plot has millions of strokes. */
  Capsule place(double startX, double startY, double right, double down, float nextReach) {
    x = (float) startX;
    y = (float) startY;
    dx = (float) right;
    dy = (float) down;
    reach = nextReach;
    return this;
  }

  /** Becomes the part of another between two fractions of its length. */
  Capsule cut(Capsule whole, double from, double to) {
    return place(
        whole.x + whole.dx * from,
        whole.y + whole.dy * from,
        whole.dx * (to - from),
        whole.dy * (to - from),
        whole.reach);
  }

  boolean isSteep() {
    return Math.abs(dy) > Math.abs(dx);
  }

  /** What {@link #coverage} needs to know of a line's length. */
  static float inverse(float dx, float dy) {
    float lengthSquared = dx * dx + dy * dy;
    return lengthSquared == 0 ? 0 : 1 / lengthSquared;
  }

  /**
   * How much of a pixel is covered, by how far its centre is from a line that starts at the origin.
   * It is negative for a pixel out of reach.
   */
  static int coverage(float x, float y, float dx, float dy, float inverse, float reach) {
    float along = (x * dx + y * dy) * inverse;
    along = (Math.abs(along) - Math.abs(along - 1) + 1) / 2; // From 0 to 1, with no branch.
    float awayX = x - along * dx;
    float awayY = y - along * dy;
    return Math.min(
        FULL, (int) ((reach - (float) Math.sqrt(awayX * awayX + awayY * awayY)) * FULL));
  }
}
