package org.afterglow.emulation;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file or folder that a host has named. It need not exist, nor be on this machine.
 *
 * @param host the machine's name; may be empty
 * @param path absolute, with forward slashes and no control characters
 */
public record HostPath(String host, String path) {
  private static final Pattern FILE_URI =
      Pattern.compile("file:(?://([\\w.-]*+))?+(/.*)", Pattern.CASE_INSENSITIVE);
  private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{2})");

  /** Reads a {@code file:} URI. Many shells escape nothing, so any character is taken as it is. */
  public static Optional<HostPath> ofUri(String uri) {
    Matcher parts = FILE_URI.matcher(uri);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String bytes =
        ESCAPE
            .matcher(
                new String(
                    parts.group(2).getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1))
            .replaceAll(
                escape ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(escape.group(1), 16))));
    String path = new String(bytes.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
    return path.chars().anyMatch(Character::isISOControl)
        ? Optional.empty()
        : Optional.of(new HostPath(parts.group(1) == null ? "" : parts.group(1), path));
  }
}
