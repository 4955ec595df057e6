package org.afterglow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.TerminalModel;
import org.afterglow.emulation.setup.CommonSettings;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.SettingGroup;
import org.afterglow.emulation.setup.SettingType;
import org.junit.jupiter.api.Test;

/**
 * Keeps docs/settings.md equal to the declarations. With AFTERGLOW_UPDATE_DOCS set, it writes the
 * page.
 */
class SettingsReferenceTest {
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
      tables(model.settings(), page);
    }
    Path file = Path.of(System.getProperty("afterglow.checkout"), "docs", "settings.md");
    if (System.getenv("AFTERGLOW_UPDATE_DOCS") != null) {
      Files.writeString(file, page);
    }
    assertEquals(page.toString(), Files.readString(file));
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
