package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.afterglow.connection.Connectors;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.junit.jupiter.api.Test;

/** Connecting and recording leave the user's files alone. */
class NoHarmTest extends ServerCase {
  private static Path loaded(String library) throws Exception {
    List<String> lines = Files.readAllLines(Path.of("/proc/self/maps"));
    String line = lines.stream().filter(one -> one.contains(library)).findFirst().orElseThrow();
    return Path.of(line.substring(line.indexOf('/')).replace(" (deleted)", ""));
  }

  private static String permissions(Path file) throws Exception {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
  }

  @Test
  void nativeLibrariesComeFromFoldersOfThisUserAlone() throws Exception {
    outside(
        "mkdir -p .jSerialComm/2.11.4 thesis; echo kept >thesis/text; ln -s ../thesis .jSerialComm/link");
    Connectors.serialDevices();
    assertEquals("kept\n", read("thesis/text"));
    Path serial = loaded("libjSerialComm");
    assertTrue(serial.toString().matches(".*/afterglow-native-\\d+/.*"), serial.toString());
    assertFalse(Files.exists(serial));

    runScript("xterm", "true").awaitLabel("exit status 0");
    assertEquals("rwx------", permissions(loaded("libpty.so").getParent()));
  }

  private static Session record(String command) {
    Ui.inDialog(
        () -> Ui.command("org.afterglow.ui.terminal.connect"),
        dialog -> {
          Ui.choose(
              Ui.all(dialog, Combo.class).stream()
                  .filter(list -> list.indexOf("SSH") >= 0)
                  .findFirst()
                  .orElseThrow(),
              "Local program");
          Ui.field(dialog, "command", Text.class).setText(command);
          Ui.field(dialog, "recording", Text.class).setText("~/log");
          Ui.inDialog(() -> Ui.click(dialog, "Connect"), question -> Ui.click(question, "Yes"));
        });
    return new Session((IViewPart) Ui.page().getActivePart());
  }

  @Test
  void aRecordingGivesUpTheEarlierFileOnlyWhenItIsComplete() throws Exception {
    outside("printf earlier >log; chmod 600 log; ln log twin; printf other >log.old");
    record("true").awaitLabel("exit status 0");
    Ui.page().hideView((IViewPart) Ui.page().getActivePart());
    assertEquals("earlier", read("log"));

    record("printf later; cat");
    awaitInFile("log", "later");
    assertEquals("earlier", read("log.old2"));
    Ui.command("org.afterglow.ui.terminal.record");
    Ui.await("the earlier file to go", () -> !Files.exists(folder.resolve("log.old2")));
    assertEquals(
        List.of("later", "earlier", "other"), List.of(read("log"), read("twin"), read("log.old")));
    assertEquals("rw-------", permissions(folder.resolve("log")));
  }
}
