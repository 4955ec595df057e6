package org.afterglow.emulation.internal.file;

import java.util.List;
import org.afterglow.emulation.internal.support.Ascii;

/** Looks into a plot's bytes the way a 4014 does: without the parity bit, and past padding. */
final class Codes {
  private Codes() {}

  /** The code at an index, or -1 past the end. */
  static int at(byte[] bytes, int index) {
    return index < bytes.length ? bytes[index] & 0x7F : -1;
  }

  static boolean isPadding(int code) {
    return code == Ascii.NUL || code == Ascii.SYN;
  }

  /** The index after the first of the sequences that stands at an index, or -1 if none does. */
  static int match(byte[] bytes, int index, List<String> sequences) {
    for (String sequence : sequences) {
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
