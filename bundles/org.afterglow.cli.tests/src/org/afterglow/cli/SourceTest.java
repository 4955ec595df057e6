package org.afterglow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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

  private static Map<Path, String> files(String suffix) throws IOException {
    Map<Path, String> texts = new TreeMap<>();
    try (Stream<Path> all =
        Files.walk(Path.of(System.getProperty("afterglow.checkout"), "bundles"))) {
      for (Path file :
          all.filter(
                  path -> path.toString().matches(".*/bundles/[^/]+(?<!\\.tests)/src/.*" + suffix))
              .toList()) {
        texts.put(file, Files.readString(file));
      }
    }
    assertFalse(texts.isEmpty());
    return texts;
  }

  @Test
  void everyMessageThatTheCodeNamesIsInItsBundle() throws IOException {
    Map<Path, String> catalogs = files("messages.properties");
    List<String> missing = new ArrayList<>();
    files(".java")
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
    Map<Path, String> sources = files(".java");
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
