package org.afterglow.emulation.internal.language.hpgl;

import org.afterglow.emulation.internal.language.drafting.Easel;
import org.afterglow.emulation.internal.language.drafting.Window;

/** The scaling points P1 and P2, the user's units between them, and the window. */
final class Scaling {
  private static final int ISOTROPIC = 1;
  private static final int POINT_FACTOR = 2;
  private static final double PERCENT = 100;

  private final Sheet sheet;
  private final Easel easel;
  private final Status status;
  private final double[] points = new double[4];
  private double[] scale = {};
  private boolean pointsChosen;
  private double factorX = 1;
  private double factorY = 1;
  private double offsetX;
  private double offsetY;

  Scaling(Sheet sheet, Easel easel, Status status) {
    this.sheet = sheet;
    this.easel = easel;
    this.status = status;
  }

  /** P1 and P2, as x and y in turn. */
  double[] points() {
    return points.clone();
  }

  /** A percentage of the way from P1 to P2. */
  double ofWidth(double percent) {
    return (points[2] - points[0]) * percent / PERCENT;
  }

  double ofHeight(double percent) {
    return (points[3] - points[1]) * percent / PERCENT;
  }

  double ofDiagonal(double percent) {
    return Math.hypot(ofWidth(percent), ofHeight(percent));
  }

  boolean hasChosenPoints() {
    return pointsChosen;
  }

  /** Whether the plot has set neither the points nor a scale. */
  boolean isUntouched() {
    return !pointsChosen && scale.length == 0;
  }

  double x(double user) {
    return offsetX + user * factorX;
  }

  double y(double user) {
    return offsetY + user * factorY;
  }

  void toPlotterUnits(double[] user, int end) {
    for (int at = 0; at < end && scale.length > 0; at += 2) {
      user[at] = x(user[at]);
      user[at + 1] = y(user[at + 1]);
    }
  }

  double dx(double user) {
    return user * factorX;
  }

  double dy(double user) {
    return user * factorY;
  }

  double userX(double x) {
    return (x - offsetX) / factorX;
  }

  double userY(double y) {
    return (y - offsetY) / factorY;
  }

  void resetPoints() {
    Window usual = sheet.scalingPoints();
    movePoints(usual.left(), usual.bottom(), usual.right(), usual.top());
    pointsChosen = false;
  }

  /** IP. */
  void inputPoints(Numbers given) {
    inputPoints(given, 1, 1);
  }

  /** IR: in percent of the hard-clip limits. */
  void inputRelativePoints(Numbers given) {
    inputPoints(given, sheet.limits().right() / PERCENT, sheet.limits().top() / PERCENT);
  }

  /** With P1 alone, P2 keeps its distance. */
  private void inputPoints(Numbers given, double unitX, double unitY) {
    double x = given.get(0) * unitX;
    double y = given.get(1) * unitY;
    if (given.count() == 0) {
      resetPoints();
    } else if (given.count() == 2) {
      movePoints(x, y, x + ofWidth(PERCENT), y + ofHeight(PERCENT));
    } else if (status.hasEnough(given, 4)) {
      movePoints(x, y, given.get(2) * unitX, given.get(3) * unitY);
    }
  }

  private void movePoints(double x1, double y1, double x2, double y2) {
    points[0] = x1;
    points[1] = y1;
    points[2] = Math.abs(x2 - x1) < 1 ? x1 + 1 : x2;
    points[3] = Math.abs(y2 - y1) < 1 ? y1 + 1 : y2;
    pointsChosen = true;
    status.pointsChanged();
    rescale();
  }

  /** SC. A range or a factor of nothing is an error. */
  void setScale(Numbers given) {
    boolean flat =
        given.whole(4, 0) == POINT_FACTOR
            ? given.get(1) == 0 || given.get(3) == 0
            : given.get(0) == given.get(1) || given.get(2) == given.get(3);
    if (given.count() == 0) {
      stopScaling();
    } else if (status.hasEnough(given, 4) && status.isInRange(!flat)) {
      scale =
          new double[] {
            given.get(0),
            given.get(1),
            given.get(2),
            given.get(3),
            given.whole(4, 0),
            given.within(5, PERCENT / 2, 0, PERCENT) / PERCENT,
            given.within(6, PERCENT / 2, 0, PERCENT) / PERCENT
          };
      rescale();
    }
  }

  void stopScaling() {
    scale = new double[0];
    rescale();
  }

  private void rescale() {
    if (scale.length == 0) {
      factorX = 1;
      factorY = 1;
      offsetX = 0;
      offsetY = 0;
      return;
    }
    boolean byFactor = scale[4] == POINT_FACTOR;
    factorX = byFactor ? scale[1] : ofWidth(PERCENT) / (scale[1] - scale[0]);
    factorY = byFactor ? scale[3] : ofHeight(PERCENT) / (scale[3] - scale[2]);
    offsetX = points[0];
    offsetY = points[1];
    if (scale[4] == ISOTROPIC) {
      double least = Math.min(Math.abs(factorX), Math.abs(factorY));
      offsetX += ofWidth(PERCENT) * (1 - least / Math.abs(factorX)) * scale[5];
      offsetY += ofHeight(PERCENT) * (1 - least / Math.abs(factorY)) * scale[6];
      factorX = Math.copySign(least, factorX);
      factorY = Math.copySign(least, factorY);
    }
    offsetX -= scale[0] * factorX;
    offsetY -= scale[2] * factorY;
  }

  /**
   * IW. The 7475A takes plotter units, and its successors the user's. So outside HP-GL/2 the
   * corners are in the user's units only if they then lie on the sheet.
   */
  void inputWindow(Numbers given, boolean hpgl2) {
    if (given.count() == 0) {
      easel.cutTo(sheet.isStated() ? sheet.limits() : Easel.EVERYWHERE);
    } else if (status.hasEnough(given, 4)) {
      Window scaled =
          Window.between(x(given.get(0)), y(given.get(1)), x(given.get(2)), y(given.get(3)));
      easel.cutTo(
          hpgl2 || sheet.holds(scaled) || isBetweenPoints(scaled)
              ? scaled
              : Window.between(given.get(0), given.get(1), given.get(2), given.get(3)));
    }
  }

  private boolean isBetweenPoints(Window window) {
    Window between = Window.between(points[0], points[1], points[2], points[3]);
    return between.contains(window.left() + 1, window.bottom() + 1)
        && between.contains(window.right() - 1, window.top() - 1);
  }
}
