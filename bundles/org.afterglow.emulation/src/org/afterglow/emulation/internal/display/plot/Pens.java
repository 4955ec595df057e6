package org.afterglow.emulation.internal.display.plot;

import org.afterglow.emulation.plot.LineStyle;
import org.afterglow.emulation.plot.Pen;

/** Every pen, made once, since a plot may change its pen with each vector. */
public final class Pens {
  private static final int BEAM_SHIFT = 3;
  private static final int COLOR_SHIFT = 5;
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

  static int code(Pen pen) {
    return code(pen.style(), pen.beam(), pen.color());
  }

  static Pen byCode(int code) {
    return BY_CODE[code];
  }

  private static int code(LineStyle style, Pen.Beam beam, int color) {
    return style.ordinal() | beam.ordinal() << BEAM_SHIFT | color + 1 << COLOR_SHIFT;
  }
}
