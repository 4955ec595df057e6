package org.afterglow.emulation.internal.language.tek;

import java.nio.charset.StandardCharsets;
import java.util.function.IntConsumer;
import org.afterglow.support.codes.Ascii;

/**
 * Finds UTF-8 in labels. Bit 7 may also be parity, and then the same bytes can be well-formed UTF-8
 * by chance. So a label counts as UTF-8 only once the stream has shown that it has no parity.
 */
final class LabelDecoder {
  private static final int REPLACEMENT = 0xFFFD;
  private static final int LONGEST = 4;

  private final IntConsumer letters;
  private final IntConsumer plainCodes;
  private final byte[] held = new byte[LONGEST];
  private int count;
  private int wanted;
  private boolean notEven;
  private boolean notOddOrMarked;

  /** Bytes that turn out not to be UTF-8 go to {@code plainCodes}, without bit 7. */
  LabelDecoder(IntConsumer letters, IntConsumer plainCodes) {
    this.letters = letters;
    this.plainCodes = plainCodes;
  }

  void expectUtf8() {
    notEven = true;
    notOddOrMarked = true;
  }

  boolean hasNoParity() {
    return notEven && notOddOrMarked;
  }

  /** False if the byte is no part of a UTF-8 character. */
  boolean takes(int octet, boolean inLabel) {
    if (count > 0 && (octet & 0xC0) == 0x80) {
      held[count++] = (byte) octet;
      if (count == wanted) {
        finish();
      }
      return true;
    }
    if (count > 0) {
      giveUp();
    }
    if (octet <= Ascii.DEL) {
      boolean odd = (Integer.bitCount(octet) & 1) != 0;
      notEven |= odd;
      notOddOrMarked |= !odd && octet != Ascii.NUL; // Padding may be added after the parity.
    } else if (inLabel && hasNoParity() && octet >= 0xC2 && octet <= 0xF4) {
      held[count++] = (byte) octet;
      wanted = octet < 0xE0 ? 2 : octet < 0xF0 ? 3 : LONGEST;
      return true;
    } else {
      suspectParity();
    }
    return false;
  }

  private void finish() {
    int codePoint = new String(held, 0, count, StandardCharsets.UTF_8).codePointAt(0);
    if (codePoint == REPLACEMENT && (held[0] & 0xFF) != 0xEF) {
      giveUp();
    } else {
      count = 0;
      letters.accept(Character.isISOControl(codePoint) ? REPLACEMENT : codePoint);
    }
  }

  private void giveUp() {
    int end = count;
    count = 0;
    suspectParity();
    for (int at = 0; at < end; at++) {
      plainCodes.accept(held[at] & 0x7F);
    }
  }

  private void suspectParity() {
    notEven = false;
    notOddOrMarked = false;
  }
}
