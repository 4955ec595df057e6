package org.afterglow.emulation.internal.language.hpgl;

import org.afterglow.emulation.internal.language.drafting.Easel;
import org.afterglow.emulation.internal.language.drafting.Outline;

/**
 * The pen's place in plotter units, and its moves. In polygon mode they go to the polygon buffer
 * instead of the paper.
 */
final class Carriage {
  private static final double USUAL_TICK = 0.5;

  private final Easel easel;
  private final Scaling scaling;
  private final LineType lineType;
  private Outline polygon = new Outline();
  private double x;
  private double y;
  private boolean down;
  private boolean relative;
  private boolean gathering;
  private boolean ringClosed;

  /** The pen has come down, and will leave a dot if it goes up where it is. */
  private boolean resting;

  private boolean moved;
  private double tickUp;
  private double tickDown;

  Carriage(Easel easel, Scaling scaling, LineType lineType) {
    this.easel = easel;
    this.scaling = scaling;
    this.lineType = lineType;
  }

  void initialize() {
    setDown(false);
    place(0, 0);
  }

  void setDefaults() {
    relative = false;
    gathering = false;
    moved = true;
    polygon = new Outline();
    tickUp = USUAL_TICK;
    tickDown = USUAL_TICK;
  }

  double x() {
    return x;
  }

  double y() {
    return y;
  }

  double userX() {
    return scaling.userX(x);
  }

  double userY() {
    return scaling.userY(y);
  }

  boolean isDown() {
    return down;
  }

  void setRelative(boolean on) {
    relative = on;
  }

  boolean isRelative() {
    return relative;
  }

  /** PD and PU. */
  void setDown(boolean on) {
    if (on) {
      resting |= !down && !gathering;
    } else {
      leaveDot();
    }
    down = on;
  }

  /** Marks the paper where the pen has come down and not moved. */
  void leaveDot() {
    if (resting) {
      resting = false;
      easel.line(x, y, x, y);
    }
  }

  /** A pair of PA, PR, PU or PD. */
  void plot(double userX, double userY) {
    plot(userX, userY, relative);
  }

  /**
   * The same for the pairs before {@code end} but the first, which is overwritten like the rest.
   */
  void plotAll(double[] points, int end) {
    if (relative || gathering || !down || !lineType.isSolid()) {
      for (int at = 2; at < end; at += 2) {
        plot(points[at], points[at + 1]);
      }
      return;
    }
    scaling.toPlotterUnits(points, end);
    points[0] = x;
    points[1] = y;
    easel.polyline(points, end);
    place(points[end - 2], points[end - 1]);
    moved = true;
  }

  void plot(double userX, double userY, boolean fromHere) {
    if (fromHere) {
      goTo(x + scaling.dx(userX), y + scaling.dy(userY));
    } else {
      plotAbsolute(userX, userY);
    }
  }

  void plotAbsolute(double userX, double userY) {
    goTo(scaling.x(userX), scaling.y(userY));
  }

  private void goTo(double toX, double toY) {
    if (gathering) {
      gather(toX, toY);
    } else if (down) {
      lineType.line(x, y, toX, toY);
    }
    place(toX, toY);
    moved = true;
  }

  /** Moves without drawing, as a label does. */
  void place(double toX, double toY) {
    x = toX;
    y = toY;
    resting = false;
  }

  /** Whether a plotting instruction has moved the pen since this was last asked. */
  boolean takeMoved() {
    boolean was = moved;
    moved = false;
    return was;
  }

  private void gather(double toX, double toY) {
    if (down && !ringClosed) {
      polygon.lineTo(toX, toY);
    } else {
      polygon.moveTo(toX, toY);
    }
    ringClosed = false;
  }

  /**
   * PM: 0 starts a polygon, 1 closes a ring, and 2 ends it. A raised pen closes without an edge.
   */
  void setPolygonMode(int mode) {
    if (mode == 0) {
      polygon = Outline.of(x, y);
      gathering = true;
      ringClosed = false;
      resting = false;
    } else if (gathering) {
      if (down) {
        polygon.close();
      }
      ringClosed = true;
      gathering = mode == 1;
    }
  }

  Outline polygon() {
    return polygon;
  }

  /** Rectangles and wedges pass through the buffer, and stay in it. */
  void replacePolygon(Outline shape) {
    resting = false;
    if (!gathering) {
      polygon = shape;
    }
  }

  /** Draws a figure whatever the pen's state, or adds it to the polygon as a ring of its own. */
  void trace(Outline figure) {
    resting = false;
    if (!gathering) {
      figure.edges(false, lineType::line);
      return;
    }
    polygon.moveTo(figure.x(0), figure.y(0));
    figure.edges(false, (x1, y1, x2, y2) -> polygon.lineTo(x2, y2));
    ringClosed = true;
  }

  /** TL: in percent of the distance between P1 and P2. One length alone leaves out the other. */
  void setTickLength(Numbers given) {
    tickUp = given.get(0, USUAL_TICK);
    tickDown = given.get(1, given.count() == 0 ? USUAL_TICK : 0);
  }

  /** XT. */
  void tickOnX() {
    resting = false;
    easel.line(x, y + scaling.ofHeight(tickUp), x, y - scaling.ofHeight(tickDown));
  }

  /** YT. */
  void tickOnY() {
    resting = false;
    easel.line(x + scaling.ofWidth(tickUp), y, x - scaling.ofWidth(tickDown), y);
  }
}
