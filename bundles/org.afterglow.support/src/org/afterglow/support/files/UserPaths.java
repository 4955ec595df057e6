package org.afterglow.support.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Matcher;

/** File names as users type them. */
public final class UserPaths {
  private UserPaths() {}

  /** An absolute name. A leading tilde is the home folder, and an empty folder the current one. */
  public static File resolve(String folder, String name) {
    File file =
        new File(
            name.replaceFirst("^\\./(?=[^~/])", "")
                .replaceFirst(
                    "^~(?=[/\\\\]|$)", Matcher.quoteReplacement(System.getProperty("user.home"))));
    return (file.isAbsolute() || folder.isEmpty() ? file : new File(folder, file.getPath()))
        .getAbsoluteFile();
  }

  /** A name from a setting or a field, which may have spaces round it. */
  public static Path of(String typed) throws IOException {
    try {
      return resolve("", typed.strip()).toPath();
    } catch (InvalidPathException invalid) {
      throw new IOException(invalid.getReason(), invalid);
    }
  }
}
