package org.afterglow.emulation.internal.language.sixel;

import org.afterglow.emulation.internal.language.drafting.Vt340Colors;

/** The colour registers, as 0xAARRGGBB. They start as a VT340's sixteen, over and over. */
final class Registers {
  static final int MAX_COUNT = 1024;
  static final int BLACK = 0xFF000000;

  private static final int HLS = 1;
  private static final int RGB = 2;

  /** Those that were never set are 0. */
  private final int[] colors;

  Registers(int count) {
    colors = new int[count];
  }

  int count() {
    return colors.length;
  }

  int color(int register) {
    return colors[register] != 0 ? colors[register] : BLACK | Vt340Colors.usual(register);
  }

  /** An unknown colour system changes nothing, and a value out of range counts as the largest. */
  void define(int register, int system, int first, int second, int third) {
    if (system == RGB) {
      colors[register] = BLACK | Vt340Colors.rgb(first, second, third);
    } else if (system == HLS) {
      colors[register] = BLACK | Vt340Colors.hls(first, second, third);
    }
  }
}
