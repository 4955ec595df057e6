package org.afterglow.connectors.internal.ssh;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.afterglow.support.files.IoErrors;
import org.afterglow.support.files.UserPaths;
import org.afterglow.support.text.TextDecoder;

/** Reads the text files of OpenSSH, however they were saved, and its patterns. */
final class SshFiles {
  private static final int MAX_MIB = 64;
  private static final Pattern MARGINS =
      Pattern.compile("^[\\h\\uFEFF\\u200B]+|[\\h\\x1A\\u200B]+$");

  private SshFiles() {}

  /** A name in a configuration file; a relative one lies in {@code ~/.ssh}. */
  static Path path(String name) {
    return UserPaths.resolve(UserPaths.resolve("", "~/.ssh").getPath(), name).toPath();
  }

  static byte[] bytes(Path file) throws IOException {
    try (InputStream in = IoErrors.open(file)) {
      byte[] bytes = in.readNBytes(MAX_MIB << 20);
      if (in.read() >= 0) {
        throw new IOException(Messages.get("file.tooLarge", MAX_MIB));
      }
      return bytes;
    }
  }

  /** The lines, without the space around them. */
  static List<String> lines(Path file) throws IOException {
    return TextDecoder.decode(bytes(file), () -> {})
        .lines()
        .map(line -> MARGINS.matcher(line).replaceAll(""))
        .toList();
  }

  /** Like {@link #lines}, for a file that need not exist. A failure names it. */
  static List<String> linesIfAny(Path file) throws IOException {
    try {
      return lines(file);
    } catch (NoSuchFileException none) {
      return List.of();
    } catch (IOException failure) {
      throw new IOException(Messages.get("file.unreadable", file, IoErrors.cause(failure)));
    }
  }

  /**
   * Whether a pattern with {@code *} and {@code ?} matches, and none that starts with {@code !}.
   */
  static boolean matches(String text, List<String> patterns) {
    return patterns.stream().anyMatch(pattern -> matches(text, pattern))
        && patterns.stream()
            .noneMatch(pattern -> pattern.startsWith("!") && matches(text, pattern.substring(1)));
  }

  static boolean matches(String text, String pattern) {
    String regex = Pattern.quote(pattern).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q");
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE).matcher(text).matches();
  }
}
