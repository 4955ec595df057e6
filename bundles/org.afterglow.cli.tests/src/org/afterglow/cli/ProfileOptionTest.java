package org.afterglow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.afterglow.emulation.internal.profile.StoredKeys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --profile}, with the workbench's own stored sample and with an exported file. */
class ProfileOptionTest {
  private static final byte[] ENQUIRY = {5};
  private static final byte[] LINE = "\035 ` @8k?_".getBytes(StandardCharsets.US_ASCII);

  @TempDir Path folder;

  @Test
  void replayTakesAProfileOfTheWorkspaceAndOptionsComeOnTop() throws Exception {
    Path store = StoredKeys.file(folder);
    Files.createDirectories(store.getParent());
    Files.copy(
        Path.of(
            System.getProperty("afterglow.checkout"),
            "bundles/org.afterglow.ui.tests/samples/format-1.prefs"),
        store);
    String report =
        Run.withInput(
                ENQUIRY, "replay", "-", "--json", "--workspace", folder, "--profile", "café LAB")
            .out();
    assertTrue(report.contains("LAB\\r"), report);
    String changed =
        Run.withInput(
                ENQUIRY,
                "replay",
                "-",
                "--json",
                "--workspace",
                folder,
                "--profile",
                "Café lab",
                "--set",
                "answerback=other")
            .out();
    assertTrue(changed.contains("\"other\""), changed);

    Run unknown = Run.withInput(ENQUIRY, "replay", "-", "--workspace", folder, "--profile", "vax");
    assertEquals(2, unknown.status());
    assertTrue(unknown.err().contains("which has Café lab, Default"), unknown.err());
  }

  @Test
  void convertTakesAProfileFileHoweverItWasSaved() throws Exception {
    for (String model : new String[] {"vt52", "xterm", "hds200"}) {
      Path file =
          Files.writeString(
              folder.resolve("wide"),
              "model = " + model + "\r\nhardcopy.width = 321\r\n",
              StandardCharsets.UTF_16);
      String svg =
          Run.withInput(LINE, "convert", "-", "-o", "-", "--workspace", folder, "--profile", file)
              .out();
      String drawer = model.equals("hds200") ? model : "tek4014";
      assertEquals(
          Run.withInput(LINE, "convert", "-", "-o", "-", "--model", drawer, "--width", 321).out(),
          svg);
    }
    Path other = Files.writeString(folder.resolve("letter"), "Dear Sir");
    Run refused =
        Run.withInput(LINE, "convert", "-", "-o", "-", "--workspace", folder, "--profile", other);
    assertEquals(1, refused.status());
    assertTrue(refused.err().contains("letter: it is not an Afterglow profile"), refused.err());
  }
}
