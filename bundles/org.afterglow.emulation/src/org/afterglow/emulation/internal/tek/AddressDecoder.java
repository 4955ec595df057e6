package org.afterglow.emulation.internal.tek;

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

  private final byte[] single = new byte[1];

  private int highY;
  private int lowY;
  private int highX;
  private int lowX;
  private int extra;
  private boolean afterLowY;
  private boolean begun;
  private boolean extraSent;

  /** Takes a byte from space to DEL; true if it completes the address. */
  public boolean accept(int code) {
    single[0] = (byte) code;
    read(single, 0, 1);
    return !begun;
  }

  /** Takes bytes until an address is complete or a control comes, and gives the index reached. */
  int read(byte[] bytes, int from, int to) {
    extraSent &= begun;
    boolean followsLowY = afterLowY;
    int at = from;
    for (; at < to && (bytes[at] & TAG) != 0; at++) {
      int tag = bytes[at] & TAG;
      int data = bytes[at] & DATA;
      if (tag == LOW_X) {
        lowX = data;
        restart();
        return at + 1;
      } else if (tag == LOW_Y) {
        if (followsLowY) {
          extra = lowY;
          extraSent = true;
        }
        lowY = data;
      } else if (followsLowY) {
        highX = data;
      } else {
        highY = data;
      }
      followsLowY = tag == LOW_Y;
    }
    afterLowY = followsLowY;
    begun |= at > from;
    return at;
  }

  void restart() {
    afterLowY = false;
    begun = false;
  }

  /** Keeps a 12-bit plot's low bits from shifting a 10-bit plot on the next page. */
  void forgetExtra() {
    extra = 0;
  }

  boolean isBegun() {
    return begun;
  }

  /** Whether the address just completed asked for the centre margin. */
  boolean selectsCentreMargin() {
    return extraSent && (extra & CENTRE_MARGIN) != 0;
  }

  public int x() {
    return highX << 7 | lowX << 2 | extra & 3;
  }

  public int y() {
    return highY << 7 | lowY << 2 | extra >> 2 & 3;
  }
}
