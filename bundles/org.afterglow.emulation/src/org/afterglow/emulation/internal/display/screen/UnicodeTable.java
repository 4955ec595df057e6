package org.afterglow.emulation.internal.display.screen;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;

/**
 * What the screen needs to know of each code point. The JDK's own tables are as old as the JDK, so
 * {@code releng/unicode} writes a current one. It is read when text first needs it.
 */
final class UnicodeTable {
  /** A character's part in a grapheme cluster: its break property in Unicode's annex 29. */
  enum Part {
    OTHER,
    CONTROL,
    PREPEND,
    SPACING_MARK,
    EXTEND,
    /** Extends a cluster, but ends a conjunct. */
    NON_JOINER,
    ZWJ,
    /** Extends a cluster, and ties the next consonant to it. */
    LINKER,
    /** Ties the next consonant to itself. */
    LINKING_LETTER,
    CONSONANT,
    /** Extended_Pictographic. */
    PICTURE,
    REGIONAL_INDICATOR,
    /** Hangul's leading, vowel and trailing jamo. */
    L,
    V,
    T,
    SYLLABLE
  }

  private static final String FILE =
      UnicodeTable.class.getPackageName().replace('.', '/') + "/unicode.txt";
  private static final int WIDTH_BITS = 2;
  private static final Part[] PARTS = Part.values();
  private static final byte[] ENTRIES = read();

  private UnicodeTable() {}

  static int width(int codePoint) {
    return ENTRIES[codePoint] & (1 << WIDTH_BITS) - 1;
  }

  static Part part(int codePoint) {
    return PARTS[ENTRIES[codePoint] >> WIDTH_BITS];
  }

  private static byte[] read() {
    byte[] entries = new byte[Character.MAX_CODE_POINT + 1];
    try (InputStream in =
        Objects.requireNonNull(UnicodeTable.class.getModule().getResourceAsStream(FILE))) {
      String[] lines = new String(in.readAllBytes(), StandardCharsets.US_ASCII).split("\n");
      int end = entries.length;
      for (int i = lines.length - 1; end > 0; i--) {
        String[] words = lines[i].strip().split(" ");
        int start = Integer.parseInt(words[0], 16);
        int entry = Part.valueOf(words[2]).ordinal() << WIDTH_BITS | Integer.parseInt(words[1]);
        Arrays.fill(entries, start, end, (byte) entry);
        end = start;
      }
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
    return entries;
  }
}
