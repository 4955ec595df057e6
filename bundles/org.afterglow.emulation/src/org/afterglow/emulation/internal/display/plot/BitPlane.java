package org.afterglow.emulation.internal.display.plot;

/** One bit for each dot of a raster screen. Rows count from the bottom. */
public final class BitPlane {
  /** Receives the dots of a line in order; {@code index} runs from 0 to {@code last}. */
  @FunctionalInterface
  interface Dots {
    void at(int column, int row, int index, int last);
  }

  private static final int FRACTION_BITS = 32;
  private static final int WORD_BITS = 6;

  private final Effects.Grid grid;
  private final int wordsInRow;
  private final long[] words;

  BitPlane(Effects.Grid grid) {
    this.grid = grid;
    wordsInRow = (grid.columns() + Long.SIZE - 1) / Long.SIZE;
    words = new long[wordsInRow * grid.rows()];
  }

  Effects.Grid grid() {
    return grid;
  }

  public boolean isOn(int column, int row) {
    return (words[row * wordsInRow + column / Long.SIZE] >>> column & 1) != 0;
  }

  void write(int column, int row, Effects.Writing writing) {
    write(row * wordsInRow + column / Long.SIZE, 1L << column, -1, writing);
  }

  /** Writes a row's dots from {@code from} up to {@code to} through a tile. */
  void span(int row, int from, int to, long tile, Effects.Writing writing) {
    long pattern = (tile >>> 8 * (7 - row % 8) & 0xFF) * 0x0101_0101_0101_0101L;
    for (int word = from / Long.SIZE; word * Long.SIZE < to; word++) {
      long mask = word == from / Long.SIZE ? -1L << from : -1;
      if (word == to / Long.SIZE) {
        mask &= ~(-1L << to);
      }
      write(row * wordsInRow + word, mask, pattern, writing);
    }
  }

  private void write(int index, long mask, long pattern, Effects.Writing writing) {
    long old = words[index];
    words[index] =
        switch (writing) {
          case DRAW -> old | mask & pattern;
          case ERASE -> old & ~(mask & pattern);
          case INVERT -> old ^ mask & pattern;
          case REPLACE -> old & ~mask | mask & pattern;
        };
  }

  /** A line between points of the screen has the same dots in either direction. */
  void trace(int x1, int y1, int x2, int y2, Dots dots) {
    Walk walk = walk(x1, y1, x2, y2);
    long column = walk.column;
    long row = walk.row;
    for (int i = 0; i <= walk.last; i++, column += walk.right, row += walk.up) {
      dots.at((int) (column >> FRACTION_BITS), (int) (row >> FRACTION_BITS), i, walk.last);
    }
  }

  /** Writes the dots that {@link #trace} gives, from an index on. */
  void line(int x1, int y1, int x2, int y2, int first, Effects.Writing writing) {
    Walk walk = walk(x1, y1, x2, y2);
    long clears = writing == Effects.Writing.INVERT ? 0 : -1;
    long flips = writing == Effects.Writing.ERASE ? 0 : -1;
    long column = walk.column + first * walk.right;
    long row = walk.row + first * walk.up;
    for (int left = walk.last - first; left >= 0; left--, column += walk.right, row += walk.up) {
      int index =
          (int) (row >> FRACTION_BITS) * wordsInRow + (int) (column >> FRACTION_BITS + WORD_BITS);
      long dot = 1L << (column >> FRACTION_BITS);
      words[index] = words[index] & ~(dot & clears) ^ dot & flips;
    }
  }

  /** A line's first dot and its steps, in fixed point. */
  private record Walk(long column, long row, long right, long up, int last) {}

  private Walk walk(int x1, int y1, int x2, int y2) {
    int column = (int) (x1 / grid.dotWidth());
    int row = (int) (y1 / grid.dotHeight());
    int columns = (int) (x2 / grid.dotWidth()) - column;
    int rows = (int) (y2 / grid.dotHeight()) - row;
    int last = Math.max(Math.abs(columns), Math.abs(rows));
    return new Walk(middleOf(column), middleOf(row), step(columns, last), step(rows, last), last);
  }

  private static long middleOf(int dot) {
    return 2L * dot + 1 << FRACTION_BITS - 1;
  }

  /** Rounded up, so that a tie goes the same way from both ends. */
  private static long step(long distance, int steps) {
    return Math.floorDiv(distance << FRACTION_BITS, Math.max(1, steps)) + 1;
  }
}
