package org.afterglow.emulation.internal.language.hpgl;

/**
 * Text that PCL prints at the pen, in the size of a label. gnuplot leaves HP-GL/2 for all that is
 * not ASCII, and to align it first prints it backwards in white.
 */
final class PrinterText {
  private final Plotter plotter;
  private LabelStyle.Direction ofLabels = LabelStyle.Direction.LEVEL;
  private LabelStyle.Direction direction = LabelStyle.Direction.LEVEL;
  private int originOfLabels;
  private boolean active;

  PrinterText(Plotter plotter) {
    this.plotter = plotter;
  }

  void enter() {
    if (!active) {
      active = true;
      ofLabels = plotter.style().direction();
      originOfLabels = plotter.labeller().origin();
      plotter.labeller().setOrigin(Labeller.LOWER_LEFT);
      plotter.style().turn(direction);
      plotter.labels().startLabel();
    }
  }

  void leave() {
    if (active) {
      active = false;
      plotter.labels().end();
      plotter.labeller().setOrigin(originOfLabels);
      plotter.style().turn(ofLabels);
      plotter.pens().setHidden(false);
    }
  }

  /** In degrees. */
  void setDirection(Numbers given) {
    double angle = Math.toRadians(given.get(0));
    direction = new LabelStyle.Direction(Math.cos(angle), Math.sin(angle), false);
    if (active) {
      plotter.labels().end();
      plotter.style().turn(direction);
    }
  }

  /** Pattern 1 is white. */
  void setPattern(Numbers given) {
    if (active) {
      plotter.labels().end();
      plotter.pens().setHidden(given.get(0) == 1);
    }
  }

  void print(int code) {
    if (active && code >= ' ') {
      plotter.labels().decode(code);
    }
  }
}
