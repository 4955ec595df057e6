package org.afterglow.emulation.trace;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** The parts of an entry for people. Nothing that a host sent can act on what shows them. */
public final class TraceText {
  private static final String CONTROLS = "\r\n\t\033\\";
  private static final String LETTERS = "rnte\\";
  private static final HexFormat HEX = HexFormat.of();

  private TraceText() {}

  /** The mnemonic and the plain name, marked if the model ignored the command. */
  public static String title(TraceEntry entry) {
    CommandName name = entry.name();
    String title = name.mnemonic().isEmpty() ? name.plain() : name.mnemonic() + " " + name.plain();
    boolean ignored = entry.kind() == TraceEntry.Kind.UNKNOWN && !name.syntax().isEmpty();
    return ignored ? "Unknown: " + title : title;
  }

  /** Such as {@code row=2 column=5}, or {@code extent=2 (all)}. */
  public static String arguments(TraceEntry entry) {
    StringBuilder text = new StringBuilder();
    for (Argument argument : entry.arguments()) {
      text.append(text.isEmpty() ? "" : " ");
      text.append(entry.kind() == TraceEntry.Kind.TEXT ? "" : argument.name() + "=");
      text.append(argument.isNumber() ? argument.value() : quoted(argument.value()));
      text.append(argument.meaning().isEmpty() ? "" : " (" + argument.meaning() + ")");
    }
    return text.toString();
  }

  /** At most so many of its bytes, {@link #escaped}; then how many there are, if more. */
  public static String bytes(TraceEntry entry, int most) {
    String shown = first(entry, most);
    String text = escaped(shown);
    return shown.length() < entry.length() ? text + "... (" + entry.length() + " bytes)" : text;
  }

  /** At most so many of its bytes, as {@code 1b 5b 48}. */
  public static String hex(TraceEntry entry, int most) {
    String shown = first(entry, most);
    String text = HexFormat.ofDelimiter(" ").formatHex(shown.getBytes(StandardCharsets.ISO_8859_1));
    return shown.length() < entry.length() ? text + " ..." : text;
  }

  private static String first(TraceEntry entry, int most) {
    return entry.bytes().substring(0, Math.min(most, entry.bytes().length()));
  }

  /**
   * Bytes as {@code printf} and {@code --set} read them: {@code \e}, {@code \r}, {@code \x1d}. A
   * space at either end is escaped too, so that it shows.
   */
  public static String escaped(String bytes) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < bytes.length(); i++) {
      char code = bytes.charAt(i);
      boolean outerSpace = code == ' ' && (i == 0 || i == bytes.length() - 1);
      append(code, code >= ' ' && code <= '~' && !outerSpace, text);
    }
    return text.toString();
  }

  private static String quoted(String value) {
    StringBuilder text = new StringBuilder("\"");
    value.codePoints().forEach(code -> append(code, isVisible(code), text));
    return text.append('"').toString();
  }

  /** Not a control, a line break, or a mark that turns the text round. */
  private static boolean isVisible(int code) {
    return switch (Character.getType(code)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR,
          Character.SURROGATE ->
          false;
      default -> true;
    };
  }

  private static void append(int code, boolean visible, StringBuilder text) {
    int named = CONTROLS.indexOf(code);
    if (named >= 0) {
      text.append('\\').append(LETTERS.charAt(named));
    } else if (visible) {
      text.appendCodePoint(code);
    } else if (code <= 0xFF) {
      text.append("\\x").append(HEX.toHexDigits((byte) code));
    } else {
      text.append("\\u{").append(Integer.toHexString(code)).append('}');
    }
  }
}
