package org.afterglow.support.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;

/** The texts in the {@code messages.properties} beside a class, with {@code {0}} placeholders. */
public final class MessageCatalog {
  private final Properties texts = new Properties();

  /** A translation, such as {@code messages_de.properties}, takes the place of the texts it has. */
  public MessageCatalog(Class<?> neighbour) {
    Locale locale = Locale.getDefault();
    load(neighbour, "");
    // A search that finds nothing would open every jar on the class path.
    if (!locale.getLanguage().equals("en")) {
      load(neighbour, "_" + locale.getLanguage());
      load(neighbour, "_" + locale.getLanguage() + "_" + locale.getCountry());
    }
  }

  /** A ResourceBundle would first ask each module of the JDK, which slows a command's start. */
  private void load(Class<?> neighbour, String suffix) {
    String name = neighbour.getPackageName().replace('.', '/') + "/messages" + suffix;
    try (InputStream in = neighbour.getModule().getResourceAsStream(name + ".properties")) {
      if (in != null) {
        texts.load(new StringReader(new String(in.readAllBytes(), StandardCharsets.UTF_8)));
      }
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  public boolean has(String key) {
    return texts.containsKey(key);
  }

  /** Fills the placeholders in one pass, so braces inside an argument stay text. */
  public String get(String key, Object... arguments) {
    String pattern = Objects.requireNonNull(texts.getProperty(key), key);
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
