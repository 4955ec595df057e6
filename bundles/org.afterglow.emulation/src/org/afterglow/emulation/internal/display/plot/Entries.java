package org.afterglow.emulation.internal.display.plot;

import org.afterglow.emulation.plot.TextSize;

/**
 * How a {@link DisplayList} packs an entry into a {@code long}. The top four bits are its kind.
 * Coordinates take 15 signed bits each, which leaves room for marks that lie off a 4014's screen. A
 * larger page gives their upper bits in a {@link #HIGH} entry whenever those change.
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

  /** The upper bits of the four coordinates of the entries that follow. They start as 0. */
  static final int HIGH = 13;

  /** The advance, height and direction of the captions that follow, in 20 bits each. */
  static final int CELL = 14;

  static final int CELL_BITS = 20;
  static final int CELL_MASK = (1 << CELL_BITS) - 1;
  static final long STARTS_RUN = 1L << 59;

  private Entries() {}

  static long point(int x, int y) {
    return x & 0x7FFF | (y & 0x7FFF) << 15;
  }

  /** What {@link #point} leaves out, packed in the same way. */
  static long high(int x, int y) {
    return point(x + 0x4000 >> 15, y + 0x4000 >> 15);
  }

  static int coordinate(long entry, long high, int index) {
    return coordinate(entry, index) + (coordinate(high, index) << 15);
  }

  static int coordinate(long entry, int index) {
    return (int) (entry << 49 - 15 * index >> 49);
  }

  static long character(long point, int codePoint, TextSize size, boolean startsRun) {
    return point | (codePoint | (long) size.ordinal() << 21) << 30 | (startsRun ? STARTS_RUN : 0);
  }
}
