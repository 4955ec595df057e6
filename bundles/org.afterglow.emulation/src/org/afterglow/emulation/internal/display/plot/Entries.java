package org.afterglow.emulation.internal.display.plot;

import org.afterglow.emulation.plot.TextSize;

/**
 * How a {@link DisplayList} packs an entry into a {@code long}. The top four bits are its kind.
 * Coordinates take 15 signed bits each, which leaves room for marks that lie off the screen.
 */
final class Entries {
  static final int KIND_SHIFT = 60;
  static final long POINT_MASK = (1 << 30) - 1;
  static final int SEGMENT = 0;
  static final int DOT = 1;
  static final int CHARACTER = 2;
  static final int PEN = 3;
  static final int TIME = 4;
  static final int EFFECTS = 5;
  static final int LIFT = 6;
  static final int CORNER = 7;
  static final int FILL = 8;
  static final int BOX = 9;
  static final int CAPTION = 10;

  /** A corner of the {@link #POLYGON} that follows. */
  static final int VERTEX = 11;

  static final int POLYGON = 12;
  static final long STARTS_RUN = 1L << 59;

  private Entries() {}

  static long point(int x, int y) {
    return x & 0x7FFF | (y & 0x7FFF) << 15;
  }

  static int coordinate(long entry, int index) {
    return (int) (entry << 49 - 15 * index >> 49);
  }

  static long character(int x, int y, int codePoint, TextSize size, boolean startsRun) {
    return point(x, y)
        | (codePoint | (long) size.ordinal() << 21) << 30
        | (startsRun ? STARTS_RUN : 0);
  }
}
