package org.afterglow.emulation.internal.language.tekplus;

import java.util.Arrays;
import org.afterglow.emulation.internal.display.plot.PageStore;
import org.afterglow.emulation.internal.display.plot.Pens;
import org.afterglow.emulation.plot.LineStyle;
import org.afterglow.emulation.plot.Pen;

/** The 4105's markers, apart from type 0, which is a dot. */
final class MarkerShapes {
  private static final int UNIT = 6;
  private static final int FARTHEST = 4095;
  private static final int[] DOT = {0, 0, 0, 0};
  private static final int[] LEVEL = {-4, 0, 4, 0};
  private static final int[] UPRIGHT = {0, -4, 0, 4};
  private static final int[] RISING = {-3, -3, 3, 3};
  private static final int[] FALLING = {-3, 3, 3, -3};
  private static final int[] SQUARE = {-3, -3, 3, -3, 3, 3, -3, 3, -3, -3};
  private static final int[] DIAMOND = {-4, 0, 0, -4, 4, 0, 0, 4, -4, 0};
  private static final int[] RING = {
    -3, -1, -1, -3, 1, -3, 3, -1, 3, 1, 1, 3, -1, 3, -3, 1, -3, -1
  };
  private static final int[][][] SHAPES = {
    {DOT},
    {{-2, 0, 2, 0}, {0, -2, 0, 2}},
    {LEVEL, UPRIGHT},
    {LEVEL, UPRIGHT, RISING, FALLING},
    {RING},
    {RISING, FALLING},
    {SQUARE},
    {DIAMOND},
    {SQUARE, DOT},
    {DIAMOND, DOT},
    {SQUARE, RISING, FALLING}
  };

  private MarkerShapes() {}

  static void draw(PageStore pages, Pen pen, int type, int x, int y) {
    if (type <= 0 || type >= SHAPES.length) {
      pages.dot(pen, x, y, 100);
      return;
    }
    Pen solid = Pens.with(pen, LineStyle.SOLID, pen.beam());
    for (int[] stroke : SHAPES[type]) {
      int[] points = new int[stroke.length];
      Arrays.setAll(
          points, at -> Math.max(0, Math.min((at % 2 == 0 ? x : y) + UNIT * stroke[at], FARTHEST)));
      pages.path(solid, points);
    }
  }
}
