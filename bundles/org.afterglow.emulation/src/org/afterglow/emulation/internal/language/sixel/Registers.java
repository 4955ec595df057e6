package org.afterglow.emulation.internal.language.sixel;

/** The colour registers, as 0xAARRGGBB. They start as a VT340's sixteen, over and over. */
final class Registers {
  static final int MAX_COUNT = 1024;
  static final int BLACK = 0xFF000000;

  private static final int FULL = 100;
  private static final int HLS = 1;
  private static final int RGB = 2;

  /** Red, green and blue in percent. */
  private static final int[] VT340 = {
    0, 0, 0, 20, 20, 80, 80, 13, 13, 20, 80, 20, 80, 20, 80, 20, 80, 80, 80, 80, 20, 53, 53, 53, 26,
    26, 26, 33, 33, 60, 60, 26, 26, 33, 60, 33, 60, 33, 60, 33, 60, 60, 60, 60, 33, 80, 80, 80
  };

  /** Those that were never set are 0. */
  private final int[] colors;

  Registers(int count) {
    colors = new int[count];
  }

  int count() {
    return colors.length;
  }

  int color(int register) {
    int at = 3 * register % VT340.length;
    return colors[register] != 0 ? colors[register] : rgb(VT340[at], VT340[at + 1], VT340[at + 2]);
  }

  /** An unknown colour system changes nothing, and a value out of range counts as the largest. */
  void define(int register, int system, int first, int second, int third) {
    if (system == RGB) {
      colors[register] = rgb(first, second, third);
    } else if (system == HLS) {
      colors[register] = hls(Math.min(first, 360), part(second), part(third));
    }
  }

  private static double part(int percent) {
    return Math.min(percent, FULL) / (double) FULL;
  }

  private static int rgb(int red, int green, int blue) {
    return BLACK | level(part(red)) << 16 | level(part(green)) << 8 | level(part(blue));
  }

  /** On DEC's wheel blue is at 0 degrees, red at 120 and green at 240. */
  private static int hls(int hue, double lightness, double saturation) {
    double reach = saturation * Math.min(lightness, 1 - lightness);
    int color = 0;
    for (int primary : new int[] {120, 240, 0}) {
      int away = Math.abs(Math.floorMod(hue - primary + 180, 360) - 180);
      color = color << 8 | level(lightness + reach * Math.max(-1, Math.min(1, (90 - away) / 30.0)));
    }
    return BLACK | color;
  }

  private static int level(double part) {
    return (int) Math.round(part * 0xFF);
  }
}
