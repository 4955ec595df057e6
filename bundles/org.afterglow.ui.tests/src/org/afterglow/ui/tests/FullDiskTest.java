package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import org.afterglow.emulation.setup.Profile;
import org.afterglow.ui.common.Services;
import org.afterglow.ui.setup.internal.PreferenceProfiles;
import org.junit.jupiter.api.Test;

/**
 * A limit on the size of the workbench's files fails a write part of the way, as a full disk does.
 */
class FullDiskTest extends WorkbenchCase {
  private static void save(String answerback) throws Exception {
    Profile profile = Services.profiles().defaultProfile();
    Services.profiles().save(profile.with(profile.settings().with("answerback", answerback)));
  }

  private static String saved() {
    return Services.profiles().defaultProfile().entries().get("xterm:answerback");
  }

  private void limitFiles(String bytes) throws Exception {
    outside("prlimit --pid " + ProcessHandle.current().pid() + " --fsize=" + bytes + ":");
  }

  @Test
  void aFailedSaveKeepsThePreferencesAndTheNextOneWorks() throws Exception {
    save("earlier");
    String before = Files.readString(PreferenceProfiles.file());
    IOException failure;
    limitFiles("40");
    try {
      failure = assertThrows(IOException.class, () -> save("lost"));
    } finally {
      limitFiles("unlimited");
    }
    assertTrue(
        failure.getMessage().matches(".*setup.prefs.*[Ff]ile too large"), failure.getMessage());
    assertEquals(before, Files.readString(PreferenceProfiles.file()));
    assertEquals("earlier", saved());
    assertEquals(1, takeErrors().size(), "Eclipse logs the failure too");

    save("later");
    assertEquals(before.replace("earlier", "later"), Files.readString(PreferenceProfiles.file()));
  }
}
