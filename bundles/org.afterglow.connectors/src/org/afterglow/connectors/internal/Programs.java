package org.afterglow.connectors.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.afterglow.support.platform.Invocation;
import org.afterglow.support.platform.OperatingSystem;

/** Finds programs as a shell does. */
public final class Programs {
  private static final OperatingSystem SYSTEM = OperatingSystem.CURRENT;
  private static final int HEAD_BYTES = 80;

  private Programs() {}

  /** A program on this process's own {@code PATH}. Relative entries are passed over. */
  public static Optional<File> installed(String name) {
    return candidates(name, SYSTEM.environment())
        .filter(file -> file.isAbsolute() && canRun(file))
        .findFirst();
  }

  /**
   * The command in a form that the system can execute, from any folder. On Unix, a script without a
   * {@code #!} line is given to the shell.
   */
  static Invocation executable(List<String> command, File folder, Map<String, String> environment)
      throws IOException {
    String name = command.get(0);
    List<File> named = candidates(name, environment).toList();
    File found =
        named.stream()
            .filter(file -> canRun(in(folder, file)))
            .findFirst()
            .orElseThrow(
                () ->
                    new IOException(
                        Messages.get(
                            named.stream().anyMatch(file -> in(folder, file).exists())
                                ? "notExecutable"
                                : "noProgram",
                            name)));
    List<String> result = new ArrayList<>(command);
    boolean bare = !SYSTEM.isWindows() && isBareScript(in(folder, found));
    // Unix repeats the search, and tells the program the name that it was given.
    if (bare
        || SYSTEM.isWindows()
        || !found.isAbsolute()
        || environment.getOrDefault("PATH", "").isEmpty()) {
      result.set(0, in(folder, found).getPath());
    }
    if (bare) {
      result.add(0, SYSTEM.shell());
    }
    return SYSTEM.program(result);
  }

  private static Stream<File> candidates(String name, Map<String, String> environment) {
    return SYSTEM.programFiles(name, environment).stream().map(File::new);
  }

  private static File in(File folder, File file) {
    return file.isAbsolute() ? file : new File(folder, file.getPath());
  }

  /** The Microsoft Store's programs, such as wsl and python, are links that Java cannot follow. */
  private static boolean canRun(File file) {
    try {
      return SYSTEM.isWindows()
          ? Files.exists(file.toPath(), LinkOption.NOFOLLOW_LINKS) && !file.isDirectory()
          : file.isFile() && file.canExecute();
    } catch (InvalidPathException noFileName) {
      return false;
    }
  }

  private static boolean isBareScript(File file) {
    try (InputStream in = Files.newInputStream(file.toPath())) {
      String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
      return !head.startsWith("#!") && !head.contains("\0");
    } catch (IOException unreadable) {
      return false; // Only a binary can run without being read.
    }
  }
}
