package org.afterglow.packages;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.file.StandardDeleteOption;

/** A Java runtime for the product, cut from the JDK that runs the build. */
final class JavaRuntime {
  private static final String MODULES =
      "java.base,java.desktop,java.logging,java.management,java.naming,java.prefs,java.rmi,"
          + "java.scripting,java.security.jgss,java.security.sasl,java.sql,java.xml,"
          + "jdk.charsets,jdk.crypto.ec,jdk.management,jdk.net,jdk.unsupported,jdk.xml.dom";

  private JavaRuntime() {}

  /** Its classes are not compressed, which would slow each start; the archive round it is. */
  static Contents link(Path folder) throws IOException {
    if (Files.exists(folder)) {
      PathUtils.deleteDirectory(folder, StandardDeleteOption.OVERRIDE_READ_ONLY);
    }
    Commands.run(
        Commands.jdkTool("jlink"),
        "--add-modules=" + MODULES,
        "--no-header-files",
        "--no-man-pages",
        "--output=" + folder);
    // The default class archive: it speeds each start, and an application's archive builds on it.
    Commands.run(folder.resolve("bin").resolve("java"), "-Xshare:dump");
    return new Contents().addFolder("", folder, Files::isExecutable);
  }

  static String notice() {
    return "\nThe folder runtime holds Java %s by %s, under GPL-2.0-only WITH\n"
            .formatted(Runtime.version(), System.getProperty("java.vendor"))
        + "Classpath-exception-2.0 if it is a build of OpenJDK. Its terms are in runtime/legal,\n"
        + "and its source is at "
        + System.getProperty("java.vendor.url")
        + ".\n";
  }
}
