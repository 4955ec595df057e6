package org.afterglow.emulation.internal.language.drafting;

/** Colours as DEC's graphics terminals have them, as 0xRRGGBB. */
public final class Vt340Colors {
  private static final int FULL = 100;

  /** Red, green and blue in percent. */
  private static final int[] USUAL = {
    0, 0, 0, 20, 20, 80, 80, 13, 13, 20, 80, 20, 80, 20, 80, 20, 80, 80, 80, 80, 20, 53, 53, 53, 26,
    26, 26, 33, 33, 60, 60, 26, 26, 33, 60, 33, 60, 33, 60, 33, 60, 60, 60, 60, 33, 80, 80, 80
  };

  private Vt340Colors() {}

  /** The sixteen that it starts with, over and over. */
  public static int usual(int entry) {
    int at = 3 * entry % USUAL.length;
    return rgb(USUAL[at], USUAL[at + 1], USUAL[at + 2]);
  }

  /** In percent. A value out of range counts as the largest. */
  public static int rgb(int red, int green, int blue) {
    return level(part(red)) << 16 | level(part(green)) << 8 | level(part(blue));
  }

  /** On DEC's wheel blue is at 0 degrees, red at 120 and green at 240. */
  public static int hls(int hue, int lightness, int saturation) {
    double light = part(lightness);
    double reach = part(saturation) * Math.min(light, 1 - light);
    int color = 0;
    for (int primary : new int[] {120, 240, 0}) {
      int away = Math.abs(Math.floorMod(Math.min(hue, 360) - primary + 180, 360) - 180);
      color = color << 8 | level(light + reach * Math.max(-1, Math.min(1, (90 - away) / 30.0)));
    }
    return color;
  }

  private static double part(int percent) {
    return Math.min(percent, FULL) / (double) FULL;
  }

  private static int level(double part) {
    return (int) Math.round(part * 0xFF);
  }
}
