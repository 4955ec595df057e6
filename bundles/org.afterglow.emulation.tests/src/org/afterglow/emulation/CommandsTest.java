package org.afterglow.emulation;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.afterglow.emulation.internal.Vocabularies;
import org.afterglow.emulation.internal.command.Vocabulary;
import org.afterglow.emulation.setup.InvalidSettingException;
import org.afterglow.emulation.trace.CommandName;
import org.afterglow.emulation.trace.TraceEntry;
import org.afterglow.emulation.trace.Tracing;
import org.junit.jupiter.api.Test;

/** Holds every model's declarations to the cases, by running the cases under a trace. */
class CommandsTest {
  private static Set<CommandName> declared() {
    Set<CommandName> names = new LinkedHashSet<>();
    for (TerminalModel model : Models.all()) {
      for (Vocabulary vocabulary : Vocabularies.of(model)) {
        vocabulary.commands().forEach(command -> names.add(vocabulary.nameOf(command)));
      }
    }
    return names;
  }

  private static void assertNone(String what, Stream<CommandName> names) {
    List<String> lines =
        names
            .map(
                name ->
                    String.join(" | ", name.language(), name.syntax(), name.plain(), name.source()))
            .toList();
    assertTrue(lines.isEmpty(), () -> lines.size() + " " + what + ":\n" + String.join("\n", lines));
  }

  @Test
  void everyCommandHasANameAndASection() {
    assertNone(
        "without a name or a section",
        declared().stream().filter(name -> name.plain().isEmpty() || name.source().isEmpty()));
  }

  /** The cases must also give the same results as without a trace. */
  @Test
  void everyCommandIsExercisedByACase() throws IOException, InvalidSettingException {
    Set<CommandName> unused = declared();
    for (Case one : Case.all()) {
      for (String model : one.models()) {
        for (TraceEntry entry : traced(one, model)) {
          if (entry.kind() != TraceEntry.Kind.UNKNOWN) {
            unused.remove(entry.name());
          }
        }
      }
    }
    assertNone("without a case", unused.stream());
  }

  private static List<TraceEntry> traced(Case one, String model) throws InvalidSettingException {
    List<TraceEntry> entries = new ArrayList<>();
    Script script = new Script(model, Integer.MAX_VALUE / 2);
    try (Tracing tracing = script.trace(entries::add)) {
      one.run(script);
    } catch (AssertionError failure) {
      throw new AssertionError(
          model + " in \"" + one.title() + "\", traced: " + failure.getMessage(), failure);
    }
    return entries;
  }
}
