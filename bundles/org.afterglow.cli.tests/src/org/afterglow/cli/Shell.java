package org.afterglow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Runs other people's programs. */
final class Shell {
  private Shell() {}

  /** Gives what the command line printed, and fails the test if it fails. */
  static String in(Path folder, String commandLine) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder("sh", "-c", commandLine)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), commandLine + ": " + output);
    return output;
  }
}
