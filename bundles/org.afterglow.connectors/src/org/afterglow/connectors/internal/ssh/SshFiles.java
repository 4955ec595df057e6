package org.afterglow.connectors.internal.ssh;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.afterglow.support.files.IoErrors;
import org.afterglow.support.text.TextDecoder;

/** Reads the text files of OpenSSH, however they were saved, and its patterns. */
final class SshFiles {
  private static final int MAX_MIB = 64;
  private static final Pattern MARGINS =
      Pattern.compile("^[\\h\\uFEFF\\u200B]+|[\\h\\x1A\\u200B]+$");
  private static final Pattern INVISIBLE = Pattern.compile("[\\uFEFF\\u200B\\u00A0\\x1A]|\r[^\n]");

  private SshFiles() {}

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

  /** Whether OpenSSH can read it: it is not UTF-16, and has no byte-order mark or the like. */
  static boolean isPlain(Path file) throws IOException {
    String text = new String(bytes(file), StandardCharsets.UTF_8);
    return !text.contains("\0") && !INVISIBLE.matcher(text).find();
  }

  /** None where the system has no such permissions. */
  static Set<PosixFilePermission> permissions(Path file) throws IOException {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix")
        ? Files.getPosixFilePermissions(file)
        : Set.of();
  }

  /** Matches patterns with commas between them, whatever the case. */
  static boolean matchesList(String text, String patterns) {
    return matches(
        text.toLowerCase(Locale.ROOT), List.of(patterns.toLowerCase(Locale.ROOT).split(",")));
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
    return text.matches(regex);
  }
}
