package org.afterglow.emulation.setup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.TerminalModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  private final Settings vt100 = Models.find("vt100").orElseThrow().factorySettings();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "autowrap|No|off",
        "font.size|' 14 '|14",
        "colors|AMBER|amber",
        "colors.text|FFaa00|#ffaa00",
        "tabs|'17, 9 25'|9,17,25",
        "tabs|Every 4|every 4",
        "tabs|''|none",
        "answerback|' a\\x0d\\e\\\\ '|\\x20a\\r\\e\\\\\\x20",
        "functionkeys|'f6 = b\\x2c , F5=a,F7='|F5=a,F6=b\\x2c"
      })
  void valuesHaveOneStoredForm(String key, String typed, String stored)
      throws InvalidSettingException {
    assertEquals(stored, vt100.with(key, typed).text(vt100.declaration(key)));
    assertEquals(vt100.with(key, typed), vt100.with(key, stored));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "font.size=99|font.size must be a whole number from 5 to 72, not \"99\"",
        "parity=mark|parity must be one of none, odd, even, not \"mark\"",
        "answerbak=x|model vt100 has no setting \"answerbak\"; the nearest is \"answerback\"",
        "wrap=on|model vt100 has no setting \"wrap\"; the nearest is \"autowrap\"",
        "autowrap|\"autowrap\" is not of the form KEY=VALUE"
      })
  void errorsNameTheKeyAndWhatIsAllowed(String assignment, String message) {
    assertEquals(
        message,
        assertThrows(InvalidSettingException.class, () -> vt100.withAll(List.of(assignment)))
            .getMessage());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "answerback=123456789012345678901",
        "answerback=\\q",
        "answerback=é",
        "tabs=133",
        "functionkeys=F13=x",
        "colors.text=red"
      })
  void valuesOutOfRangeAreRefused(String assignment) {
    assertThrows(InvalidSettingException.class, () -> vt100.withAll(List.of(assignment)));
  }

  @Test
  void everyDefaultReadsBack() throws InvalidSettingException {
    for (TerminalModel model : Models.all()) {
      for (Setting<?> setting : model.factorySettings().declarations()) {
        assertEquals(setting.defaultValue(), setting.parse(setting.defaultText()), setting.key());
      }
    }
  }

  @Test
  void aProfileKeepsEachModelsSettingsApartAndSharesTheCommonOnes() throws InvalidSettingException {
    Profile profile =
        Profile.create("Lab", "xterm").with(vt100.withAll(List.of("autowrap=off", "font.size=14")));
    assertEquals(Map.of("vt100:autowrap", "off", "font.size", "14"), profile.entries());
    assertEquals(Models.everyday().factorySettings().with("font.size", "14"), profile.settings());
  }

  @Test
  void aDamagedValueFallsBackAloneAndUnknownKeysStay() throws InvalidSettingException {
    Profile profile =
        new Profile(
            "id",
            "Lab",
            "vt100",
            Map.of("font.size", "huge", "colors", "green", "later:key", "kept"));
    assertEquals(vt100.with("colors", "green"), profile.settings());
    assertEquals(
        List.of("font.size must be a whole number from 5 to 72, not \"huge\""), profile.problems());
    assertEquals(
        Map.of("colors", "green", "later:key", "kept"), profile.with(profile.settings()).entries());
  }

  @Test
  void aProfileKeepsAFactoryValueThatWasChosenUntilTheDefaultsReturn() throws Exception {
    Settings factory = Models.require("hds200").factorySettings();
    Setting<?> wrap = factory.declaration("autowrap");
    Profile profile = Profile.create("p", "hds200").with(factory.withAll(List.of("autowrap=off")));
    assertEquals(Map.of("hds200:chosen", "autowrap"), profile.entries());
    assertTrue(profile.settings().isChosen(wrap));
    Settings restored = profile.settings().withValuesOf(factory, List.of(wrap));
    assertEquals(Map.of(), profile.with(restored).entries());
  }
}
