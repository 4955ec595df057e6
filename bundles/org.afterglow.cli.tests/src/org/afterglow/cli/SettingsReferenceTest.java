package org.afterglow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.TerminalModel;
import org.afterglow.emulation.setup.CommonSettings;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.SettingGroup;
import org.afterglow.emulation.setup.SettingType;
import org.afterglow.emulation.setup.Settings;
import org.junit.jupiter.api.Test;

/**
 * Keeps the docs' tables of settings equal to the declarations. With AFTERGLOW_UPDATE_DOCS set, it
 * writes them.
 */
class SettingsReferenceTest {
  private static final Path DOCS = Path.of(System.getProperty("afterglow.checkout"), "docs");
  private static final String MODEL_HEADING = "\n## Settings\n";

  /** The models that share another's page. */
  private static final Map<String, String> FAMILIES =
      Map.of("hds201", "hds200", "conceptapl8", "concept108");

  private static final String HEADING =
      """
      # Settings reference

      Generated from the declarations. To update it, run `AFTERGLOW_UPDATE_DOCS=1 releng/test`.
      The keys are those of `--set KEY=VALUE` and of [profile files](set-up.md#profile-files).
      """;

  @Test
  void theReferenceIsCurrent() throws IOException {
    StringBuilder page = new StringBuilder(HEADING);
    page.append("\n## Every model\n");
    tables(CommonSettings.ALL, page);
    for (TerminalModel model : Models.all()) {
      page.append("\n## ").append(model.label()).append(" (`").append(model.id()).append("`)\n");
      String family = FAMILIES.getOrDefault(model.id(), model.id());
      List<Setting<?>> rest = new ArrayList<>(model.settings());
      if (Files.exists(DOCS.resolve(family + ".md"))) {
        page.append("\nSee [the model's page](").append(family).append(".md#settings).\n");
        Settings shared = Models.find(family).orElseThrow().factorySettings();
        rest.removeIf(
            setting ->
                shared.declarations().stream()
                    .anyMatch(other -> other.key().equals(setting.key())));
      }
      if (!rest.isEmpty()) {
        tables(rest, page);
      }
    }
    assertCurrent(DOCS.resolve("settings.md"), page.toString());
  }

  @Test
  void eachModelsPageEndsInItsSettings() throws IOException {
    for (TerminalModel model : Models.all()) {
      Path file = DOCS.resolve(model.id() + ".md");
      if (Files.exists(file)) {
        StringBuilder page =
            new StringBuilder(Files.readString(file).split(MODEL_HEADING)[0] + MODEL_HEADING);
        page.append(
            "\nGenerated with the [reference](settings.md), which has those of every model.\n");
        tables(model.settings(), page);
        assertCurrent(file, page.toString());
      }
    }
  }

  private static void assertCurrent(Path file, String text) throws IOException {
    if (System.getenv("AFTERGLOW_UPDATE_DOCS") != null) {
      Files.writeString(file, text);
    }
    assertEquals(text, Files.readString(file));
  }

  private static void tables(List<Setting<?>> settings, StringBuilder page) {
    page.append("\n| Group | Key | Default | Values | Meaning |\n|---|---|---|---|---|\n");
    SettingGroup.sort(settings)
        .forEach(
            (group, members) -> {
              for (Setting<?> setting : members) {
                String unit =
                    setting.type() instanceof SettingType.Range range && !range.unit().isEmpty()
                        ? " (" + range.unit() + ")"
                        : "";
                page.append(
                    String.join(
                        " | ",
                        "| " + group.label(),
                        "`" + setting.key() + "`",
                        setting.defaultText().isEmpty()
                            ? "empty"
                            : "`" + setting.defaultText() + "`",
                        setting.type().allowed().replace("\\", "\\\\") + unit,
                        "**" + setting.label() + ".** " + setting.help() + " |\n"));
              }
            });
  }
}
