package org.afterglow.ui.terminal.internal.console;

import org.afterglow.support.codes.Ascii;

/** Notices a host that ends its lines with LF alone. */
final class Staircase {
  private static final int STEPS = 3;

  private int steps;
  private boolean hasText;
  private volatile boolean seen;

  /**
   * A program that moves the cursor or plots uses LF alone on purpose, so ESC and GS start the
   * count anew.
   */
  void watch(byte[] bytes, int offset, int length) {
    for (int at = offset; at < offset + length && !seen; at++) {
      if (bytes[at] == Ascii.CR || bytes[at] == Ascii.ESC || bytes[at] == Ascii.GS) {
        steps = 0;
        hasText = false;
      } else if (bytes[at] == Ascii.LF) {
        steps += hasText ? 1 : 0;
        hasText = false;
        seen = steps == STEPS;
      } else {
        hasText |= bytes[at] > ' ';
      }
    }
  }

  boolean isSeen() {
    return seen;
  }
}
