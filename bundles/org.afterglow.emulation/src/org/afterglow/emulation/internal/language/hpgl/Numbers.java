package org.afterglow.emulation.internal.language.hpgl;

import java.math.BigDecimal;
import java.util.Arrays;

/** The numeric parameters of one instruction. */
final class Numbers {
  /** The largest value. A larger one counts as this. */
  static final double MAX = 1 << 30;

  /** Enough for the largest raster fill; further ones are dropped. */
  private static final int MAX_COUNT = 1 << 16;

  private double[] values = new double[16];
  private int count;

  /** As the plotter writes it, with no more decimals than it needs. */
  static String text(double number, int decimals) {
    long scaled = Math.round(Math.max(-MAX, Math.min(number, MAX)) * Math.pow(10, decimals));
    return BigDecimal.valueOf(scaled, decimals).stripTrailingZeros().toPlainString();
  }

  void clear() {
    count = 0;
  }

  void add(double value) {
    if (count < MAX_COUNT) {
      if (count == values.length) {
        values = Arrays.copyOf(values, 2 * count);
      }
      values[count++] = value;
    }
  }

  int count() {
    return count;
  }

  /** 0 if it is left out. */
  double get(int index) {
    return get(index, 0);
  }

  double get(int index, double absent) {
    return index < count ? values[index] : absent;
  }

  int whole(int index, int absent) {
    return (int) get(index, absent);
  }

  double within(int index, double absent, double least, double most) {
    return Math.max(least, Math.min(get(index, absent), most));
  }

  double[] from(int index) {
    return Arrays.copyOfRange(values, Math.min(index, count), count);
  }
}
