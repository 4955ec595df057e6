package org.afterglow.emulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.afterglow.emulation.screen.Glyph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Unistar's alternate ROM, in each form that a user may have it. */
class CharacterRomTest {
  /** The first two rows of A, at address 0x410, and the end of the file. */
  private static final String HEX = ":02041000817EEB\n:00000001FF\n";

  @TempDir Path folder;
  private final FakeHost host = new FakeHost();

  private Map<Integer, Glyph> load(byte[] image) throws Exception {
    Path file = Files.write(folder.resolve("my rom"), image);
    Terminal terminal = Models.offline(Models.require("unistar100").factorySettings());
    host.attach(terminal);
    terminal.updateSavedSettings(terminal.savedSettings().withAll(List.of("rom=" + file)));
    return terminal.screen().video().glyphs();
  }

  private void assertShapeOfA(byte[] image) throws Exception {
    assertEquals(List.of(0x81, 0x7E, 0), load(image).get((int) 'A').rows().subList(0, 3));
    assertEquals("", host.takeEvents());
  }

  @Test
  void aBinaryImage() throws Exception {
    byte[] image = new byte[2048];
    image['A' * 16] = (byte) 0x81;
    image['A' * 16 + 1] = 0x7E;
    assertShapeOfA(image);
  }

  @Test
  void intelHexHoweverItWasSaved() throws Exception {
    assertShapeOfA(HEX.getBytes(StandardCharsets.US_ASCII));
    assertShapeOfA(
        ("\uFEFF" + HEX.toLowerCase(Locale.ROOT).replace("\n", " \r\n\r\n"))
            .getBytes(StandardCharsets.UTF_8));
    assertShapeOfA(HEX.getBytes(StandardCharsets.UTF_16));
  }

  @Test
  void aWrongChecksumOrSizeIsNamed() throws Exception {
    assertEquals(Map.of(), load(HEX.replace("FF", "FE").getBytes(StandardCharsets.US_ASCII)));
    assertTrue(host.takeEvents().contains("line 2"));
    assertEquals(Map.of(), load(new byte[100]));
    assertTrue(host.takeEvents().contains("100 bytes"));
  }
}
