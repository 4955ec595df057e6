import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.util.VersionInfo;
import java.util.Locale;

/**
 * Prints the table that the emulation's {@code UnicodeTable} class reads, from ICU's properties.
 */
public final class WriteUnicodeTable {
  private WriteUnicodeTable() {}

  public static void main(String[] arguments) {
    VersionInfo version = UCharacter.getUnicodeVersion();
    System.out.printf(
        Locale.ROOT,
        """
        # Written by releng/unicode from the Unicode Character Database %d.%d,
        # copyright Unicode, Inc., under the Unicode License v3.
        # A line holds from its code point up to the next line's: width, part in a grapheme cluster.
        """,
        version.getMajor(),
        version.getMinor());
    String previous = "";
    for (int code = 0; code <= Character.MAX_CODE_POINT; code++) {
      String entry = width(code) + " " + part(code);
      if (!entry.equals(previous)) {
        System.out.printf(Locale.ROOT, "%X %s\n", code, entry);
      }
      previous = entry;
    }
  }

  /** As glibc's wcwidth counts, since that is how most programs lay their text out. */
  private static int width(int code) {
    int type = UCharacter.getType(code);
    boolean joins =
        type == UCharacter.NON_SPACING_MARK
            || type == UCharacter.ENCLOSING_MARK
            || type == UCharacter.FORMAT
            || code >= 0x1160 && code <= 0x11FF
            || code >= 0xD7B0 && code <= 0xD7FF;
    boolean shows =
        code == 0xAD || UCharacter.hasBinaryProperty(code, UProperty.PREPENDED_CONCATENATION_MARK);
    if (joins && !shows) {
      return 0;
    }
    int eastAsian = UCharacter.getIntPropertyValue(code, UProperty.EAST_ASIAN_WIDTH);
    boolean wide =
        eastAsian == UCharacter.EastAsianWidth.WIDE
            || eastAsian == UCharacter.EastAsianWidth.FULLWIDTH
            || code >= 0x3248 && code <= 0x324F;
    return wide ? 2 : 1;
  }

  private static String part(int code) {
    String conjunct = name(code, UProperty.INDIC_CONJUNCT_BREAK);
    String part = name(code, UProperty.GRAPHEME_CLUSTER_BREAK);
    if (UCharacter.hasBinaryProperty(code, UProperty.EXTENDED_PICTOGRAPHIC)) {
      return "PICTURE";
    }
    if (conjunct.equals("CONSONANT")) {
      return conjunct;
    }
    if (conjunct.equals("LINKER")) {
      return part.equals("EXTEND") ? "LINKER" : "LINKING_LETTER";
    }
    return switch (part) {
      case "SPACINGMARK" -> "SPACING_MARK";
      case "CR", "LF" -> "CONTROL";
      case "LV", "LVT" -> "SYLLABLE";
      case "EXTEND" -> conjunct.equals("EXTEND") ? part : "NON_JOINER";
      default -> part;
    };
  }

  private static String name(int code, int property) {
    int value = UCharacter.getIntPropertyValue(code, property);
    return UCharacter.getPropertyValueName(property, value, UProperty.NameChoice.LONG)
        .toUpperCase(Locale.ROOT);
  }
}
