package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.TerminalModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Showing a crafted file in a real shell must not run a command. */
class HostileFileTest extends WorkbenchCase {
  private static final String COMMAND = "touch ran";

  /** For each command language, every way to have the terminal send text that the host chose. */
  private static final Map<String, List<String>> ATTEMPTS =
      Map.of(
          "xterm", List.of("\033]2;;%s\r\007\033[21t\033[20t", "\033]52;c;?\007\033P$q;%s\r\033\\"),
          "hirez100xl",
              List.of(
                  "\033[2J\033[H%s\033[?10;11;14h\033[1h\0335\033[?10l", "\033P0;1|0/%s\r\033\\"),
          "hds200",
              List.of(
                  "\017\033[2J\033[H%s\033[1*y\0335", "\033[1;9t%s\r\033[9t", "\033[135;1u/%s\r/"),
          "concept108",
              List.of(
                  "\033U\f%s\033\006",
                  "\033U\033Q %s\r\027",
                  "\033U\0334*5\"%s\r\033 e5",
                  "\033U\033 H/%s\r/\005",
                  "\033U\033Y8%s\r\033Y0",
                  "\033U\033 I/%s\r/\033 S\033,"));

  private void show(Session session, String attempt) throws IOException {
    Files.writeString(
        folder.resolve("crafted"), attempt.formatted(COMMAND), StandardCharsets.ISO_8859_1);
    session.enter("cat crafted; sleep 0.1; touch shown");
    awaitAndDelete("shown");
    // The user's Return ends whatever the terminal has typed. A report's last backslash takes two.
    session.enter("");
    session.enter("");
    session.enter("touch idle");
  }

  private void awaitAndDelete(String name) throws IOException {
    Ui.await(name, () -> Files.exists(folder.resolve(name)));
    Files.delete(folder.resolve(name));
  }

  /** It reads no terminfo entry, and edits no line. */
  private Session plainShell(String model, String... assignments) throws Exception {
    Session session = run(model, List.of(assignments), "sh", "-c", "touch idle; exec sh -i");
    awaitAndDelete("idle");
    return session;
  }

  @Test
  void noModelsDefaultProfileRunsIt() throws Exception {
    for (TerminalModel model : Models.all()) {
      String language =
          Map.of("hds201", "hds200", "conceptapl8", "concept108", "xgterm", "xterm")
              .getOrDefault(model.id(), model.id());
      List<String> everyAttempt =
          List.of(
              String.join("", ATTEMPTS.get("xterm")) + String.join("", ATTEMPTS.get("hirez100xl")));
      Session session = plainShell(model.id());
      for (String attempt : ATTEMPTS.getOrDefault(language, everyAttempt)) {
        show(session, attempt.replace("%s", "%1$s"));
        Ui.await(
            () -> model.id() + " after " + attempt + " in\n" + session.text(),
            () -> folder.resolve("idle").toFile().delete());
        assertFalse(Files.exists(folder.resolve("ran")), model.id() + " " + attempt);
      }
      Ui.page().hideView(session.view());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"hirez100xl", "hds200", "concept108"})
  void withPermissionTheSameFileDoesRunIt(String model) throws Exception {
    show(plainShell(model, "host.readback=on"), ATTEMPTS.get(model).get(0));
    awaitAndDelete("ran");
  }
}
