package org.afterglow.emulation.internal.language.regis;

import org.afterglow.emulation.internal.language.drafting.Placement;

/** Maps the host's coordinates to the screen's pixels, whose y goes down. Squares stay square. */
final class Addressing {
  static final int WIDTH = 800;
  static final int HEIGHT = 480;

  private Placement toPixels = Placement.SAME;

  /** S(A): the upper left and the lower right corner. */
  void set(Option option) {
    if (option.positions().size() < 2) {
      return;
    }
    Position first = option.positions().get(0);
    double wide = option.positions().get(1).x() - first.x();
    double tall = option.positions().get(1).y() - first.y();
    double scale = Math.min((WIDTH - 1) / Math.abs(wide), (HEIGHT - 1) / Math.abs(tall));
    if (wide != 0 && tall != 0 && scale < Position.MAX) {
      toPixels =
          new Placement(0, 0, Math.copySign(scale, wide), 0, 0, Math.copySign(scale, tall))
              .from(-first.x(), -first.y());
    }
  }

  /** Pixels to a unit. */
  double scale() {
    return Math.abs(toPixels.alongX());
  }

  /** The pixel that a position means, from a pixel. */
  double x(Position position, double from) {
    return toPixels.x(position.xFrom(userX(from)), 0);
  }

  double y(Position position, double from) {
    return toPixels.y(0, position.yFrom(userY(from)));
  }

  /** Pixels for a distance along the host's x axis. */
  double dx(double user) {
    return user * toPixels.alongX();
  }

  double dy(double user) {
    return user * toPixels.upY();
  }

  private double userX(double x) {
    return (x - toPixels.originX()) / toPixels.alongX();
  }

  private double userY(double y) {
    return (y - toPixels.originY()) / toPixels.upY();
  }

  /** A pixel as a report gives it. */
  String report(double x, double y) {
    return "[" + Math.round(userX(x)) + "," + Math.round(userY(y)) + "]";
  }
}
