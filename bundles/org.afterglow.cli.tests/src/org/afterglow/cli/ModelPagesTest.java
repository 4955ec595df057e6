package org.afterglow.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.TerminalModel;
import org.junit.jupiter.api.Test;

/**
 * Each registered model has a preference page. Eclipse searches only pages that {@code plugin.xml}
 * declares, so with AFTERGLOW_UPDATE_DOCS set this test declares a new model's there.
 */
class ModelPagesTest {
  private static final Path BUNDLE = Checkout.ROOT.resolve("bundles/org.afterglow.ui.setup");
  private static final String END = "  </extension>\n";
  private static final String PAGE =
      """
          <page id="org.afterglow.preferences.ID" category="org.afterglow.preferences" name="%page.ID" class="org.afterglow.ui.setup.internal.SettingsPage:ID">
            <keywordReference id="org.afterglow.keywords.ID"/>
          </page>
      """;
  private static final String KEYWORD =
      "    <keyword id=\"org.afterglow.keywords.ID\" label=\"%keywords.ID\"/>\n";

  @Test
  void eachModelHasItsPage() throws IOException {
    for (TerminalModel model : Models.all()) {
      if (!hasPage(model) && System.getenv("AFTERGLOW_UPDATE_DOCS") != null) {
        declarePage(model);
      }
      assertTrue(
          hasPage(model), model.id() + " has no page; run the tests with AFTERGLOW_UPDATE_DOCS=1");
    }
  }

  private static boolean hasPage(TerminalModel model) throws IOException {
    return Files.readString(BUNDLE.resolve("plugin.xml"))
        .contains("SettingsPage:" + model.id() + '"');
  }

  private static void declarePage(TerminalModel model) throws IOException {
    StringBuilder xml = new StringBuilder(Files.readString(BUNDLE.resolve("plugin.xml")));
    xml.insert(
        xml.indexOf(END, xml.indexOf("org.eclipse.ui.preferencePages")),
        PAGE.replace("ID", model.id()));
    xml.insert(
        xml.indexOf(END, xml.indexOf("org.eclipse.ui.keywords")),
        KEYWORD.replace("ID", model.id()));
    Files.writeString(BUNDLE.resolve("plugin.xml"), xml);
    String keywords =
        model.settings().stream()
            .flatMap(
                setting ->
                    Stream.of(
                        (setting.group().label() + " " + setting.label())
                            .toLowerCase(Locale.ROOT)
                            .split("[^a-z0-9]+")))
            .filter(word -> word.length() > 2)
            .distinct()
            .collect(Collectors.joining(" "));
    Path texts = BUNDLE.resolve("plugin.properties");
    Files.writeString(
        texts,
        Files.readString(texts)
            + "page.%1$s=Set-Up: %2$s\nkeywords.%1$s=%3$s\n"
                .formatted(model.id(), model.label(), keywords));
  }
}
