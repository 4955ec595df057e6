package org.afterglow.emulation.internal.language.hpgl;

import org.afterglow.emulation.internal.language.drafting.Easel;
import org.afterglow.emulation.internal.language.drafting.Placement;
import org.afterglow.emulation.internal.language.drafting.Window;
import org.afterglow.emulation.plot.PlotArea;

/**
 * The paper, and how the plotter's axes lie on it. A file does not say which plotter it was made
 * for, so the paper's edge cuts nothing off: a page that runs over it takes the shape of its ink.
 */
final class Sheet {
  static final double UNITS_A_MILLIMETRE = 40;
  static final double UNITS_AN_INCH = 1016;

  /** The paper beyond the pen's reach, as a part of the longer side. */
  private static final double MARGIN = 0.03;

  private static final int QUARTER_TURN = 90;

  /** Below this, PS has the 7475A's meaning, and names a paper. */
  private static final int FIRST_LENGTH = 128;

  private static final int FIRST_SMALL_PAPER = 4;

  private final Easel easel;
  private Paper paper = Paper.A4;
  private double width;
  private double height;
  private boolean standard;
  private boolean stated;
  private int quarterTurns;

  Sheet(Easel easel) {
    this.easel = easel;
  }

  Paper paper() {
    return paper;
  }

  void load(Paper next) {
    paper = next;
    resize(next.width(), next.height());
    standard = true;
    stated = false;
  }

  /** A printer's page, whose scaling points lie in its corners. */
  void loadPrinterPage(boolean landscape) {
    load(paper);
    resize(landscape ? width : height, landscape ? height : width);
  }

  /** PS. The x axis lies along the longer side. */
  void setSize(Numbers given) {
    double length = given.within(0, paper.width(), 0, Easel.REACH);
    if (given.count() == 0) {
      resize(width, height);
    } else if (length < FIRST_LENGTH) {
      load(paper.sized(length < FIRST_SMALL_PAPER));
    } else {
      double across = given.within(1, paper.height(), FIRST_LENGTH, Easel.REACH);
      resize(Math.max(length, across), Math.min(length, across));
      stated = given.count() > 1;
    }
  }

  private void resize(double newWidth, double newHeight) {
    easel.flush();
    width = newWidth;
    height = newHeight;
    standard = false;
    turn(quarterTurns * QUARTER_TURN);
  }

  /** Turns the axes anticlockwise, with the origin in the corner that keeps them positive. */
  void turn(int degrees) {
    quarterTurns = Math.floorMod(degrees / QUARTER_TURN, 4);
    easel.place(
        switch (quarterTurns) {
          case 1 -> new Placement(width, 0, 0, 1, -1, 0);
          case 2 -> new Placement(width, height, -1, 0, 0, -1);
          case 3 -> new Placement(0, height, 0, -1, 1, 0);
          default -> Placement.SAME;
        });
  }

  /** The hard-clip limits, along the turned axes. */
  Window limits() {
    return quarterTurns % 2 == 0
        ? new Window(0, 0, width, height)
        : new Window(0, 0, height, width);
  }

  /** Whether the plot itself has said how large its sheet is. */
  boolean isStated() {
    return stated;
  }

  Window scalingPoints() {
    return standard ? paper.scalingPoints(quarterTurns % 2 == 1) : limits();
  }

  boolean holds(Window ink) {
    double margin = margin(width, height);
    Window whole = new Window(-margin, -margin, width + margin, height + margin);
    return whole.contains(ink.left(), ink.bottom()) && whole.contains(ink.right(), ink.top());
  }

  /** The shape of a page with ink in the given part. A file's small drawing is shown on its own. */
  PlotArea shapeFor(Window ink, boolean live) {
    boolean small = ink.right() - ink.left() < width / 2 && ink.top() - ink.bottom() < height / 2;
    Window shown = holds(ink) && (live || stated || !small) ? new Window(0, 0, width, height) : ink;
    double wide = Math.ceil(shown.right() - shown.left());
    double tall = Math.ceil(shown.top() - shown.bottom());
    double margin = margin(wide, tall);
    return new PlotArea(
        Math.floor(shown.left()) - margin,
        Math.floor(shown.bottom()) - margin,
        wide + 2 * margin,
        tall + 2 * margin);
  }

  private static double margin(double wide, double tall) {
    return Math.ceil(Math.max(UNITS_A_MILLIMETRE, MARGIN * Math.max(wide, tall)));
  }
}
