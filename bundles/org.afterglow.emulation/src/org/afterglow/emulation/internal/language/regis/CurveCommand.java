package org.afterglow.emulation.internal.language.regis;

import java.util.Optional;
import org.afterglow.emulation.internal.language.drafting.Curves;
import org.afterglow.emulation.internal.language.drafting.Outline;

/** C: circles, arcs, and smooth curves through points. */
final class CurveCommand implements Arguments {
  /** A chord lies at most this many pixels from its arc. */
  private static final double DEVIATION = 0.04;

  private static final double FINEST_CHORD = 1;
  private static final double COARSEST_CHORD = 15;

  private final Cursor cursor;
  private Optional<Outline> knots = Optional.empty();
  private boolean closed;
  private boolean centreIsGiven;
  private double sweep;

  CurveCommand(Cursor cursor) {
    this.cursor = cursor;
  }

  @Override
  public void begin() {
    centreIsGiven = false;
    sweep = Curves.FULL_TURN;
  }

  /** (C): the position is the centre, and the cursor is on the arc. */
  void centreAtPosition() {
    centreIsGiven = true;
  }

  /** (A): degrees anticlockwise. */
  void setSweep(Option option) {
    sweep = Math.max(-Curves.FULL_TURN, Math.min(option.number(360), Curves.FULL_TURN));
  }

  /** (B) and (S). */
  void beginCurve(boolean isClosed) {
    knots = Optional.of(Outline.of(cursor.x(), cursor.y()));
    closed = isClosed;
  }

  @Override
  public void position(Position position) {
    point(cursor.x(position), cursor.y(position));
  }

  @Override
  public void direction(int digit) {
    point(
        cursor.x() + Cursor.east(digit) * cursor.step(),
        cursor.y() + Cursor.south(digit) * cursor.step());
  }

  /** Only an arc that starts at the cursor takes the cursor with it. */
  private void point(double x, double y) {
    if (knots.isPresent()) {
      knots.get().lineTo(x, y);
      cursor.moveTo(x, y);
    } else if (centreIsGiven) {
      Outline arc = arc(x, y, cursor.x(), cursor.y());
      cursor.draw(arc);
      cursor.moveTo(arc.x(arc.size() - 1), arc.y(arc.size() - 1));
    } else {
      cursor.draw(arc(cursor.x(), cursor.y(), x, y));
    }
  }

  private Outline arc(double centreX, double centreY, double x, double y) {
    double radius = Math.max(1, Math.hypot(x - centreX, y - centreY));
    double chord = 2 * Math.toDegrees(Math.acos(1 - DEVIATION / radius));
    // A whole number of chords to a quarter turn keeps a circle's extreme points.
    double step = 90 / Math.ceil(90 / Math.max(FINEST_CHORD, Math.min(chord, COARSEST_CHORD)));
    Outline arc = Outline.of(x, y);
    Curves.arc(centreX, centreY, x, y, -sweep, step, arc::lineTo);
    return arc;
  }

  /** (E). An open curve's first and last point only give its slope at the ends. */
  void endCurve() {
    Outline points = knots.orElseGet(Outline::new);
    knots = Optional.empty();
    if (points.size() < (closed ? 2 : 4)) {
      return;
    }
    int first = closed ? 0 : 1;
    Outline curve = Outline.of(points.x(first), points.y(first));
    for (int at = first; at < points.size() - 2 * first; at++) {
      Curves.span(points, at, curve::lineTo);
    }
    cursor.draw(curve);
    if (closed) {
      cursor.moveTo(points.x(0), points.y(0));
    }
  }
}
