package org.afterglow.emulation.internal.syntax;

import org.afterglow.emulation.internal.command.Vocabulary;

/** Decodes UTF-8, however it is split. Each maximal ill-formed part becomes one U+FFFD. */
final class Utf8Decoder {
  private static final int REPLACEMENT = 0xFFFD;
  private static final int FIRST_PRINTABLE = 0xA0;

  private final TextSink sink;
  private final Vocabulary vocabulary;
  private final int[] decoded = new int[TextRuns.MAX_LENGTH + 1];
  private int count;
  private int codePoint;
  private int missing;
  private int lowest;
  private int highest;

  Utf8Decoder(TextSink sink, Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
    this.sink = sink;
  }

  static int bytesAfter(int lead) {
    return lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
  }

  boolean isInCharacter() {
    return missing > 0;
  }

  /** Takes a byte of 0x80 or more. C1 controls are dropped. */
  void accept(int code) {
    decode(code);
    flush();
  }

  /** The same for a run of them, up to one that may be a control. Gives the index of the next. */
  int read(byte[] bytes, int from, int to) {
    int limit = Math.min(to, from + TextRuns.MAX_LENGTH);
    int at = from;
    do {
      decode(bytes[at++] & 0xFF);
    } while (at < limit && (bytes[at] & 0xFF) >= (missing > 0 ? 0x80 : FIRST_PRINTABLE));
    flush();
    return at;
  }

  private void decode(int code) {
    if (missing > 0 && code >= lowest && code <= highest) {
      codePoint = codePoint << 6 | code & 0x3F;
      lowest = 0x80;
      highest = 0xBF;
      if (--missing == 0 && codePoint >= FIRST_PRINTABLE) {
        print(codePoint);
      } else if (missing == 0) {
        vocabulary.unknown();
      }
    } else {
      cutShort();
      start(code);
    }
  }

  /** Ends a character that an ASCII byte has cut short. */
  void interrupt() {
    if (missing > 0) {
      cutShort();
      flush();
    }
  }

  private void cutShort() {
    if (missing > 0) {
      missing = 0;
      vocabulary.trace().leave(1);
      print(REPLACEMENT);
    }
  }

  private void start(int lead) {
    if (lead < 0xC2 || lead > 0xF4) {
      print(REPLACEMENT);
      return;
    }
    missing = bytesAfter(lead);
    codePoint = lead & 0x3F >> missing;
    // These bounds on the second byte rule out overlong forms, surrogates and values past U+10FFFF.
    lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    highest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
  }

  private void print(int character) {
    vocabulary.text(character);
    decoded[count++] = character;
  }

  private void flush() {
    if (count > 0) {
      sink.print(decoded, count);
      count = 0;
    }
  }
}
