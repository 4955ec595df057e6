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
    if (value < 0) {
      buffer[length++] = '-';
    }
    int rest = Math.abs(value);
    for (int scale = rest; scale >= 10; scale /= 10) {
      length++;
    }
    int at = length++;
    do {
      buffer[at--] = (byte) ('0' + rest % 10);
      rest /= 10;
    } while (rest > 0);
    return this;
  }

  /** A number of hundredths as a decimal, without a fraction if it has none. */
  AsciiOut hundredths(int value) {
    int fraction = Math.abs(value % 100);
    if (value < 0 && value > -100) {
      put('-');
    }
    whole(value / 100);
    if (fraction != 0) {
      put('.').put((char) ('0' + fraction / 10));
      if (fraction % 10 != 0) {
        put((char) ('0' + fraction % 10));
      }
    }
    return this;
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
