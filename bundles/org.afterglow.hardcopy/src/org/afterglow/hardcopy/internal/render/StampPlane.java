package org.afterglow.hardcopy.internal.render;

/**
 * Gathers the short strokes of one ink and width, eight pixels at a step. A dense plot is mostly
 * such strokes, and goes over each pixel many times.
 */
final class StampPlane {
  /** Takes the coverage, up to 255, that the strokes left on a pixel. */
  @FunctionalInterface
  interface Target {
    void cover(int row, int column, int coverage);
  }

  private static final long TOP_BITS = 0x8080_8080_8080_8080L;
  private static final int WORD_BITS = 3;
  private static final int QUARTERS = 1 << Stamps.QUARTER_BITS;

  /** Keeps a stamp, with its reach, inside the plane. */
  private static final int RIM = 2 * Long.BYTES + (Stamps.LONGEST >> Stamps.QUARTER_BITS);

  /** So few strokes are found again by a list, which makes a change of ink cost little. */
  private static final int MAX_LISTED = 1 << 14;

  /** So many strokes come between two searches for tiles that have become solid. */
  private static final int SURVEY_STROKES = 1 << 17;

  private final int width;
  private final int height;
  private final int stride;
  private final long[] words;
  private final long[][] pressed = new long[MAX_LISTED][];
  private final int[] origins = new int[MAX_LISTED];

  /** A tile is eight rows of one word. */
  private final boolean[] solidTiles;

  private boolean mostlySolid;
  private int count;
  private Stamps stamps;

  StampPlane(int width, int height, float reach) {
    this.width = width;
    this.height = height;
    // An odd number of words keeps rows from competing for one place in the cache.
    stride = (width + 2 * RIM + Long.BYTES >> WORD_BITS | 1) << WORD_BITS;
    words = new long[(stride >> WORD_BITS) * (height + 2 * RIM)];
    solidTiles = new boolean[(stride >> WORD_BITS) * ((height + 2 * RIM >> WORD_BITS) + 1)];
    stamps = new Stamps(stride, reach);
  }

  /** Sets the width of the strokes that follow. */
  void use(float reach) {
    if (reach != stamps.reach()) {
      stamps = new Stamps(stride, reach);
    }
  }

  /** A place in pixels as {@link #add} takes it. It is exact to an eighth of a pixel. */
  static int quarters(double pixels) {
    return (int) ((pixels + RIM) * QUARTERS + 0.5);
  }

  /** False if the stroke is too long, or too far outside. */
  boolean add(int x1, int y1, int x2, int y2) {
    // Which end is the upper one comes at random, so it is found without a branch.
    int swap = y2 - y1 >> 31;
    int dx = (x2 - x1 ^ swap) - swap;
    int dy = (y2 - y1 ^ swap) - swap;
    int x = x1 + (x2 - x1 & swap);
    int y = y1 + (y2 - y1 & swap);
    int column = (x >> Stamps.QUARTER_BITS) - RIM + Long.BYTES;
    int row = (y >> Stamps.QUARTER_BITS) - RIM + Long.BYTES;
    int tooLong = Stamps.LONGEST - dy | Stamps.LONGEST - dx | Stamps.LONGEST + dx;
    if ((tooLong | column | row | width + Long.BYTES - column | height + Long.BYTES - row) < 0) {
      return false;
    }
    if (mostlySolid && isSolid(dx < 0 ? x + dx : x, y, dx < 0 ? x : x + dx, y + dy)) {
      return true;
    }
    long[] stamp = stamps.of(x, y, dx, dy);
    int origin = (y >> Stamps.QUARTER_BITS) * stride + (x >> Stamps.QUARTER_BITS);
    press(stamp, origin);
    if (count < MAX_LISTED) {
      pressed[count] = stamp;
      origins[count] = origin;
    }
    if ((++count & SURVEY_STROKES - 1) == 0) {
      survey();
    }
    return true;
  }

  /** Whether the tiles are solid that a stroke with these bounds, in quarters, can reach. */
  private boolean isSolid(int left, int top, int right, int bottom) {
    int reach = (int) (stamps.reach() * QUARTERS);
    int shift = Stamps.QUARTER_BITS + WORD_BITS;
    boolean solid = true;
    for (int row = top - reach >> shift; row <= bottom + reach >> shift; row++) {
      for (int column = left - reach >> shift; column <= right + reach >> shift; column++) {
        solid &= solidTiles[row * (stride >> WORD_BITS) + column];
      }
    }
    return solid;
  }

  /** Asking about each stroke pays only once a good part of the tiles is solid. */
  private void survey() {
    int across = stride >> WORD_BITS;
    int solid = 0;
    for (int first = 0; first + Long.BYTES * across <= words.length; first += Long.BYTES * across) {
      for (int column = 0; column < across; column++) {
        int row = 0;
        while (row < Long.BYTES && words[first + row * across + column] == ~TOP_BITS) {
          row++;
        }
        solidTiles[first / Long.BYTES + column] = row == Long.BYTES;
        solid += row / Long.BYTES;
      }
    }
    mostlySolid = solid > solidTiles.length / 4;
  }

  private void press(long[] stamp, int origin) {
    long[] plane = words;
    for (int at = 0; at < stamp.length; at += 2) {
      int pixel = origin + (int) stamp[at];
      int index = pixel >> WORD_BITS;
      int shift = pixel << WORD_BITS; // Java shifts by the low six bits.
      long strip = stamp[at + 1];
      plane[index] = greater(plane[index], strip << shift);
      plane[index + 1] = greater(plane[index + 1], strip >>> 1 >>> ~shift);
    }
  }

  /** The greater of each pair of bytes, whose top bits are clear. */
  private static long greater(long a, long b) {
    long excess = (a | TOP_BITS) - b;
    long wins = excess & TOP_BITS;
    return b + (excess & wins - (wins >>> 7));
  }

  /** Hands over what has gathered, and starts afresh. */
  void drain(Target target) {
    if (count > MAX_LISTED) {
      for (int index = 0; index < words.length; index++) {
        drain(index, target);
      }
    } else {
      for (int stroke = 0; stroke < count; stroke++) {
        long[] stamp = pressed[stroke];
        for (int at = 0; at < stamp.length; at += 2) {
          int index = origins[stroke] + (int) stamp[at] >> WORD_BITS;
          if ((words[index] | words[index + 1]) != 0) {
            drain(index, target);
            drain(index + 1, target);
          }
        }
      }
    }
    count = 0;
    mostlySolid = false;
  }

  private void drain(int index, Target target) {
    long strip = words[index];
    if (strip == 0) {
      return;
    }
    words[index] = 0;
    int row = (index << WORD_BITS) / stride - RIM;
    int column = (index << WORD_BITS) - (row + RIM) * stride - RIM;
    for (; strip != 0 && row >= 0 && row < height; column++, strip >>>= Byte.SIZE) {
      int half = (int) strip & 0xFF;
      if (half != 0 && column >= 0 && column < width) {
        target.cover(row, column, half << 1 | half >> 6);
      }
    }
  }
}
