package org.afterglow.connectors.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds programs as a shell does. */
public final class Programs {
  private static final String USUAL_PATH = "/usr/local/bin:/usr/bin:/bin";
  private static final int HEAD_BYTES = 80;

  private Programs() {}

  /** A program on this process's own {@code PATH}. Relative entries are passed over. */
  public static Optional<File> installed(String name) {
    return candidates(
            name + (LocalProgram.WINDOWS ? ".exe" : ""),
            Objects.toString(System.getenv("PATH"), ""))
        .filter(file -> file.isAbsolute() && canRun(file))
        .findFirst();
  }

  /** The command that gives a command line to the user's shell. */
  public static List<String> inShell(String commandLine) {
    return List.of(LocalProgram.shell(), LocalProgram.WINDOWS ? "/c" : "-c", commandLine);
  }

  /**
   * The command in a form that Unix can execute, from any folder. A script without a {@code #!}
   * line is given to the shell.
   */
  static List<String> executable(List<String> command, File folder, String path, String shell)
      throws IOException {
    String name = command.get(0);
    List<File> named =
        name.contains("/") ? List.of(new File(name)) : candidates(name, path).toList();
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
    boolean bare = isBareScript(in(folder, found));
    if (bare || !found.isAbsolute() || path.isEmpty()) {
      result.set(0, in(folder, found).getPath());
    }
    if (bare) {
      result.add(0, shell);
    }
    return result;
  }

  private static Stream<File> candidates(String name, String path) {
    return Stream.of((path.isEmpty() ? USUAL_PATH : path).split(File.pathSeparator, -1))
        .map(entry -> new File(entry.isEmpty() ? "." : entry, name));
  }

  private static File in(File folder, File file) {
    return file.isAbsolute() ? file : new File(folder, file.getPath());
  }

  private static boolean canRun(File file) {
    return file.isFile() && file.canExecute();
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
