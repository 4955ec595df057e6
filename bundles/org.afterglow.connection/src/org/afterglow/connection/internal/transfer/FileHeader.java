package org.afterglow.connection.internal.transfer;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * YMODEM's block 0.
 *
 * @param name empty at the end of a batch
 * @param size negative if the sender gives none
 * @param modified seconds since 1970; 0 if the sender gives none
 */
record FileHeader(String name, long size, long modified) {
  static final FileHeader END = new FileHeader("", -1, 0);

  private static final Pattern NUMBERS =
      Pattern.compile(" *(\\d{1,18})(?: +([0-7]{1,11}))?(?: .*)?");
  private static final Pattern WINDOWS_DEVICE =
      Pattern.compile("(?i)(con|prn|aux|nul|com.|lpt.) *(\\..*)?");
  private static final int MAX_NAME_BYTES = 200;

  static FileHeader parse(byte[] data) {
    String[] fields = new String(data, StandardCharsets.UTF_8).split("\0", 3);
    Matcher numbers = NUMBERS.matcher(fields.length > 1 ? fields[1] : "");
    return numbers.matches()
        ? new FileHeader(
            fields[0],
            Long.parseLong(numbers.group(1)),
            numbers.group(2) == null ? 0 : Long.parseLong(numbers.group(2), 8))
        : new FileHeader(fields[0], -1, 0);
  }

  /** Without a mode, lrzsz makes a file that only its owner can read. */
  byte[] data(boolean executable) {
    String mode = executable ? " 100755" : " 100644";
    byte[] text =
        (name.isEmpty() ? "" : name + "\0" + size + " " + Long.toOctalString(modified) + mode)
            .getBytes(StandardCharsets.UTF_8);
    return Arrays.copyOf(text, text.length < Blocks.SHORT ? Blocks.SHORT : Blocks.LONG);
  }

  /**
   * A new file directly in the folder. The host's name for it is only a suggestion: it cannot lead
   * elsewhere, replace a file, hide one, or mean something to a shell.
   */
  Path newFileIn(Path folder) {
    String safe =
        name.replaceFirst("(?s).*[/\\\\]", "")
            .replaceAll("[^\\p{L}\\p{M}\\p{N} ._+,=@-]|^[. -]|[. ]$", "_");
    while (safe.getBytes(StandardCharsets.UTF_8).length > MAX_NAME_BYTES) {
      safe = "_" + safe.substring(safe.offsetByCodePoints(0, 2));
    }
    if (safe.isEmpty() || WINDOWS_DEVICE.matcher(safe).matches()) {
      safe = "_" + safe;
    }
    try {
      return unused(folder, safe);
    } catch (InvalidPathException notInThisLocale) {
      return unused(folder, safe.replaceAll("\\P{ASCII}", "_"));
    }
  }

  private static Path unused(Path folder, String name) {
    int dot = name.contains(".") ? name.indexOf('.') : name.length();
    Path file = folder.resolve(name);
    for (int number = 2; Files.exists(file, LinkOption.NOFOLLOW_LINKS); number++) {
      file = folder.resolve(name.substring(0, dot) + "-" + number + name.substring(dot));
    }
    return file;
  }
}
