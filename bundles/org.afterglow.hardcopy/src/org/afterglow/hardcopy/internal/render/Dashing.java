package org.afterglow.hardcopy.internal.render;

import java.util.Arrays;

/** Where the dashes of a path lie on its latest vector. Lengths are in the page's units. */
final class Dashing {
  /** Receives a dash as two fractions of the vector's length. */
  @FunctionalInterface
  interface Dashes {
    void dash(double from, double to);
  }

  static final Dashing SOLID = new Dashing(new int[0]);

  private static final int PHASES_A_PIXEL = 4;

  private final int[] pattern;
  private final int period;
  private double start;
  private double length;

  /** Alternate drawn and blank lengths. */
  Dashing(int[] pattern) {
    this.pattern = pattern;
    int sum = 0;
    for (int part : pattern) {
      sum += part;
    }
    period = sum;
  }

  boolean isSolid() {
    return period == 0;
  }

  /** Differs from one pattern to another. */
  int look() {
    return Arrays.hashCode(pattern);
  }

  void startPath(double offset) {
    start = offset;
    length = 0;
  }

  void nextVector(double dx, double dy) {
    start = withinPeriod(start + length);
    length = Math.sqrt(dx * dx + dy * dy);
  }

  private double withinPeriod(double distance) {
    return distance - Math.floor(distance / period) * period;
  }

  /** Tells apart the ways in which the pattern can lie, so many pixels into a vector of so many. */
  int phase(float into, float pixels) {
    double scale = pixels / length;
    int phase = (int) (withinPeriod(start + into / scale) * scale * PHASES_A_PIXEL);
    return pixels < 0 ? phase - 1 : phase;
  }

  /** Gives the dashes that reach between two fractions of the vector, each of them whole. */
  void between(double from, double to, Dashes dashes) {
    double first = Math.max(0, from) * length;
    double last = Math.min(1, to) * length;
    double at = first - withinPeriod(start + first);
    for (int part = 0; at < last; part = part + 2 < pattern.length ? part + 2 : 0) {
      double end = at + pattern[part];
      if (end > first) {
        dashes.dash(at < 0 ? 0 : at / length, end > length ? 1 : end / length);
      }
      at = end + pattern[part + 1];
    }
  }
}
