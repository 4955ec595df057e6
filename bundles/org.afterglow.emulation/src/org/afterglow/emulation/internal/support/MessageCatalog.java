package org.afterglow.emulation.internal.support;

import java.util.Locale;
import java.util.ResourceBundle;

/** The texts in the {@code messages.properties} beside a class, with {@code {0}} placeholders. */
public final class MessageCatalog {
  private final ResourceBundle texts;

  public MessageCatalog(Class<?> neighbour) {
    texts =
        ResourceBundle.getBundle(
            neighbour.getPackageName() + ".messages",
            Locale.getDefault(),
            neighbour.getClassLoader());
  }

  public boolean has(String key) {
    return texts.containsKey(key);
  }

  /** Fills the placeholders in one pass, so braces inside an argument stay text. */
  public String get(String key, Object... arguments) {
    String pattern = texts.getString(key);
    StringBuilder text = new StringBuilder();
    int at = 0;
    while (at < pattern.length()) {
      boolean braces = pattern.charAt(at) == '{' && pattern.startsWith("}", at + 2);
      int index = braces ? Character.digit(pattern.charAt(at + 1), 10) : -1;
      if (index >= 0 && index < arguments.length) {
        text.append(arguments[index]);
        at += 3;
      } else {
        text.append(pattern.charAt(at++));
      }
    }
    return text.toString();
  }
}
