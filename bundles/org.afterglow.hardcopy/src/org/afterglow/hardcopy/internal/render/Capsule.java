package org.afterglow.hardcopy.internal.render;

/** The shape of a round-ended stroke, in pixels. */
final class Capsule {
  static final int FULL = 0xFF;

  private Capsule() {}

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
