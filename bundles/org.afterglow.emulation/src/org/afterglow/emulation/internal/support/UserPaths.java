package org.afterglow.emulation.internal.support;

import java.io.File;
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
}
