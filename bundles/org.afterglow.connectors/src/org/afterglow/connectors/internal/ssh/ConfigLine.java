package org.afterglow.connectors.internal.ssh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One line of a configuration file: its keyword, and the text after that. */
record ConfigLine(Path file, int number, String keyword, String text) {
  static ConfigLine of(Path file, int number, String line) {
    String[] parts = line.split("\\h*=\\h*|\\h+", 2);
    return new ConfigLine(file, number, parts[0], parts.length > 1 ? parts[1] : "");
  }

  boolean is(String name) {
    return keyword.equalsIgnoreCase(name);
  }

  IOException fault(String cause) {
    return new IOException(Messages.get("config.line", file, number, cause));
  }

  /** The arguments, as OpenSSH splits them: with quotes and backslashes, and up to a comment. */
  List<String> words() throws IOException {
    List<String> words = new ArrayList<>();
    int at = 0;
    while (at < text.length() && text.charAt(at) != '#') {
      if (isSpace(text.charAt(at))) {
        at++;
      } else {
        StringBuilder word = new StringBuilder();
        at = readWord(at, word);
        words.add(word.toString());
      }
    }
    if (words.isEmpty()) {
      throw fault(Messages.get("config.noValue", keyword));
    }
    return words;
  }

  private int readWord(int start, StringBuilder word) throws IOException {
    char quote = 0;
    int at = start;
    for (; at < text.length() && (quote != 0 || !isSpace(text.charAt(at))); at++) {
      char next = text.charAt(at);
      String escapable = quote == 0 ? "'\"\\ " : "'\"\\";
      if (next == '\\' && at + 1 < text.length() && escapable.indexOf(text.charAt(at + 1)) >= 0) {
        word.append(text.charAt(++at));
      } else if (quote == 0 && (next == '"' || next == '\'')) {
        quote = next;
      } else if (next == quote) {
        quote = 0;
      } else {
        word.append(next);
      }
    }
    if (quote != 0) {
      throw fault(Messages.get("config.quote"));
    }
    return at;
  }

  private static boolean isSpace(char character) {
    return character == '\t' || Character.isSpaceChar(character);
  }
}
