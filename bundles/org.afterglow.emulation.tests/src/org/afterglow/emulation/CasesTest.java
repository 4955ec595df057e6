package org.afterglow.emulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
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
  @TestFactory
  List<DynamicTest> conformance() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Case one : Case.all()) {
      for (String model : one.models()) {
        tests.add(DynamicTest.dynamicTest(model + ": " + one.title(), () -> run(model, one)));
      }
    }
    return tests;
  }

  private static void run(String model, Case one) throws InvalidSettingException {
    for (int chunk : new int[] {1 << 20, 1}) {
      try {
        one.run(new Script(model, chunk));
      } catch (AssertionError failure) {
        throw new AssertionError(
            model + " in \"" + one.title() + "\": " + failure.getMessage(), failure);
      }
    }
  }

  @Test
  void everySettingOfEveryModelHasACaseThatShowsItsEffect() throws IOException {
    List<Case> all = Case.all();
    List<String> untested = new ArrayList<>();
    for (TerminalModel model : Models.all()) {
      for (Setting<?> setting : model.settings()) {
        if (all.stream()
            .filter(one -> one.models().contains(model.id()))
            .flatMap(one -> one.steps().stream())
            .noneMatch(step -> step.startsWith("set " + setting.key() + "="))) {
          untested.add(model.id() + " " + setting.key());
        }
      }
    }
    assertEquals(List.of(), untested);
  }
}
