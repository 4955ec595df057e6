package org.afterglow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;

/** The outcome of one command line, run in this process. */
record Run(int status, byte[] bytes, String err) {
  /** Draws codes, a character a byte, into a file. */
  static void convert(String codes, String model, String format, Path file) {
    byte[] input = codes.getBytes(StandardCharsets.ISO_8859_1);
    withInput(input, "convert", "-", "--model", model, "--format", format, "-o", file).out();
  }

  static Run of(Object... arguments) {
    return withInput(new byte[0], arguments);
  }

  static Run withInput(byte[] input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(
            new ByteArrayInputStream(input),
            out,
            new PrintStream(err, true, StandardCharsets.UTF_8),
            false);
    int status =
        Main.run(console, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Run(status, out.toByteArray(), err.toString(StandardCharsets.UTF_8));
  }

  /** Standard output, after checking that all went well. */
  String out() {
    assertEquals("", err);
    assertEquals(0, status);
    return new String(bytes, StandardCharsets.UTF_8);
  }
}
