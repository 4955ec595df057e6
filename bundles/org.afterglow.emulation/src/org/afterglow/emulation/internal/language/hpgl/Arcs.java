package org.afterglow.emulation.internal.language.hpgl;

import org.afterglow.emulation.internal.language.drafting.Curves;
import org.afterglow.emulation.internal.language.drafting.Outline;

/** Circles, arcs and curves. They are round in the user's units, so unequal scales stretch them. */
final class Arcs {
  private static final double USUAL_CHORD = 5;
  private static final double FINEST_CHORD = 0.5;
  private static final double HALF_TURN = 180;

  private final Carriage carriage;
  private final Scaling scaling;
  private boolean byDeviation;

  Arcs(Carriage carriage, Scaling scaling) {
    this.carriage = carriage;
    this.scaling = scaling;
  }

  /** CT: whether a tolerance is a chord's distance from the arc, in place of its angle. */
  void setByDeviation(boolean on) {
    byDeviation = on;
  }

  private double chord(Numbers given, int index, double radius) {
    if (given.count() <= index) {
      return USUAL_CHORD;
    }
    double tolerance = Math.abs(given.get(index));
    double degrees =
        byDeviation
            ? 2 * Math.toDegrees(Math.acos(1 - Math.min(1, tolerance / Math.abs(radius))))
            : HALF_TURN - Math.abs(HALF_TURN - tolerance % Curves.FULL_TURN);
    return degrees > FINEST_CHORD ? degrees : FINEST_CHORD;
  }

  /** AA and AR. */
  void arc(Numbers given, boolean relative) {
    double x = carriage.userX();
    double y = carriage.userY();
    double centreX = given.get(0) + (relative ? x : 0);
    double centreY = given.get(1) + (relative ? y : 0);
    double step = chord(given, 3, Math.hypot(x - centreX, y - centreY));
    Curves.arc(centreX, centreY, x, y, given.get(2), step, carriage::plotAbsolute);
  }

  /** AT and RT. Points in a row give a line, and an end at the start gives a circle. */
  void arcThrough(Numbers given, boolean relative) {
    double x = carriage.userX();
    double y = carriage.userY();
    double viaX = given.get(0) - (relative ? 0 : x);
    double viaY = given.get(1) - (relative ? 0 : y);
    double endX = given.get(2) - (relative ? 0 : x);
    double endY = given.get(3) - (relative ? 0 : y);
    double turn = 2 * (viaX * endY - viaY * endX);
    double centreX = viaX / 2;
    double centreY = viaY / 2;
    double sweep = Curves.FULL_TURN;
    if (turn != 0) {
      double via = viaX * viaX + viaY * viaY;
      double end = endX * endX + endY * endY;
      centreX = (endY * via - viaY * end) / turn;
      centreY = (viaX * end - endX * via) / turn;
      double angle = Math.atan2(endY - centreY, endX - centreX) - Math.atan2(-centreY, -centreX);
      sweep = (Math.toDegrees(angle) + Math.copySign(Curves.FULL_TURN, turn)) % Curves.FULL_TURN;
    } else if (endX != 0 || endY != 0) {
      carriage.plotAbsolute(x + endX, y + endY);
      return;
    }
    double step = chord(given, 4, Math.hypot(centreX, centreY));
    Curves.arc(x + centreX, y + centreY, x, y, sweep, step, carriage::plotAbsolute);
  }

  /** BZ and BR: three points for each curve. */
  void bezier(Numbers given, boolean relative) {
    for (int first = 0; first + 6 <= given.count(); first += 6) {
      double[] points = {carriage.userX(), carriage.userY(), 0, 0, 0, 0, 0, 0};
      for (int i = 0; i < 6; i++) {
        points[i + 2] = given.get(first + i) + (relative ? points[i % 2] : 0);
      }
      Curves.bezier(points, carriage::plotAbsolute);
    }
  }

  /** CI: about the pen, which stays where it is. */
  void circle(Numbers given) {
    double radius = given.get(0);
    carriage.trace(sector(radius, 0, Curves.FULL_TURN, chord(given, 1, radius)));
  }

  /** The shape of WG and EW. A negative radius starts on the other side of the centre. */
  Outline wedge(Numbers given) {
    double radius = given.get(0);
    double sweep = given.within(2, 0, -Curves.FULL_TURN, Curves.FULL_TURN);
    return sector(radius, given.get(1), sweep, chord(given, 3, radius));
  }

  private Outline sector(double radius, double start, double sweep, double step) {
    Outline shape = new Outline();
    Curves.Points about =
        (x, y) -> shape.lineTo(carriage.x() + scaling.dx(x), carriage.y() + scaling.dy(y));
    if (Math.abs(sweep) < Curves.FULL_TURN) {
      about.to(0, 0);
    }
    double x = radius * Math.cos(Math.toRadians(start));
    double y = radius * Math.sin(Math.toRadians(start));
    about.to(x, y);
    Curves.arc(0, 0, x, y, sweep, step, about);
    shape.close();
    return shape;
  }
}
