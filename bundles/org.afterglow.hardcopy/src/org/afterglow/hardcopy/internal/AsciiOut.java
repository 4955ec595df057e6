package org.afterglow.hardcopy.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes ASCII words and numbers quickly. Surfaces cannot throw, so a failure is unchecked. */
final class AsciiOut {
  private static final int LONGEST_NUMBER = 24;

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int length;

  AsciiOut(OutputStream out) {
    this.out = out;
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
