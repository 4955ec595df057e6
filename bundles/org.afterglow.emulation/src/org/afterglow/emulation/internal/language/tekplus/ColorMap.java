package org.afterglow.emulation.internal.language.tekplus;

import java.util.Arrays;
import org.afterglow.emulation.internal.language.drafting.Vt340Colors;
import org.afterglow.emulation.plot.Pen;

/**
 * The colours of a 4105's indices. Index 0 is the paper, and index 1 the plain ink unless the host
 * gives it a hue.
 *
 * <p>A real 4105 takes hue, lightness and saturation until it is told otherwise. PGPLOT never says
 * which it sends: that for /VMAC, percentages for /TK4100, and bytes for /GTERM. But each loads
 * black and white first, and its white gives the scale away.
 */
final class ColorMap {
  /** How the three numbers of a colour are meant. */
  enum Scale {
    PERCENT,
    CMY,
    HLS,
    BYTES
  }

  private static final int SIZE = 256;
  private static final int WHITE = 0xFFFFFF;
  private static final int FULL = 100;

  /** The last is a light grey on the terminal. gnuplot draws its axes in it, so here it is ink. */
  private static final int[] FACTORY = {
    Pen.PAPER,
    Pen.NO_RGB,
    0xFF0000,
    0x00FF00,
    0x0000FF,
    0x00FFFF,
    0xFF00FF,
    0xFFFF00,
    0xFF8000,
    0x80FF00,
    0x00FF80,
    0x0080FF,
    0x8000FF,
    0xFF0080,
    0x555555,
    Pen.NO_RGB
  };

  private final int[] colors = new int[SIZE];
  private Scale scale = Scale.PERCENT;
  private boolean scaleIsKnown;
  private boolean afterBlack;

  ColorMap() {
    Arrays.setAll(colors, index -> index < FACTORY.length ? FACTORY[index] : Pen.NO_RGB);
  }

  /** As {@link Pen#withRgb} takes it. */
  int color(int index) {
    return index >= 0 && index < SIZE ? colors[index] : Pen.NO_RGB;
  }

  void setScale(Scale stated) {
    scale = stated;
    scaleIsKnown = true;
  }

  void presume(Scale likely) {
    scale = scaleIsKnown ? scale : likely;
  }

  void define(int index, int first, int second, int third) {
    if (index == 1 && afterBlack && second == FULL) {
      presume(first == FULL && third == FULL ? Scale.PERCENT : Scale.HLS);
    } else if (second > FULL || third > FULL) {
      presume(Scale.BYTES);
    } else if (first > FULL && scale == Scale.PERCENT) {
      presume(Scale.HLS);
    }
    afterBlack = index == 0 && (first | second | third) == 0;
    int rgb = rgb(first, second, third);
    if (index > 0 && index < SIZE) {
      colors[index] = index == 1 && (rgb == WHITE || rgb == 0) ? Pen.NO_RGB : rgb;
    }
  }

  private int rgb(int first, int second, int third) {
    return switch (scale) {
      case PERCENT -> channels(first, second, third, FULL);
      case CMY -> WHITE - channels(first, second, third, FULL);
      case BYTES -> channels(first, second, third, 0xFF);
      case HLS -> Vt340Colors.hls(first, second, third);
    };
  }

  private static int channels(int red, int green, int blue, int full) {
    return channel(red, full) << 16 | channel(green, full) << 8 | channel(blue, full);
  }

  private static int channel(int value, int full) {
    return Math.round(Math.max(0, Math.min(value, full)) * 255f / full);
  }
}
