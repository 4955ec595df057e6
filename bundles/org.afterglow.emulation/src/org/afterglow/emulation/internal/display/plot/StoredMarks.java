package org.afterglow.emulation.internal.display.plot;

import java.util.List;
import org.afterglow.emulation.plot.LineStyle;
import org.afterglow.emulation.plot.Pen;
import org.afterglow.emulation.plot.TextSize;

/**
 * The codes of a stored page, as docs/history.md gives them. Users have files with these, so a list
 * may only grow at its end.
 */
final class StoredMarks {
  static final int PEN = 1;
  static final int TIME = 2;
  static final int PATH = 3;
  static final int DOT = 4;
  static final int CHARACTER = 5;
  static final int CAPTION = 6;
  static final int CELL = 7;
  static final int BOX = 8;
  static final int POLYGON = 9;
  static final int FILL = 10;
  static final int LIFT = 11;
  static final int EFFECTS = 12;
  static final int SHAPE = 13;
  static final int IMAGE = 14;

  static final List<LineStyle> STYLES =
      List.of(
          LineStyle.SOLID,
          LineStyle.DOTTED,
          LineStyle.DOT_DASH,
          LineStyle.SHORT_DASH,
          LineStyle.LONG_DASH,
          LineStyle.USER);
  static final List<Pen.Beam> BEAMS =
      List.of(Pen.Beam.FOCUSED, Pen.Beam.DEFOCUSED, Pen.Beam.WRITE_THROUGH);
  static final List<TextSize> SIZES =
      List.of(TextSize.LARGE, TextSize.MEDIUM, TextSize.SMALL, TextSize.TINY);
  static final List<Effects.Writing> WRITINGS =
      List.of(
          Effects.Writing.DRAW,
          Effects.Writing.ERASE,
          Effects.Writing.INVERT,
          Effects.Writing.REPLACE);

  private StoredMarks() {}
}
