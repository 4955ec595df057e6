package org.afterglow.support.address;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Environment variables on one line, as before a shell command: {@code A=1 PATH="$PATH:/my bin"}.
 */
public final class Variables {
  private static final Pattern NAME = Pattern.compile("\\h*([A-Za-z_]\\w*)=");
  private static final Pattern PIECE = Pattern.compile("'([^']*)'|\"([^\"]*)\"|([^\\h'\"]+)");
  private static final Pattern REFERENCE = Pattern.compile("\\$(?:([A-Za-z_]\\w*)|\\{(\\w+)})");

  private Variables() {}

  /**
   * The inherited variables with the line's assignments made; nothing if the line is malformed.
   * Names are compared as the inherited map compares them.
   */
  public static Optional<Map<String, String>> parse(String line, Map<String, String> inherited) {
    Map<String, String> variables =
        inherited instanceof SortedMap<String, String> sorted
            ? new TreeMap<>(sorted)
            : new HashMap<>(inherited);
    String rest = line.strip();
    while (!rest.isEmpty()) {
      Matcher name = NAME.matcher(rest);
      if (!name.lookingAt()) {
        return Optional.empty();
      }
      rest = rest.substring(name.end());
      StringBuilder value = new StringBuilder();
      for (Matcher piece = PIECE.matcher(rest); piece.lookingAt(); piece.reset(rest)) {
        value.append(
            piece.group(1) != null
                ? piece.group(1)
                : expand(Objects.toString(piece.group(2), piece.group()), variables));
        rest = rest.substring(piece.end());
      }
      variables.put(name.group(1), value.toString());
    }
    return Optional.of(variables);
  }

  private static String expand(String text, Map<String, String> variables) {
    return REFERENCE
        .matcher(text)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    variables.getOrDefault(Objects.toString(match.group(1), match.group(2)), "")));
  }
}
