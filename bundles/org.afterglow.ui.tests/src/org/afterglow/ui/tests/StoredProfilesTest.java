package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.afterglow.emulation.internal.profile.ProfileFile;
import org.afterglow.emulation.internal.profile.ProfileSet;
import org.afterglow.emulation.setup.Profile;
import org.afterglow.ui.setup.internal.Salvage;
import org.afterglow.ui.setup.internal.StoredForm;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/** What users have stored: the preferences and exported files. The samples are never changed. */
class StoredProfilesTest {
  private static final Map<String, String> LAB =
      Map.of(
          "font.size",
          "14",
          "colors",
          "amber",
          "local.command",
          "ssh vax",
          "vt100:answerback",
          "LAB\\r",
          "vt100:tabs",
          "5,9,30",
          "vt100:functionkeys",
          "F6=dir\\r",
          "tek4014:tek.terminator",
          "cr-eot");

  @TempDir Path folder;

  private final Preferences node = InstanceScope.INSTANCE.getNode("org.afterglow.ui.tests");

  @AfterEach
  void removeNode() throws BackingStoreException {
    node.removeNode();
  }

  private static String sample(String name) throws IOException {
    try (InputStream in = StoredProfilesTest.class.getResourceAsStream("/samples/" + name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static void assertIsLab(Profile profile) {
    assertEquals(
        List.of("Café lab", "vt100", LAB, List.of()),
        List.of(profile.name(), profile.modelId(), profile.entries(), profile.problems()));
  }

  private ProfileFile.Imported imported(byte[] bytes) throws IOException {
    return ProfileFile.read(Files.write(folder.resolve("lab.afterglow"), bytes));
  }

  @Test
  void aFactoryValueThatWasChosenSurvivesExportAndImport() throws Exception {
    Profile profile = Profile.create("p", "hds200");
    profile = profile.with(profile.settings().withAll(List.of("autowrap=off", "meta=ignored")));
    ProfileFile.Imported read =
        imported(ProfileFile.format(profile).getBytes(StandardCharsets.UTF_8));
    assertEquals(List.of(), read.warnings());
    assertEquals(Map.of("hds200:chosen", "autowrap meta"), read.profile().entries());
  }

  @Test
  void preferencesOfFormat1OpenWhole() throws Exception {
    Properties stored = new Properties();
    stored.load(new StringReader(sample("format-1.prefs")));
    stored.stringPropertyNames().forEach(key -> node.put(key, stored.getProperty(key)));
    ProfileSet set = StoredForm.read(node);
    assertEquals(2, set.profiles().size());
    assertIsLab(set.defaultProfile());
    assertEquals(
        "LAB\r",
        set.defaultProfile()
            .settings()
            .get(set.defaultProfile().settings().declaration("answerback")));
  }

  @Test
  void savingKeepsWhatALaterVersionStored() throws Exception {
    Map.of(
            "format",
            "7",
            "later",
            "a",
            "profile.p.name",
            "P",
            "profile.p.model",
            "hds999",
            "profile.p.hds999:key",
            "b")
        .forEach(node::put);
    Profile profile = StoredForm.read(node).defaultProfile();
    StoredForm.write(
        new ProfileSet(List.of(profile.with(profile.settings().with("font.size", "9"))), "p"),
        node);
    assertEquals(
        List.of("7", "a", "hds999", "b", "9"),
        Stream.of(
                "format", "later", "profile.p.model", "profile.p.hds999:key", "profile.p.font.size")
            .map(key -> node.get(key, ""))
            .toList());
  }

  @Test
  void oneMalformedLineDoesNotLoseTheOthers() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("damaged.prefs"),
            sample("format-1.prefs") + "profile.default.font=\\u00zz\n");
    assertEquals(1, Salvage.into(node, file).size());
    assertIsLab(StoredForm.read(node).defaultProfile());
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void anExportedFileOfFormat1LoadsTheSameHoweverItWasSaved(String encoding, boolean byteOrderMark)
      throws IOException {
    String edited =
        sample("format-1.afterglow")
            .replace(" = ", "\t =  ")
            .replace("\n", " \r\n  ")
            .replace("font.size", "Font.Size");
    assertIsLab(
        imported(((byteOrderMark ? Character.toString(0xFEFF) : "") + edited).getBytes(encoding))
            .profile());
  }

  @Test
  void exportThenImportChangesNothing() throws IOException {
    ProfileFile.Imported imported =
        imported(
            ProfileFile.format(new Profile("id", "Café lab", "vt100", LAB))
                .getBytes(StandardCharsets.UTF_8));
    assertIsLab(imported.profile());
    assertEquals(List.of(), imported.warnings());
  }

  @Test
  void mistakesInAFileAreNamed() throws IOException {
    ProfileFile.Imported imported =
        imported(
            "model = vt100\nanswerback = me\nfont.size = 1\nautowrp = off\n"
                .getBytes(StandardCharsets.UTF_8));
    assertEquals(Map.of("vt100:answerback", "me", "autowrp", "off"), imported.profile().entries());
    assertEquals(
        List.of(
            "Kept, but not used: model vt100 has no setting \"autowrp\"; the nearest is \"autowrap\"",
            "The default is used in place of a bad value: font.size must be a whole number from 5 to 72, not \"1\""),
        imported.warnings());
    assertTrue(
        assertThrows(
                IOException.class,
                () -> imported("model = vt100\noops\n".getBytes(StandardCharsets.UTF_8)))
            .getMessage()
            .startsWith("line 2 "));
  }
}
