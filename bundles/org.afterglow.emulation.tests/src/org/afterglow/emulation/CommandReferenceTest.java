package org.afterglow.emulation;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.afterglow.emulation.internal.Vocabularies;
import org.afterglow.emulation.internal.command.Command;
import org.afterglow.emulation.internal.command.Vocabulary;
import org.afterglow.emulation.trace.CommandName;
import org.junit.jupiter.api.Test;

/**
 * Keeps each model's command reference equal to its declarations. With AFTERGLOW_UPDATE_DOCS set,
 * it writes them.
 */
class CommandReferenceTest {
  private static final Path DOCS = Path.of(System.getProperty("afterglow.checkout"), "docs");
  private static final String INDEX =
      """
      # Command reference

      Generated from the declarations. To update it, run `AFTERGLOW_UPDATE_DOCS=1 releng/test`.
      A model ignores what its page does not list, and a [trace](trace.md) shows that as unknown.

      In a syntax, a word in capitals is a control character, `SP` is a space, and a word in small letters is an
      argument; the spaces between them are not sent. `CSI` is `ESC [`, `DCS` is `ESC P`, `OSC` is `ESC ]` and `ST` is `ESC \\`.

      | Model | Languages |
      |---|---|
      """;

  @Test
  void eachModelsReferenceIsCurrent() throws IOException {
    StringBuilder index = new StringBuilder(INDEX);
    Map<Path, String> pages = new TreeMap<>();
    for (TerminalModel model : Models.all()) {
      String file = "commands/" + model.id() + ".md";
      Map<String, List<String>> rows = rowsByLanguage(model);
      index.append(
          "| [" + model.label() + "](" + file + ") | " + String.join(", ", rows.keySet()) + " |\n");
      pages.put(DOCS.resolve(file), page(model, rows));
    }
    pages.put(DOCS.resolve("commands.md"), index.toString());
    for (Map.Entry<Path, String> page : pages.entrySet()) {
      if (System.getenv("AFTERGLOW_UPDATE_DOCS") != null) {
        Files.createDirectories(page.getKey().getParent());
        Files.writeString(page.getKey(), page.getValue());
      }
      assertTrue(
          Files.exists(page.getKey()) && Files.readString(page.getKey()).equals(page.getValue()),
          page.getKey().getFileName()
              + " is out of date; run the tests with AFTERGLOW_UPDATE_DOCS=1");
    }
  }

  private static String page(TerminalModel model, Map<String, List<String>> rowsByLanguage) {
    StringBuilder page =
        new StringBuilder("# Commands of the " + model.label() + " (`" + model.id() + "`)\n\n");
    page.append("Generated from the declarations. The [index](../commands.md) has the notation.\n");
    rowsByLanguage.forEach(
        (language, rows) -> {
          page.append(
              "\n## "
                  + language
                  + "\n\n| Syntax | Mnemonic | Name | Source |\n|---|---|---|---|\n");
          rows.forEach(page::append);
        });
    return page.toString();
  }

  private static Map<String, List<String>> rowsByLanguage(TerminalModel model) {
    Map<String, List<String>> rows = new LinkedHashMap<>();
    for (Vocabulary vocabulary : Vocabularies.of(model)) {
      for (Command command : vocabulary.commands()) {
        rows.computeIfAbsent(vocabulary.language(), any -> new ArrayList<>())
            .add(row(vocabulary.nameOf(command), command));
      }
    }
    return rows;
  }

  private static String row(CommandName name, Command command) {
    List<String> choices = command.choices();
    String syntax =
        name.syntax().contains("`") ? "`` " + name.syntax() + " ``" : "`" + name.syntax() + "`";
    String meaning =
        choices.isEmpty() ? name.plain() : name.plain() + ": " + String.join("; ", choices);
    meaning += command.note().isEmpty() ? "" : ". " + command.note();
    return Stream.of(syntax, name.mnemonic(), meaning, name.source())
        .map(cell -> cell.replace("|", "\\|"))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }
}
