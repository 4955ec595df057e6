package org.afterglow.hardcopy.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.ByteOrder;

/** Writes ASCII words and numbers quickly. Surfaces cannot throw, so a failure is unchecked. */
final class AsciiOut {
  private static final int LONGEST_NUMBER = 24;
  private static final int LENGTH_SHIFT = 56;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** Steps of less than this are written from a table. */
  private static final int SMALL = 128;

  /** For each small step, a space and the number, with their length in the top byte. */
  private static final long[] STEPS = smallSteps();

  private static final int PLACES = 1 << 14;

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int length;

  /** Like the steps, each place that has been written, with its space after it. */
  private final long[] places = new long[PLACES];

  AsciiOut(OutputStream out) {
    this.out = out;
  }

  private static long[] smallSteps() {
    long[] steps = new long[2 * SMALL];
    for (int i = 0; i < steps.length; i++) {
      steps[i] = word(" ".concat(Integer.toString(i - SMALL)));
    }
    return steps;
  }

  private static long word(String text) {
    long word = 0;
    for (int at = text.length() - 1; at >= 0; at--) {
      word = word << Byte.SIZE | text.charAt(at);
    }
    return (long) text.length() << LENGTH_SHIFT | word;
  }

  AsciiOut put(char character) {
    if (length == buffer.length) {
      flush();
    }
    buffer[length++] = (byte) character;
    return this;
  }

  AsciiOut put(String ascii) {
    for (int i = 0; i < ascii.length(); i++) {
      put(ascii.charAt(i));
    }
    return this;
  }

  AsciiOut whole(int value) {
    if (length + LONGEST_NUMBER > buffer.length) {
      flush();
    }
    // Signs and leading digits come at random. They are always stored, and kept without a branch.
    byte[] bytes = buffer;
    int sign = value >> 31;
    int size = (value ^ sign) - sign;
    int tens = tenth(size);
    int at = length;
    bytes[at] = '-';
    at -= sign;
    if (tens >= 10) {
      length = at;
      at = whole(tens).length;
    } else {
      bytes[at] = (byte) ('0' + tens);
      at += -tens >>> 31;
    }
    bytes[at] = (byte) ('0' + size - tens * 10);
    length = at + 1;
    return this;
  }

  /**
   * The step to each point from the one before it, with y downwards, and a space before each
   * number.
   */
  void steps(int[] points, int from, int to) {
    for (int at = from; at < to; at += 2) {
      int right = points[at] - points[at - 2] + SMALL;
      int down = points[at - 1] - points[at + 1] + SMALL;
      if (((right | down) & -2 * SMALL) == 0 && length + LONGEST_NUMBER <= buffer.length) {
        int middle = length + (int) (STEPS[right] >>> LENGTH_SHIFT);
        LONGS.set(buffer, length, STEPS[right]);
        LONGS.set(buffer, middle, STEPS[down]);
        length = middle + (int) (STEPS[down] >>> LENGTH_SHIFT);
      } else {
        put(' ').whole(right - SMALL).put(' ').whole(down - SMALL);
      }
    }
  }

  /** A line for each point: its x, its y, and an operator. */
  void pairs(int[] points, int from, int to, char operator) {
    for (int at = from; at < to; at += 2) {
      int x = points[at];
      int y = points[at + 1];
      if (((x | y) & -PLACES) == 0 && length + LONGEST_NUMBER <= buffer.length) {
        long first = places[x] == 0 ? learn(x) : places[x];
        long second = places[y] == 0 ? learn(y) : places[y];
        int middle = length + (int) (first >>> LENGTH_SHIFT);
        int end = middle + (int) (second >>> LENGTH_SHIFT);
        LONGS.set(buffer, length, first);
        LONGS.set(buffer, middle, second);
        buffer[end] = (byte) operator;
        buffer[end + 1] = '\n';
        length = end + 2;
      } else {
        whole(x).put(' ').whole(y).put(' ').put(operator).put('\n');
      }
    }
  }

  private long learn(int place) {
    places[place] = word(Integer.toString(place).concat(" "));
    return places[place];
  }

  /** A number of hundredths as a decimal, without a fraction if it has none. */
  AsciiOut hundredths(int value) {
    int sign = value >> 31;
    int size = (value ^ sign) - sign;
    int units = tenth(tenth(size));
    int fraction = size - units * 100;
    if (fraction == 0) {
      return whole((units ^ sign) - sign);
    }
    put(value < 0 ? "-" : "").whole(units).put('.').put((char) ('0' + fraction / 10));
    return fraction % 10 == 0 ? this : put((char) ('0' + fraction % 10));
  }

  /** Java's first compiler, which runs most of a short command, would really divide. */
  private static int tenth(int value) {
    return (int) (value * 0xCCCC_CCCDL >>> 35);
  }

  AsciiOut number(double value) {
    return hundredths((int) Math.round(value * 100));
  }

  /** Numbers to six places, each followed by a space. */
  AsciiOut exact(double... values) {
    for (double value : values) {
      put(BigDecimal.valueOf(value)
              .setScale(6, RoundingMode.HALF_UP)
              .stripTrailingZeros()
              .toPlainString())
          .put(' ');
    }
    return this;
  }

  void flush() {
    try {
      out.write(buffer, 0, length);
      length = 0;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
