package org.afterglow.hardcopy.internal.render;

/**
 * One bit for each pixel that is known to be wholly covered with the ink in use. A dense plot goes
 * over most pixels many times, and these bits fit in the processor's cache where the pixels do not.
 */
final class SolidPixels {
  /** The most pixels that one call of {@link #open} answers for. */
  static final int SPAN = Integer.SIZE;

  private static final int WORD_BITS = 5;

  private final int wordsInRow;
  private final int[] words;

  /** The words that {@link #forget} has to clear, so that a change of ink costs little. */
  private final int[] used;

  private int usedCount;

  SolidPixels(int width, int height) {
    wordsInRow = (width >> WORD_BITS) + 2;
    words = new int[wordsInRow * height];
    used = new int[words.length];
  }

  /** A bit for each pixel from {@code first} to {@code last} that is not known to be solid. */
  int open(int row, int first, int last) {
    int index = row * wordsInRow + (first >> WORD_BITS);
    long pair = (long) words[index + 1] << SPAN | words[index] & 0xFFFF_FFFFL;
    return ~(int) (pair >>> (first & SPAN - 1)) & -1 >>> Math.max(0, SPAN - 1 - (last - first));
  }

  /** Takes 1 for a solid pixel, and 0 for any other. */
  void note(int row, int column, int solid) {
    int index = row * wordsInRow + (column >> WORD_BITS);
    if (words[index] == 0 && solid != 0) {
      used[usedCount++] = index;
    }
    words[index] |= solid << column;
  }

  void forget() {
    while (usedCount > 0) {
      words[used[--usedCount]] = 0;
    }
  }
}
