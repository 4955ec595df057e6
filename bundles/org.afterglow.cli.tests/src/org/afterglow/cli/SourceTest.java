package org.afterglow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.afterglow.emulation.setup.Appearance;
import org.afterglow.emulation.setup.CommonSettings;
import org.afterglow.emulation.setup.ConnectionSettings;
import org.afterglow.emulation.setup.HardcopySettings;
import org.afterglow.emulation.setup.PlotSettings;
import org.afterglow.emulation.setup.PortSettings;
import org.afterglow.emulation.setup.PrinterSettings;
import org.afterglow.emulation.setup.Setting;
import org.junit.jupiter.api.Test;

/** Rules about the source that the compiler cannot check. */
class SourceTest {
  private static final Pattern TEXT_KEY =
      Pattern.compile(
          "(?:Messages\\.get|TEXTS\\.get|SetupTexts\\.get|Failure\\.usage)\\(\\s*\"([\\w.]+)\"\\s*[,)]");

  @Test
  void everyMessageThatTheCodeNamesIsInItsBundle() throws IOException {
    Map<Path, String> catalogs = Checkout.sources("messages.properties");
    List<String> missing = new ArrayList<>();
    Checkout.sources(".java")
        .forEach(
            (file, source) -> {
              String bundle = file.toString().replaceFirst("(/bundles/[^/]+/).*", "$1");
              TEXT_KEY
                  .matcher(source)
                  .results()
                  .map(match -> match.group(1))
                  .filter(
                      key ->
                          catalogs.entrySet().stream()
                              .noneMatch(
                                  catalog ->
                                      catalog.getKey().toString().startsWith(bundle)
                                          && ("\n" + catalog.getValue())
                                              .contains("\n" + key + "=")))
                  .forEach(key -> missing.add(file.getFileName() + " " + key));
            });
    assertEquals(List.of(), missing);
  }

  /**
   * A model's own settings each have an emulation case; these belong to the views and to hardcopy.
   */
  @Test
  void everyCommonSettingIsReadBySomethingOtherThanItsPage() throws Exception {
    Map<Path, String> sources = Checkout.sources(".java");
    sources.keySet().removeIf(file -> file.toString().contains(".ui.setup/"));
    String code = String.join("", sources.values()).replaceAll("\\s", "");
    List<Setting<?>> unread = new ArrayList<>(CommonSettings.ALL);
    for (Class<?> owner :
        List.of(
            Appearance.class,
            ConnectionSettings.class,
            PlotSettings.class,
            HardcopySettings.class,
            PrinterSettings.class)) {
      for (Field field : owner.getFields()) {
        if (Pattern.compile(
                "\\.(get|permits)\\(" + owner.getSimpleName() + "\\." + field.getName() + "\\b")
            .matcher(code)
            .find()) {
          unread.remove(field.get(null));
        }
      }
    }
    if (code.contains(".get(PortSettings.of(")) {
      unread.removeAll(PortSettings.ALL);
    }
    assertEquals(List.of(), unread);
  }
}
