package org.afterglow.emulation.internal.syntax;

/** Finds runs of printable ASCII, which every model writes to the screen in one piece. */
public final class TextRuns {
  /** How a model writes a run. */
  @FunctionalInterface
  public interface Printer {
    /** Prints at least the first character, and gives the index of the next. */
    int print(byte[] ascii, int from, int to);
  }

  /** Keeps the scrolling that one run can cause short, for smooth scroll's sake. */
  static final int MAX_LENGTH = 160;

  private TextRuns() {}

  /** In one comparison: DEL and all above it overflow. {@code mask} has the bits that count. */
  public static boolean isPrintable(int code, int mask) {
    return (byte) (code + 1 & mask) > ' ';
  }

  /** The end of the run that starts with a printable character. */
  public static int end(byte[] bytes, int from, int to, int mask) {
    int limit = Math.min(to, from + MAX_LENGTH);
    int end = from + 1;
    while (end < limit && isPrintable(bytes[end], mask)) {
      end++;
    }
    return end;
  }
}
