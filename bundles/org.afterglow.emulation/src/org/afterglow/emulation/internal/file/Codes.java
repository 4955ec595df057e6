package org.afterglow.emulation.internal.file;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.afterglow.support.codes.Ascii;

/** Looks into a plot's bytes the way a 4014 does: without the parity bit, and past padding. */
final class Codes {
  private static final int PRINTABLE_BITS = 0x60;
  private static final int SAMPLE_BYTES = 256;

  private static final long BIT_6 = 0x4040_4040_4040_4040L;
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Codes() {}

  /** The code at an index, or -1 past the end. */
  static int at(byte[] bytes, int index) {
    return index < bytes.length ? bytes[index] & 0x7F : -1;
  }

  /** The index of the first control at or after an index, or the length if there is none. */
  static int nextControl(byte[] bytes, int from) {
    int at = from;
    while (at + Long.BYTES <= bytes.length && arePrintable((long) LONGS.get(bytes, at))) {
      at += Long.BYTES;
    }
    while (at < bytes.length && (bytes[at] & PRINTABLE_BITS) != 0) {
      at++;
    }
    return at;
  }

  private static boolean arePrintable(long eight) {
    return ((eight | eight << 1) & BIT_6) == BIT_6;
  }

  static boolean isPadding(int code) {
    return code == Ascii.NUL || code == Ascii.SYN;
  }

  /** The bytes without bit 7, if that is a parity bit: even, odd or always set. */
  static byte[] withoutParity(byte[] bytes) {
    int count = 0;
    int high = 0;
    int odd = 0;
    for (int at = 0; at < Math.min(bytes.length, SAMPLE_BYTES); at++) {
      if (bytes[at] != Ascii.NUL) {
        count++;
        high += bytes[at] < 0 ? 1 : 0;
        odd += Integer.bitCount(bytes[at] & 0xFF) % 2;
      }
    }
    if (high == 0 || high != count && odd != count && odd != 0) {
      return bytes;
    }
    byte[] plain = new byte[bytes.length];
    for (int at = 0; at < bytes.length; at++) {
      plain[at] = (byte) at(bytes, at);
    }
    return plain;
  }

  /** The bytes without their padding, if they start with any. */
  static Optional<byte[]> withoutPadding(byte[] bytes) {
    if (IntStream.range(0, Math.min(bytes.length, SAMPLE_BYTES))
        .noneMatch(at -> isPadding(bytes[at]))) {
      return Optional.empty();
    }
    byte[] plain = new byte[bytes.length];
    int length = 0;
    for (byte code : bytes) {
      plain[length] = code;
      length += isPadding(code) ? 0 : 1;
    }
    return Optional.of(Arrays.copyOf(plain, length));
  }

  /** The index after the first of the sequences that stands at an index, or -1 if none does. */
  static int match(byte[] bytes, int index, List<String> sequences) {
    for (int i = 0; i < sequences.size(); i++) {
      String sequence = sequences.get(i);
      int next = index;
      int matched = 0;
      while (matched < sequence.length()
          && (at(bytes, next) == sequence.charAt(matched) || isPadding(at(bytes, next)))) {
        matched += isPadding(at(bytes, next++)) ? 0 : 1;
      }
      if (matched == sequence.length()) {
        return next;
      }
    }
    return -1;
  }
}
