package org.afterglow.hardcopy.internal;

import java.util.Arrays;
import java.util.BitSet;

/** Writes a sixel string with square pixels, a row at a time. */
final class SixelBands {
  private static final int BAND_ROWS = 6;
  private static final byte[] UNUSED = {};

  private final AsciiOut out;
  private final int width;
  private final byte[][] planes;
  private final BitSet inBand = new BitSet();
  private int row;

  /** Pixels that are not set are {@code transparent}, or else left to the terminal. */
  SixelBands(AsciiOut out, int width, int height, int registers, boolean transparent) {
    this.out = out;
    this.width = width;
    planes = new byte[registers][];
    Arrays.fill(planes, UNUSED);
    out.put("\033P0;").whole(transparent ? 1 : 0).put(";8q\"1;1;").whole(width).put(';');
    out.whole(height);
  }

  /** Gives a register a colour as 0xRRGGBB. */
  void define(int register, int color) {
    out.put('#').whole(register).put(";2");
    for (int shift = 16; shift >= 0; shift -= 8) {
      out.put(';').whole(Math.round((color >> shift & 0xFF) / 2.55f));
    }
    planes[register] = new byte[width];
  }

  void startRow() {
    if (row == BAND_ROWS) {
      endBand();
      out.put('-');
    }
    row++;
  }

  void set(int x, int register) {
    planes[register][x] |= (byte) (1 << row - 1);
    inBand.set(register);
  }

  void finish() {
    endBand();
    out.put("\033\\").flush();
  }

  private void endBand() {
    inBand.stream().forEach(this::writePlane);
    inBand.clear();
    row = 0;
  }

  private void writePlane(int register) {
    byte[] plane = planes[register];
    out.put('#').whole(register);
    int from = 0;
    while (from < width) {
      int to = from + 1;
      while (to < width && plane[to] == plane[from]) {
        to++;
      }
      char sixel = (char) ('?' + plane[from]);
      if (to - from > 3) {
        out.put('!').whole(to - from).put(sixel);
      } else {
        for (int x = from; x < to; x++) {
          out.put(sixel);
        }
      }
      from = to;
    }
    out.put('$');
    Arrays.fill(plane, (byte) 0);
  }
}
