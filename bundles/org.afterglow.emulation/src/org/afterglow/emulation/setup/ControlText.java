package org.afterglow.emulation.setup;

import java.util.HexFormat;
import java.util.Optional;
import org.afterglow.support.codes.Ascii;

/**
 * ASCII text that may hold control characters. These are written {@code \r}, {@code \n}, {@code
 * \t}, {@code \e} or {@code \xHH}, and a backslash as {@code \\}.
 */
public record ControlText(int maxLength) implements SettingType<String> {
  private static final String CONTROLS = "\r\n\t\033\\";
  private static final String LETTERS = "rnte\\";

  @Override
  public Optional<String> parse(String text) {
    StringBuilder value = new StringBuilder();
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (c == '\\') {
        int named = at < text.length() ? LETTERS.indexOf(text.charAt(at)) : -1;
        if (named >= 0) {
          c = CONTROLS.charAt(named);
          at++;
        } else if (at + 3 <= text.length()
            && text.substring(at, at + 3).matches("x\\p{XDigit}{2}")) {
          c = (char) Integer.parseInt(text, at + 1, at + 3, 16);
          at += 3;
        } else {
          return Optional.empty();
        }
      }
      if (c > Ascii.DEL) {
        return Optional.empty();
      }
      value.append(c);
    }
    return value.length() <= maxLength ? Optional.of(value.toString()) : Optional.empty();
  }

  /** A space at either end is escaped too, so that trimming a line of a file loses nothing. */
  @Override
  public String format(String value) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      int named = CONTROLS.indexOf(c);
      boolean outerSpace = c == ' ' && (i == 0 || i == value.length() - 1);
      if (named >= 0) {
        text.append('\\').append(LETTERS.charAt(named));
      } else if (Character.isISOControl(c) || outerSpace) {
        text.append("\\x").append(HexFormat.of().toHexDigits((byte) c));
      } else {
        text.append(c);
      }
    }
    return text.toString();
  }

  @Override
  public String allowed() {
    return SetupTexts.get("allowed.controlText", maxLength);
  }
}
