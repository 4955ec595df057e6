package org.afterglow.hardcopy.internal.render;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The coverage of short strokes of one width, each worked out once. Like the glyphs of a font, they
 * are placed to a quarter of a pixel.
 *
 * <p>A stamp is a row of entries, each two words: where a strip of eight pixels lies from the
 * stroke's upper end, and the strip's coverage, seven bits in a byte.
 */
final class Stamps {
  static final int QUARTER_BITS = 2;

  /** The farthest that a stamped stroke goes along either axis, in quarters of a pixel. */
  static final int LONGEST = 16 << QUARTER_BITS;

  /** Wider strokes would make too many entries. */
  static final float WIDEST_REACH = 4;

  private static final int PHASES = 1 << QUARTER_BITS;
  private static final int PHASE = PHASES - 1;
  private static final int ACROSS = 2 * LONGEST + 1;

  private final int stride;
  private final float reach;
  private final long[] @Nullable [] known = new long[(LONGEST + 1) * ACROSS * PHASES * PHASES][];

  /** The stride is the number of pixels from one row of the target to the next. */
  Stamps(int stride, float reach) {
    this.stride = stride;
    this.reach = reach;
  }

  float reach() {
    return reach;
  }

  /** All in quarters of a pixel; {@code dy} is not negative. */
  long[] of(int x, int y, int dx, int dy) {
    int key = ((dy * ACROSS + dx + LONGEST) * PHASES + (y & PHASE)) * PHASES + (x & PHASE);
    long[] stamp = known[key];
    if (stamp == null) {
      stamp = make(pixels(x & PHASE), pixels(y & PHASE), pixels(dx), pixels(dy));
      known[key] = stamp;
    }
    return stamp;
  }

  private static float pixels(int quarters) {
    return (float) quarters / PHASES;
  }

  private long[] make(float x, float y, float dx, float dy) {
    int rim = (int) reach;
    int left = (int) Math.min(0, dx) - rim - 1;
    int right = (int) Math.max(0, dx) + rim + 2;
    int bottom = (int) dy + rim + 2;
    float inverse = Capsule.inverse(dx, dy);
    long[] stamp = new long[2 * (bottom + rim + 1) * ((right - left) / Long.BYTES + 1)];
    int length = 0;
    for (int row = -rim; row <= bottom; row++) {
      int first = Integer.MIN_VALUE;
      for (int column = left; column <= right; column++) {
        long coverage = Capsule.coverage(column - x, row - y, dx, dy, inverse, reach) >> 1;
        if (coverage > 0) {
          if (column >= first + Long.BYTES) {
            first = column;
            stamp[length] = (long) row * stride + column;
            length += 2;
          }
          stamp[length - 1] |= coverage << Byte.SIZE * (column - first);
        }
      }
    }
    return Arrays.copyOf(stamp, length);
  }
}
