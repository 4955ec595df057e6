package org.afterglow.hardcopy.internal.render;

import java.util.Arrays;

/**
 * One bit for each pixel that the ink in use is known to change no further. A dense plot goes over
 * most pixels many times, and these bits fit in the processor's cache where the pixels do not.
 */
final class SolidPixels {
  /** The most pixels that one call of {@link #open} answers for, and the side of a tile. */
  static final int SPAN = Integer.SIZE;

  static final int SPAN_BITS = 5;

  private final int wordsInRow;
  private final int[] words;

  /** The words that {@link #forget} has to clear, so that a change of ink costs little. */
  private final int[] used;

  private int usedCount;

  /** For each tile, how many of its rows, from the top, have been found solid. */
  private final byte[] solidRows;

  private boolean anySolidRows;
  private final int width;
  private final int height;

  SolidPixels(int width, int height) {
    wordsInRow = (width >> SPAN_BITS) + 2;
    words = new int[wordsInRow * height];
    used = new int[words.length];
    solidRows = new byte[wordsInRow * ((height >> SPAN_BITS) + 1)];
    this.width = width;
    this.height = height;
  }

  /** A bit for each pixel from {@code first} to {@code last} that is not known to be solid. */
  int open(int row, int first, int last) {
    int index = row * wordsInRow + (first >> SPAN_BITS);
    long pair = (long) words[index + 1] << SPAN | words[index] & 0xFFFF_FFFFL;
    return ~(int) (pair >>> (first & SPAN - 1)) & -1 >>> Math.max(0, SPAN - 1 - (last - first));
  }

  /** Takes 1 for a solid pixel, and 0 for any other. */
  void note(int row, int column, int solid) {
    int index = row * wordsInRow + (column >> SPAN_BITS);
    if (words[index] == 0 && solid != 0) {
      used[usedCount++] = index;
    }
    words[index] |= solid << column;
  }

  /** The edges are included, and may lie outside. */
  boolean isBox(int left, int top, int right, int bottom) {
    int last = Math.min(right, width - 1);
    for (int row = Math.max(0, top); row <= bottom && row < height; row++) {
      for (int first = Math.max(0, left); first <= last; first += SPAN) {
        if (open(row, first, last) != 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether the tiles from {@code first} to {@code last} of a row or a column are all solid. */
  boolean areTiles(boolean inRow, int line, int first, int last) {
    for (int tile = first; tile <= last; tile++) {
      int row = inRow ? line : tile;
      int column = inRow ? tile : line;
      if (solidRows[row * wordsInRow + column] < SPAN && !hasBecomeSolid(row, column)) {
        return false;
      }
    }
    return true;
  }

  private boolean hasBecomeSolid(int tileRow, int tileColumn) {
    int inside = width - (tileColumn << SPAN_BITS);
    int outside = inside < SPAN ? -1 << inside : 0;
    int tile = tileRow * wordsInRow + tileColumn;
    for (int row = (tileRow << SPAN_BITS) + solidRows[tile]; solidRows[tile] < SPAN; row++) {
      if (row < height && (words[row * wordsInRow + tileColumn] | outside) != -1) {
        return false;
      }
      solidRows[tile]++;
      anySolidRows = true;
    }
    return true;
  }

  void forget() {
    if (anySolidRows) {
      Arrays.fill(solidRows, (byte) 0);
      anySolidRows = false;
    }
    while (usedCount > 0) {
      words[used[--usedCount]] = 0;
    }
  }
}
