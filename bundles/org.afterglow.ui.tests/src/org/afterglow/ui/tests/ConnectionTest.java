package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.afterglow.connection.Connection;
import org.afterglow.connection.Endpoint;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.Modifiers;
import org.afterglow.ui.common.Services;
import org.eclipse.swt.graphics.Resource;
import org.junit.jupiter.api.Test;

/** The local connector on a real pseudo-terminal. */
class ConnectionTest extends WorkbenchCase {
  @Test
  void sizeAndTermReachTheProgramAndSoDoesAResize() throws Exception {
    Session session =
        runScript(
            "xterm",
            "echo $TERM $(stty size); trap 'echo now $(stty size)' WINCH; while :; do sleep 0.1; done");
    session.awaitText("xterm-256color");
    int columns = session.terminal().screen().columns();
    session.awaitRow("xterm-256color " + session.rows().size() + " " + columns);
    Ui.shell().setSize(1100, 600);
    Ui.await("a narrower screen", () -> session.terminal().screen().columns() < columns);
    Ui.await(
        session::text,
        () ->
            session
                .rows()
                .contains(
                    "now " + session.rows().size() + " " + session.terminal().screen().columns()));
  }

  @Test
  void aFixedModelKeepsItsSizeAndGetsAnAsciiLocale() throws Exception {
    run("vt102", List.of("columns=132"), "sh", "-c", "echo $TERM $(stty size) $LC_CTYPE")
        .awaitRow("vt102 24 132 C");
  }

  @Test
  void everyByteArrivesUpToTheProgramsEnd() throws Exception {
    byte[] bytes = new byte[300_000];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (1 + i % 255);
    }
    Files.write(folder.resolve("bytes"), bytes);
    Session session = runScript("xterm", "stty raw; printf '\\033[5i'; cat bytes");
    session.awaitLabel("ended with exit status 0");
    assertArrayEquals(bytes, session.terminal().printed());
    Ui.inDialog(
        () -> Ui.command("org.afterglow.ui.terminal.spool"),
        dialog -> {
          assertTrue(Ui.labels(dialog).contains("300000 bytes"));
          Ui.click(dialog, "Clear");
        });
    assertEquals(0, session.terminal().printed().length);
  }

  @Test
  void theScreenStaysWithTheExitStatusAndTheProgramCanStartAgain() throws Exception {
    Session session = runScript("xterm", "echo x >>runs; printf 'run %s' $(wc -l <runs); exit 3");
    session.awaitLabel("sh ended with exit status 3.");
    Ui.click(session.controls(), "Start Again");
    session.awaitText("run 1\nrun 2");
    session.awaitLabel("sh ended with exit status 3.");
  }

  @Test
  void aMissingFolderOrProgramIsNamed() throws Exception {
    run("xterm", List.of("local.folder=/no/such/folder"))
        .awaitLabel("there is no folder /no/such/folder");
    run("xterm", List.of(), "no-such-program")
        .awaitLabel("no program has the name no-such-program");
    run("xterm", List.of(), "/etc/passwd")
        .awaitLabel("/etc/passwd is not a file that you may execute");
  }

  @Test
  void theProfilesCommandAndFolderAreUsed() throws Exception {
    run("xterm", List.of("local.command=echo in $PWD", "local.folder=/usr")).awaitRow("in /usr");
  }

  @Test
  void anUnknownConnectorIsNamed() {
    Connection connection =
        Connection.open(
            Models.offline(Models.everyday().factorySettings()),
            new Endpoint("no.such", Map.of()),
            Ui.shell(),
            new Connection.Listener() {
              @Override
              public void stateChanged() {}

              @Override
              public void warn(String message) {}
            });
    Ui.await("the failure", () -> connection.state() == Connection.State.CLOSED);
    assertEquals(
        "No TM Terminal connector with the id no.such is installed.", connection.message());
  }

  @Test
  void closingLeavesNoProcessThreadFileOrSwtResource() throws Exception {
    List<Error> undisposed = new CopyOnWriteArrayList<>();
    Resource.setNonDisposeHandler(undisposed::add);
    for (String model : List.of("xterm", "vt100", "xterm")) {
      Session session =
          runScript(
              model,
              "trap '' HUP; printf '\\033#6pid %s.\\033\\014plot\\033\\003' $$; while :; do sleep 1; done");
      session.awaitText(".");
      long pid = Long.parseLong(session.text().replaceAll("(?s)pid (\\d+).*", "$1"));
      session.terminal().press(Key.NO_SCROLL, Modifiers.NONE);
      Ui.pump(200);
      Arrays.stream(Ui.page().getViewReferences()).forEach(Ui.page()::hideView);
      Ui.await("the process to end", () -> ProcessHandle.of(pid).isEmpty());
    }
    Ui.await(
        "the threads to end",
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .noneMatch(
                    thread ->
                        thread.getName().startsWith("Afterglow")
                            && !thread.getName().contains("watcher")));
    assertFalse(outside("ls -l /proc/" + ProcessHandle.current().pid() + "/fd").contains("ptmx"));
    assertEquals(List.of(), Services.emulation().terminals());
    System.gc();
    Ui.pump(500);
    assertEquals(
        List.of(),
        undisposed.stream()
            .filter(
                leak ->
                    Arrays.toString(leak.getStackTrace())
                        .matches(".*org\\.afterglow\\.ui\\.(terminal|plot|common).*"))
            .toList());
  }

  @Test
  void aHostThatAsksForReportsAndNeverReadsThemIsReported() throws Exception {
    Files.writeString(folder.resolve("asks"), "\033[c".repeat(100_000));
    Session session = runScript("xterm", "stty raw -echo; while :; do cat asks; done");
    session.awaitLabel("The host is not reading");
  }

  @Test
  void noShellComesBetweenAndYetTheSizeIsSetInTime() throws Exception {
    // A shell would set this variable anew.
    run("xterm", List.of("local.environment=OPTIND=7"), "printenv", "OPTIND").awaitRow("7");
    Endpoint stty = Endpoint.program(List.of("stty", "-a"), "");
    for (int i = 0; i < 20; i++) {
      try (Probe probe = new Probe("xterm", stty)) {
        probe.awaitEnd("exit status 0");
        assertTrue(probe.text().matches("(?s).*rows 24; columns 80.*\\siutf8.*"), probe.text());
      }
    }
  }

  @Test
  void aProgramIsFoundFromItsOwnFolderAndPathAndAScriptNeedsNoFirstLine() throws Exception {
    outside(
        "mkdir bin; echo 'echo bare $1' >bin/bare; ln -s \"$(which printenv)\" bin/shown; chmod +x bin/bare");
    run("xterm", List.of(), "bin/bare", "one").awaitRow("bare one");
    run("xterm", List.of("local.environment=PATH=bin"), "shown", "PWD").awaitRow(folder.toString());
  }
}
