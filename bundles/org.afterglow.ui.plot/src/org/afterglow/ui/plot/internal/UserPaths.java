package org.afterglow.ui.plot.internal;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Matcher;

/** Paths as users type them. */
final class UserPaths {
  private UserPaths() {}

  /** A leading {@code ~} is the home folder. */
  static Path of(String typed) throws IOException {
    try {
      return Path.of(
              typed
                  .strip()
                  .replaceFirst(
                      "^~(?=/|$)", Matcher.quoteReplacement(System.getProperty("user.home"))))
          .toAbsolutePath();
    } catch (InvalidPathException invalid) {
      throw new IOException(invalid.getReason(), invalid);
    }
  }
}
