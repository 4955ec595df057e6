package org.afterglow.emulation.plot;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Square pixels that a host sent, as indexes into a palette. It never changes. Colours are
 * 0xAARRGGBB, and either opaque or {@link #CLEAR}. Rows count from the top.
 */
public final class PlotImage {
  /** The colour of a pixel that lets what is under it show. */
  public static final int CLEAR = 0;

  public static final int MAX_SIDE = 16_384;
  public static final int MAX_PIXELS = 1 << 25;

  private static final int ARRAY_BYTES = 24;

  private final int width;
  private final char[][] rows;
  private final int[] palette;

  /**
   * Keeps the arrays, which must not change afterwards. A row may stand there several times, and
   * one that is shorter than the width goes on with index 0.
   */
  public PlotImage(int width, char[][] rows, int[] palette) {
    if (width < 1 || rows.length < 1 || palette.length < 1) {
      throw new IllegalArgumentException("empty image");
    }
    this.width = width;
    this.rows = rows;
    this.palette = palette;
  }

  /** Takes each pixel's colour from its x and y. Colours after the 65,536th get that one. */
  public static PlotImage of(int width, int height, IntBinaryOperator colors) {
    Map<Integer, Character> indexes = new HashMap<>(Map.of(CLEAR, (char) 0));
    char[][] rows = new char[height][width];
    int last = CLEAR;
    char index = 0;
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int color = colors.applyAsInt(x, y);
        if (color != last) {
          last = color;
          if (indexes.size() <= Character.MAX_VALUE) {
            indexes.putIfAbsent(color, (char) indexes.size());
          }
          index = indexes.getOrDefault(color, Character.MAX_VALUE);
        }
        rows[y][x] = index;
      }
    }
    int[] palette = new int[indexes.size()];
    indexes.forEach((color, at) -> palette[at] = color);
    return new PlotImage(width, rows, palette);
  }

  /** Whether an image of this size is within the limits. */
  public static boolean fits(long width, long height) {
    return width <= MAX_SIDE && height <= MAX_SIDE && width * height <= MAX_PIXELS;
  }

  /** How bright a colour looks, from 0 to 255. */
  public static int brightness(int color) {
    return 77 * (color >> 16 & 0xFF) + 150 * (color >> 8 & 0xFF) + 29 * (color & 0xFF) >> 8;
  }

  public int width() {
    return width;
  }

  public int height() {
    return rows.length;
  }

  /** It may have colours that no pixel has. */
  public int[] palette() {
    return palette.clone();
  }

  /** Outside the image all is clear. */
  public int color(int x, int y) {
    if (x < 0 || x >= width || y < 0 || y >= rows.length) {
      return CLEAR;
    }
    char[] row = rows[y];
    return palette[x < row.length ? row[x] : 0];
  }

  /** Copies a row's indexes into the start of an array. */
  public void indexes(int y, char[] target) {
    int stored = Math.min(width, rows[y].length);
    System.arraycopy(rows[y], 0, target, 0, stored);
    Arrays.fill(target, stored, width, (char) 0);
  }

  /** How many pixels of a range of its columns are not clear; {@code to} is exclusive. */
  public int opaquePixels(int from, int to) {
    int count = 0;
    int inRow = 0;
    for (int y = 0; y < rows.length; y++) {
      char[] row = rows[y];
      if (y == 0 || row != rows[y - 1]) {
        int stored = Math.max(from, Math.min(to, row.length));
        inRow = palette[0] == CLEAR ? 0 : to - stored;
        for (int x = from; x < stored; x++) {
          inRow += palette[row[x]] >>> Integer.SIZE - 1;
        }
      }
      count += inRow;
    }
    return count;
  }

  /** Whether the palette has no clear colour. */
  public boolean isOpaque() {
    return Arrays.stream(palette).noneMatch(color -> color == CLEAR);
  }

  /** Some of the rows, in the same memory; {@code to} is exclusive. */
  public PlotImage strip(int from, int to) {
    return new PlotImage(width, Arrays.copyOfRange(rows, from, to), palette);
  }

  /** The same pixels with each colour of the palette changed. */
  public PlotImage recolored(IntUnaryOperator change) {
    return new PlotImage(width, rows, Arrays.stream(palette).map(change).toArray());
  }

  /** About how much memory it takes. */
  public long bytes() {
    long bytes = (long) Integer.BYTES * (palette.length + rows.length) + 4 * ARRAY_BYTES;
    for (int y = 0; y < rows.length; y++) {
      if (y == 0 || rows[y] != rows[y - 1]) {
        bytes += ARRAY_BYTES + (long) Character.BYTES * rows[y].length;
      }
    }
    return bytes;
  }

  /** Images are equal if their pixels have the same colours. */
  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof PlotImage image) || width != image.width || height() != image.height()) {
      return false;
    }
    boolean samePalette = Arrays.equals(palette, image.palette);
    for (int y = 0; y < rows.length; y++) {
      if (!(samePalette && Arrays.equals(rows[y], image.rows[y])) && !looksAlike(image, y)) {
        return false;
      }
    }
    return true;
  }

  private boolean looksAlike(PlotImage image, int y) {
    for (int x = 0; x < width; x++) {
      if (color(x, y) != image.color(x, y)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    return (width * 31 + rows.length) * 31 + color(width / 2, rows.length / 2);
  }

  @Override
  public String toString() {
    return width + "x" + rows.length;
  }
}
