package org.afterglow.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;
import org.afterglow.support.files.AtomicFile;
import org.afterglow.support.files.IoErrors;

/** The command's three streams. */
final class Console {
  static final String STANDARD_STREAM = "-";

  private static final long PROGRESS_DELAY_NANOS = TimeUnit.MILLISECONDS.toNanos(700);

  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final boolean showsProgress;
  private final long start = System.nanoTime();
  private String shown = "";

  Console(InputStream in, OutputStream out, PrintStream err, boolean showsProgress) {
    this.in = in;
    this.out = out;
    this.err = err;
    this.showsProgress = showsProgress;
  }

  /** What to call an input file in a message. */
  static String nameOf(String file) {
    return file.equals(STANDARD_STREAM) ? Failure.TEXTS.get("stdin") : file;
  }

  InputStream open(String file) throws IOException {
    return file.equals(STANDARD_STREAM) ? in : IoErrors.open(Path.of(file));
  }

  void print(String text) throws Failure {
    write(stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  void write(AtomicFile.Content content) throws Failure {
    endProgress();
    try {
      OutputStream buffered = new BufferedOutputStream(out, 1 << 16);
      content.writeTo(buffered);
      buffered.flush();
    } catch (IOException failure) {
      throw Failure.output(Failure.TEXTS.get("stdout"), failure);
    }
  }

  /** Gives the failure's exit status. */
  int report(Failure failure) {
    tell(failure.getMessage());
    return failure.status();
  }

  /** Prints one line, whatever characters a file name or a value brought into it. */
  void tell(String message) {
    endProgress();
    err.println("afterglow: " + printable(message));
  }

  /** Shows a percentage, once the command has run long enough to need one. */
  DoubleConsumer progress(String key, String file) {
    return done -> {
      if (showsProgress && System.nanoTime() - start > PROGRESS_DELAY_NANOS) {
        show(printable(Failure.TEXTS.get(key, file, Math.round(done * 100))));
      }
    };
  }

  void endProgress() {
    show("");
  }

  private void show(String line) {
    if (!line.equals(shown)) {
      err.print("\r" + " ".repeat(shown.length()) + "\r" + line);
      err.flush();
      shown = line;
    }
  }

  static String printable(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }
}
