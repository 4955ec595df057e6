package org.afterglow.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import org.afterglow.emulation.Terminal;

/** Feeds a file to a terminal, a piece at a time, and shows how far it has come. */
final class Feeder {
  /** What follows each piece. */
  @FunctionalInterface
  interface Step {
    void run() throws Failure;
  }

  private Feeder() {}

  static void feed(String file, Terminal terminal, Console console, Step afterPiece)
      throws IOException, Failure {
    DoubleConsumer progress = console.progress("progress.reading", Console.nameOf(file));
    try (InputStream in = console.open(file)) {
      long total = file.equals(Console.STANDARD_STREAM) ? 0 : Files.size(Path.of(file));
      long done = 0;
      byte[] buffer = new byte[1 << 16];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        terminal.receive(buffer, 0, count);
        afterPiece.run();
        done += count;
        if (total > 0) {
          progress.accept((double) done / total);
        }
      }
    }
  }
}
