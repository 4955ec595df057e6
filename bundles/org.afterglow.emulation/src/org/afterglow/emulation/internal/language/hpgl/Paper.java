package org.afterglow.emulation.internal.language.hpgl;

import org.afterglow.emulation.internal.language.drafting.Window;

/** The 7475A's sheets: how far the pen reaches, and where P1 and P2 start, in plotter units. */
public enum Paper {
  A4(11_040, 7721, new Window(603, 521, 10_603, 7721), new Window(0, 610, 7200, 10_610)),
  A3(16_158, 11_040, new Window(170, 602, 15_370, 10_602), new Window(607, 797, 10_607, 15_997)),
  LETTER(10_365, 7962, new Window(250, 596, 10_250, 7796), new Window(154, 244, 7354, 10_244)),
  TABLOID(
      16_640, 10_365, new Window(522, 259, 15_722, 10_259), new Window(283, 934, 10_283, 16_134));

  private final int width;
  private final int height;
  private final Window points;
  private final Window turnedPoints;

  Paper(int width, int height, Window points, Window turnedPoints) {
    this.width = width;
    this.height = height;
    this.points = points;
    this.turnedPoints = turnedPoints;
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  Window scalingPoints(boolean turned) {
    return turned ? turnedPoints : points;
  }

  /** The large or the small sheet of the same series. */
  Paper sized(boolean large) {
    boolean metric = this == A4 || this == A3;
    if (large) {
      return metric ? A3 : TABLOID;
    }
    return metric ? A4 : LETTER;
  }
}
