package org.afterglow.connectors.internal.ssh;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A keyword of ssh_config(5), as {@code keywords.txt} declares it. */
record Keyword(String name, Treatment treatment, String syntax, String usual) {
  /** What the built-in client makes of a keyword; the file explains each. */
  enum Treatment {
    OBEYED,
    IDLE,
    USEFUL,
    VITAL,
    RESOLVED
  }

  private static final Pattern TIME_PART = Pattern.compile("(?i)(\\d{1,9})([smhdw]?)");
  private static final Map<String, Integer> SECONDS =
      Map.of("", 1, "s", 1, "m", 60, "h", 3600, "d", 86_400, "w", 604_800);
  private static final Map<String, String> SYNONYMS =
      Map.of("true", "yes", "false", "no", "off", "no");
  private static final Map<String, Keyword> ALL = read();

  private static Map<String, Keyword> read() {
    Map<String, Keyword> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    try (InputStream in = Keyword.class.getResourceAsStream("keywords.txt")) {
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\\R")) {
        if (!line.isEmpty() && !line.startsWith("#")) {
          String[] columns = (line + " ").split(" +", 4);
          String[] names = columns[0].split(",");
          Treatment treatment = Treatment.valueOf(columns[1].toUpperCase(Locale.ROOT));
          for (String name : names) {
            all.put(name, new Keyword(names[0], treatment, columns[2], columns[3].strip()));
          }
        }
      }
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
    return all;
  }

  static Optional<Keyword> find(String name) {
    return Optional.ofNullable(ALL.get(name));
  }

  /** Whether later lines add to the first; otherwise the first holds. */
  boolean addsUp() {
    return syntax.equals("each") || syntax.equals("lines");
  }

  boolean takesLine() {
    return syntax.startsWith("line");
  }

  boolean takesSeveral() {
    return syntax.equals("words") || name.equals("SendEnv");
  }

  List<String> defaults() {
    return usual.isEmpty() ? List.of() : takesLine() ? List.of(usual) : List.of(usual.split(" "));
  }

  boolean isDefault(List<String> values) {
    return values.equals(defaults()) || values.equals(List.of("none"));
  }

  /** The value in the one form that the client compares; nothing if the syntax forbids it. */
  Optional<String> normal(String value) {
    String lower = value.toLowerCase(Locale.ROOT);
    String plain = SYNONYMS.getOrDefault(lower, lower);
    return switch (syntax) {
      case "number" -> Optional.of(value).filter(text -> text.matches("\\d{1,9}"));
      case "time" -> lower.equals("none") ? Optional.of("0") : seconds(lower);
      default ->
          syntax.contains("|")
              ? Optional.of(plain).filter(List.of(syntax.split("\\|"))::contains)
              : Optional.of(usual.equals("no") && plain.equals("no") ? plain : value);
    };
  }

  /** A time such as {@code 90} or {@code 1m30s}. */
  private static Optional<String> seconds(String text) {
    Matcher part = TIME_PART.matcher(text);
    long sum = 0;
    int end = 0;
    while (sum <= Integer.MAX_VALUE && part.region(end, text.length()).lookingAt()) {
      sum += Long.parseLong(part.group(1)) * SECONDS.getOrDefault(part.group(2), 1);
      end = part.end();
    }
    return end > 0 && end == text.length() && sum <= Integer.MAX_VALUE
        ? Optional.of(Long.toString(sum))
        : Optional.empty();
  }
}
