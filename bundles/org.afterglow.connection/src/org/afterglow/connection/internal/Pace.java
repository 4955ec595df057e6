package org.afterglow.connection.internal;

import org.afterglow.emulation.setup.ConnectionSettings;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.codes.Ascii;

/** The pauses that a slow host needs after each character and each line. */
record Pace(int characterMillis, int lineMillis) {
  static final Pace NONE = new Pace(0, 0);

  /** Small enough that a long paste can be cancelled between two pieces. */
  private static final int MAX_PIECE = 4096;

  static Pace of(Settings settings) {
    return new Pace(
        settings.get(ConnectionSettings.CHARACTER_DELAY),
        settings.get(ConnectionSettings.LINE_DELAY));
  }

  /** The end of the bytes that may leave together. */
  int pieceEnd(byte[] bytes, int from) {
    int end = from + 1;
    while (end < bytes.length
        && millisBefore(bytes, end) == 0
        && (end - from < MAX_PIECE || splitsLineEnd(bytes, end))) {
      end++;
    }
    return end;
  }

  /** The pause between the byte before an index and whatever comes next. */
  int millisBefore(byte[] bytes, int index) {
    boolean lineEnded =
        bytes[index - 1] == Ascii.LF
            || bytes[index - 1] == Ascii.CR && !splitsLineEnd(bytes, index);
    return characterMillis + (lineEnded ? lineMillis : 0);
  }

  private static boolean splitsLineEnd(byte[] bytes, int index) {
    return index < bytes.length && bytes[index - 1] == Ascii.CR && bytes[index] == Ascii.LF;
  }
}
