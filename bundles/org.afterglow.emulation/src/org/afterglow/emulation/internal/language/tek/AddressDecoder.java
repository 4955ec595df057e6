package org.afterglow.emulation.internal.language.tek;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Assembles the bytes of an address: high Y, extra, low Y, high X, low X. A byte that is left out
 * keeps its last value, the extra byte too (HiREZ manual, 9.2.4 and 9.2.5).
 */
public final class AddressDecoder {
  private static final int DATA = 0x1F;
  private static final int TAG = 0x60;
  private static final int LOW_X = 0x40;
  private static final int LOW_Y = 0x60;
  private static final int CENTRE_MARGIN = 0x10;
  private static final int HIGH_BITS = DATA << 7;
  private static final int LONGEST = 5;

  /**
   * The tags of four bytes, and what they are at the start of an address with no byte, or only the
   * extra one, left out.
   */
  private static final int TAGS = 0x6060_6060;

  private static final int FIVE_BYTES = 0x2060_6020;
  private static final int FOUR_BYTES = 0x2060_2040;
  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

  private final byte[] single = new byte[1];
  private final int[] singlePoint = new int[2];

  /** The high and low bytes' bits, in their places. */
  private int coarseX;

  private int coarseY;
  private int extra;

  /** The extra byte, if the unfinished address has one. */
  private int freshExtra;

  private int completed;
  private boolean afterLowY;
  private boolean begun;
  private boolean centreMargin;

  /** Takes a byte from space to DEL; true if it completes the address. */
  public boolean accept(int code) {
    single[0] = (byte) code;
    read(single, 0, 1, singlePoint);
    return !begun;
  }

  /** Takes bytes until a control comes or the points are full, and gives the index reached. */
  int read(byte[] bytes, int from, int to, int[] points) {
    int at = from;
    int end = 0;
    int extras = 0;
    while (at < to && end < points.length && (bytes[at] & TAG) != 0) {
      int taken = begun || to - at < LONGEST ? 0 : takeWhole(bytes, at);
      if (taken > 0 || take(bytes[at++])) {
        at += taken;
        points[end++] = x();
        points[end++] = y();
        extras |= freshExtra;
        freshExtra = 0;
      }
    }
    completed = end;
    centreMargin = (extras & CENTRE_MARGIN) != 0;
    return at;
  }

  /** Takes an address of five bytes, or of four without the extra one; 0 if neither comes. */
  private int takeWhole(byte[] bytes, int at) {
    int head = (int) INTS.get(bytes, at);
    int tags = head & TAGS;
    if (tags == FOUR_BYTES) {
      coarseY = (head >> 24 & DATA) << 7 | (head >> 16 & DATA) << 2;
      coarseX = (head >> 8 & DATA) << 7 | (head & DATA) << 2;
      return LONGEST - 1;
    } else if (tags == FIVE_BYTES && (bytes[at + 4] & TAG) == LOW_X) {
      extra = head >> 16 & DATA;
      freshExtra = extra;
      coarseY = (head >> 24 & DATA) << 7 | (head >> 8 & DATA) << 2;
      coarseX = (head & DATA) << 7 | (bytes[at + 4] & DATA) << 2;
      return LONGEST;
    }
    return 0;
  }

  private boolean take(int code) {
    int tag = code & TAG;
    int data = code & DATA;
    if (tag == LOW_X) {
      coarseX = coarseX & HIGH_BITS | data << 2;
    } else if (tag == LOW_Y) {
      if (afterLowY) {
        extra = coarseY >> 2 & DATA;
        freshExtra = extra;
      }
      coarseY = coarseY & HIGH_BITS | data << 2;
    } else if (afterLowY) {
      coarseX = coarseX & ~HIGH_BITS | data << 7;
    } else {
      coarseY = coarseY & ~HIGH_BITS | data << 7;
    }
    afterLowY = tag == LOW_Y;
    begun = tag != LOW_X;
    return !begun;
  }

  /** How much of the points the last {@link #read} filled, with x and y in turn. */
  int completed() {
    return completed;
  }

  void restart() {
    afterLowY = false;
    begun = false;
    freshExtra = 0;
  }

  /** Keeps a 12-bit plot's low bits from shifting a 10-bit plot on the next page. */
  void forgetExtra() {
    extra = 0;
  }

  boolean isBegun() {
    return begun;
  }

  /** Whether an address just completed asked for the centre margin. */
  boolean selectsCentreMargin() {
    return centreMargin;
  }

  public int x() {
    return coarseX | extra & 3;
  }

  public int y() {
    return coarseY | extra >> 2 & 3;
  }
}
