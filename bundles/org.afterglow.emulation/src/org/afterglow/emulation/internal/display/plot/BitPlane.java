package org.afterglow.emulation.internal.display.plot;

/** One bit for each dot of a raster screen. Rows count from the bottom. */
public final class BitPlane {
  /** Receives the dots of a line in order; {@code index} runs from 0 to {@code last}. */
  @FunctionalInterface
  interface Dots {
    void at(int column, int row, int index, int last);
  }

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
    int column1 = (int) (x1 / grid.dotWidth());
    int row1 = (int) (y1 / grid.dotHeight());
    int column2 = (int) (x2 / grid.dotWidth());
    int row2 = (int) (y2 / grid.dotHeight());
    int last = Math.max(Math.abs(column2 - column1), Math.abs(row2 - row1));
    for (int i = 0; i <= last; i++) {
      dots.at(between(column1, column2, i, last), between(row1, row2, i, last), i, last);
    }
  }

  private static int between(int from, int to, int index, int last) {
    return last == 0 ? from : (2 * (from * (last - index) + to * index) + last) / (2 * last);
  }
}
