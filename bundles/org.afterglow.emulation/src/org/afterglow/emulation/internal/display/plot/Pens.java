package org.afterglow.emulation.internal.display.plot;

import org.afterglow.emulation.plot.LineStyle;
import org.afterglow.emulation.plot.Pen;

/**
 * Every pen without an exact colour or a width, made once, since a plot may change its pen with
 * each vector.
 */
public final class Pens {
  private static final int BEAM_SHIFT = 3;
  private static final int COLOR_SHIFT = 5;
  private static final int RGB_SHIFT = 10;
  private static final int RGB_BITS = 25;
  private static final int WIDTH_SHIFT = RGB_SHIFT + RGB_BITS;
  private static final int COLORS = 17;
  private static final Pen[] BY_CODE = new Pen[COLORS << COLOR_SHIFT];

  static {
    for (LineStyle style : LineStyle.values()) {
      for (Pen.Beam beam : Pen.Beam.values()) {
        for (int color = Pen.DEFAULT_COLOR; color < COLORS - 1; color++) {
          BY_CODE[code(style, beam, color)] = new Pen(style, beam, color);
        }
      }
    }
  }

  private Pens() {}

  public static Pen of(LineStyle style, Pen.Beam beam, int color) {
    return byCode(code(style, beam, color));
  }

  /** A pen of the same colour and width. */
  public static Pen with(Pen pen, LineStyle style, Pen.Beam beam) {
    return pen.rgb() == Pen.NO_RGB && pen.width() == 0
        ? of(style, beam, pen.color())
        : new Pen(style, beam, pen.color(), pen.rgb(), pen.width());
  }

  static long code(Pen pen) {
    long rgb = pen.rgb() + 1 & (1 << RGB_BITS) - 1;
    return code(pen.style(), pen.beam(), pen.color())
        | rgb << RGB_SHIFT
        | (long) pen.width() << WIDTH_SHIFT;
  }

  static Pen byCode(long code) {
    Pen plain = BY_CODE[(int) code & (1 << RGB_SHIFT) - 1];
    if (code >> RGB_SHIFT == 0) {
      return plain;
    }
    int rgb = (int) (code >> RGB_SHIFT & (1 << RGB_BITS) - 1) - 1;
    return new Pen(
        plain.style(),
        plain.beam(),
        plain.color(),
        rgb > 0xFFFFFF ? Pen.PAPER : rgb,
        (int) (code >> WIDTH_SHIFT));
  }

  private static int code(LineStyle style, Pen.Beam beam, int color) {
    return style.ordinal() | beam.ordinal() << BEAM_SHIFT | color + 1 << COLOR_SHIFT;
  }
}
