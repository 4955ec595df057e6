package org.afterglow.emulation.internal.language.drafting;

/** Cuts curves into chords. */
public final class Curves {
  /** Receives the points of a curve, after the one that it starts at. */
  @FunctionalInterface
  public interface Points {
    void to(double x, double y);
  }

  public static final double FULL_TURN = 360;

  private static final int CUBIC_CHORDS = 24;

  private Curves() {}

  /**
   * Turns a point about a centre, from the x axis towards the y axis, in equal chords of at most
   * {@code step} degrees. Turns after the first would add no ink, and are left out.
   */
  public static void arc(
      double centreX, double centreY, double x, double y, double sweep, double step, Points out) {
    double degrees =
        Math.abs(sweep) > FULL_TURN ? Math.copySign(FULL_TURN, sweep) + sweep % FULL_TURN : sweep;
    int chords = (int) Math.ceil(Math.abs(degrees) / step);
    for (int i = 1; i <= chords; i++) {
      double angle = Math.toRadians(degrees * i / chords % FULL_TURN);
      double cos = Math.cos(angle);
      double sin = Math.sin(angle);
      out.to(
          x + (x - centreX) * (cos - 1) - (y - centreY) * sin,
          y + (x - centreX) * sin + (y - centreY) * (cos - 1));
    }
  }

  /** A cubic Bezier curve, by its four points as x and y in turn. */
  public static void bezier(double[] points, Points out) {
    for (int i = 1; i <= CUBIC_CHORDS; i++) {
      double part = (double) i / CUBIC_CHORDS;
      out.to(cubic(points, 0, part), cubic(points, 1, part));
    }
  }

  private static double cubic(double[] points, int axis, double part) {
    double rest = 1 - part;
    return rest * rest * (rest * points[axis] + 3 * part * points[2 + axis])
        + part * part * (3 * rest * points[4 + axis] + part * points[6 + axis]);
  }

  /** The smooth curve from a knot to the next, whose slopes their neighbours give. */
  public static void span(Outline knots, int index, Points out) {
    int before = Math.floorMod(index - 1, knots.size());
    int next = (index + 1) % knots.size();
    int after = (index + 2) % knots.size();
    bezier(
        new double[] {
          knots.x(index),
          knots.y(index),
          knots.x(index) + (knots.x(next) - knots.x(before)) / 6,
          knots.y(index) + (knots.y(next) - knots.y(before)) / 6,
          knots.x(next) - (knots.x(after) - knots.x(index)) / 6,
          knots.y(next) - (knots.y(after) - knots.y(index)) / 6,
          knots.x(next),
          knots.y(next)
        },
        out);
  }
}
