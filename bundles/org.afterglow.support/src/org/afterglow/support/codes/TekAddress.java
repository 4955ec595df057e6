package org.afterglow.support.codes;

/** Writes a 12-bit Tek address. */
public final class TekAddress {
  private TekAddress() {}

  /** All five bytes, so that it does not depend on the address before it. */
  public static void append(StringBuilder codes, int x, int y) {
    codes
        .append((char) (' ' | y >> 7))
        .append((char) ('`' | (y & 3) << 2 | x & 3))
        .append((char) ('`' | y >> 2 & 0x1F));
    codes.append((char) (' ' | x >> 7)).append((char) ('@' | x >> 2 & 0x1F));
  }
}
