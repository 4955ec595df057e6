package org.afterglow.emulation.internal.display.screen;

import java.util.Arrays;
import org.afterglow.support.codes.Ascii;

/**
 * The characters of a line. They take a byte each until one is not ASCII, so that most text is
 * stored by plain copying, and the scrollback stays small. Ranges exclude their end.
 */
final class CellCodes {
  private static final byte[] NO_BYTES = {};
  private static final int[] NO_INTS = {};

  /** Bit 7 is the host's parity, and means nothing. */
  private byte[] narrow = NO_BYTES;

  private int[] wide = NO_INTS;
  private boolean isWide;

  int capacity() {
    return narrow.length;
  }

  int bytes() {
    return narrow.length + Integer.BYTES * wide.length;
  }

  void reserve(int cells) {
    if (cells > narrow.length) {
      int capacity = Math.max(cells + 15 & ~15, narrow.length + narrow.length / 4);
      narrow = Arrays.copyOf(narrow, capacity);
      wide = isWide ? Arrays.copyOf(wide, capacity) : NO_INTS;
    }
  }

  /** Leaves all cells undefined. */
  void forget() {
    isWide = false;
  }

  int get(int column) {
    return isWide ? wide[column] : narrow[column] & Ascii.DEL;
  }

  void set(int column, int code) {
    if (needsWide(code)) {
      wide[column] = code;
    } else {
      narrow[column] = (byte) code;
    }
  }

  void fill(int from, int to, int code) {
    if (needsWide(code)) {
      Arrays.fill(wide, from, to, code);
    } else {
      Arrays.fill(narrow, from, to, (byte) code);
    }
  }

  void write(int column, byte[] ascii, int from, int count) {
    if (isWide) {
      for (int i = 0; i < count; i++) {
        wide[column + i] = ascii[from + i] & Ascii.DEL;
      }
    } else {
      System.arraycopy(ascii, from, narrow, column, count);
    }
  }

  void write(int column, int[] cells, int count) {
    widen();
    System.arraycopy(cells, 0, wide, column, count);
  }

  void move(int source, int target, int count) {
    Object cells = isWide ? wide : narrow;
    System.arraycopy(cells, source, cells, target, count);
  }

  private boolean needsWide(int code) {
    if ((code & ~Ascii.DEL) != 0) {
      widen();
    }
    return isWide;
  }

  private void widen() {
    if (!isWide) {
      wide = wide.length == narrow.length ? wide : new int[narrow.length];
      for (int column = 0; column < narrow.length; column++) {
        wide[column] = narrow[column] & Ascii.DEL;
      }
      isWide = true;
    }
  }
}
