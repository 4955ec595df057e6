package org.afterglow.emulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** After {@code cat} of a program file, the program {@code reset} brings the prompt back. */
class ResetAfterNoiseTest {
  private static final int FILES = Integer.getInteger("afterglow.seeds", 100);
  private static final int FILE_BYTES = 100_000;

  private static List<Path> programs() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("/usr/bin"))) {
      return files
          .filter(Files::isReadable)
          .filter(file -> Files.isRegularFile(file) && file.toFile().length() > FILE_BYTES / 4)
          .sorted()
          .limit(FILES)
          .toList();
    }
  }

  private static byte[] resetCodes(String term) throws IOException {
    // It needs a terminal to write to.
    Process reset = new ProcessBuilder("script", "-qc", "reset " + term, "/dev/null").start();
    return reset.getInputStream().readAllBytes();
  }

  private static boolean recovers(TerminalModel model, byte[] noise, byte[] reset) {
    ManualClock clock = new ManualClock();
    Terminal terminal = Models.create(model.factorySettings(), clock);
    FakeHost host = new FakeHost();
    host.beUnixLogin();
    host.attach(terminal);
    for (byte[] bytes :
        List.of(noise, Script.bytes("$ reset\\r\\n"), reset, Script.bytes("\\rready$ "))) {
      terminal.receive(bytes, 0, bytes.length);
      clock.advance(1000);
    }
    return terminal.screen().rows().stream().anyMatch(row -> row.text().startsWith("ready$"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"xterm", "xgterm", "hirez100xl"})
  void resetBringsThePromptBack(String id) throws Exception {
    TerminalModel model = Models.require(id);
    byte[] reset = resetCodes(model.terminfoName());
    List<String> stuck = new ArrayList<>();
    for (Path program : programs()) {
      try (InputStream in = Files.newInputStream(program)) {
        byte[] noise = in.readNBytes(FILE_BYTES);
        if (!assertTimeoutPreemptively(
            Duration.ofSeconds(40), () -> recovers(model, noise, reset), program.toString())) {
          stuck.add(program.toString());
        }
      }
    }
    assertTrue(programs().size() > 50);
    assertEquals(List.of(), stuck);
  }
}
