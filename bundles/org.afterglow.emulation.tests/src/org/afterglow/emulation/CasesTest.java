package org.afterglow.emulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.afterglow.emulation.setup.InvalidSettingException;
import org.afterglow.emulation.setup.Setting;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs every case in {@code cases/} on each of its models, with the input whole and a byte at a
 * time.
 */
class CasesTest {
  private static final List<String> FILES =
      List.of(
          "vt100",
          "vt102",
          "vt52",
          "xterm",
          "keyboard",
          "tek4014",
          "unistar100",
          "hirez100xl",
          "hirez-graphics",
          "hds200",
          "hds200-graphics",
          "concept108");

  private static List<String> cases(String file) throws IOException {
    try (InputStream in = CasesTest.class.getResourceAsStream("/cases/" + file + ".cases")) {
      List<String> blocks =
          List.of(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("(?m)^== "));
      return blocks.subList(1, blocks.size());
    }
  }

  @TestFactory
  List<DynamicTest> conformance() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (String file : FILES) {
      for (String block : cases(file)) {
        List<String> lines = block.lines().filter(line -> !line.isBlank()).toList();
        for (String model : lines.get(0).split(": ")[0].split(" ")) {
          tests.add(
              DynamicTest.dynamicTest(
                  model + ": " + lines.get(0).split(": ", 2)[1], () -> run(model, lines)));
        }
      }
    }
    return tests;
  }

  private static void run(String model, List<String> lines) throws InvalidSettingException {
    for (int chunk : new int[] {1 << 20, 1}) {
      Script script = new Script(model, chunk);
      for (String step : lines.subList(1, lines.size())) {
        try {
          script.run(step);
        } catch (AssertionError failure) {
          throw new AssertionError(
              model + " in \"" + lines.get(0) + "\": " + failure.getMessage(), failure);
        }
      }
    }
  }

  @Test
  void everySettingOfEveryModelHasACaseThatShowsItsEffect() throws IOException {
    List<String> all = new ArrayList<>();
    for (String file : FILES) {
      all.addAll(cases(file));
    }
    List<String> untested = new ArrayList<>();
    for (TerminalModel model : Models.all()) {
      for (Setting<?> setting : model.settings()) {
        if (all.stream()
            .noneMatch(
                block ->
                    List.of(block.split(": ")[0].split(" ")).contains(model.id())
                        && block.contains("\nset " + setting.key() + "="))) {
          untested.add(model.id() + " " + setting.key());
        }
      }
    }
    assertEquals(List.of(), untested);
  }
}
