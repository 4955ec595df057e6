package org.afterglow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.afterglow.support.address.Variables;
import org.afterglow.support.launch.Doorbell;
import org.afterglow.support.launch.OpenRequest;
import org.afterglow.support.platform.OperatingSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The paths, variables and quoting of all three systems. releng/test-windows runs those of one. */
class OperatingSystemTest {
  private static final OperatingSystem WINDOWS =
      OperatingSystem.named(
          "Windows 11",
          Map.of(
              "Path", "C:\\Windows\\;;\"C:\\My Tools\"",
              "ComSpec", "C:\\Windows\\cmd.exe",
              "PROGRAMDATA", "D:\\Shared"));
  private static final OperatingSystem LINUX =
      OperatingSystem.named("Linux", Map.of("SHELL", "/bin/sh", "PATH", "/a::/b"));
  private static final OperatingSystem MAC =
      OperatingSystem.named("Mac OS X", Map.of("SHELL", "/bin/sh"));

  @TempDir Path folder;

  private static String line(String... command) throws IOException {
    return WINDOWS.program(List.of(command)).line();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a\\b&c   | a\\b&c
          ''       | ""
          a b      | "a b"
          a"b      | "a\\"b"
          a\\"b    | "a\\\\\\"b"
          C:\\a b\\ | "C:\\a b\\\\"
          "a"      | "\\"a\\""
          """)
  void windowsQuotesAnArgumentAsTheCLibraryReadsIt(String argument, String quoted)
      throws IOException {
    assertEquals("\"C:\\My Tools\\a.exe\" " + quoted, line("C:\\My Tools\\a.exe", argument));
  }

  @Test
  void cmdGetsItsLineAsItWasTyped() throws IOException {
    String typed = "\"C:\\My Tools\\a.exe\" \"b c\" & echo %CD%";
    assertEquals("C:\\Windows\\cmd.exe /s /c \"" + typed + "\"", WINDOWS.session(typed).line());
    assertEquals("CMD.EXE /c \"" + typed + "\"", line("CMD.EXE", "/c", typed));
    assertEquals("C:\\Windows\\cmd.exe", WINDOWS.session("").line());
  }

  @Test
  void theArgumentsOfABatchFileStayText() throws IOException {
    assertEquals(
        "C:\\Windows\\cmd.exe /s /c \"\"a b.BAT\" -x ^\"c^&d^\" ^\"^%Path^%^\" ^\"e^\"^\"^|f^\" ^\"^\"\"",
        line("a b.BAT", "-x", "c&d", "%Path%", "e\"|f", ""));
    assertThrows(IOException.class, () -> line("a.cmd", "b\nc"));
  }

  @Test
  void unixPassesWordsAsTheyAre() throws IOException {
    List<String> command = List.of("a b.bat", "\"", "");
    assertEquals(command, LINUX.program(command).words());
    assertEquals(List.of("/bin/sh", "-c", "a \"b\""), LINUX.session("a \"b\"").words());
    assertEquals(List.of("/bin/sh"), LINUX.session("").words());
  }

  @Test
  void aMacTerminalGetsTheProfileAndALocale() throws IOException {
    assertEquals(List.of("/bin/sh", "-l"), MAC.session("").words());
    assertEquals(List.of("/bin/sh", "-l", "-c", "a"), MAC.session("a").words());
    assertEquals(List.of("/bin/sh", "-c", "a"), MAC.inShell("a").words());
    String tcsh = Files.copy(Path.of("/bin/sh"), folder.resolve("tcsh")).toString();
    OperatingSystem set = OperatingSystem.named("Mac OS X", Map.of("SHELL", tcsh, "LC_ALL", "C"));
    assertEquals(List.of(tcsh, "-c", "a"), set.session("a").words());
    assertEquals("en_US.UTF-8", MAC.environment().get("LANG"));
    assertFalse(set.environment().containsKey("LANG"));
  }

  @Test
  void aMacsHintsNameCommand() {
    assertEquals("Command+Shift+E exports", MAC.withKeyNames("Ctrl+Shift+E exports"));
    assertEquals("Ctrl+click", WINDOWS.withKeyNames("Ctrl+click"));
  }

  @Test
  void onlyWindowsIgnoresTheCaseOfVariables() {
    Map<String, String> windows = Variables.parse("PATH=x;$PATH", WINDOWS.environment()).get();
    assertEquals(List.of("ComSpec", "Path", "PROGRAMDATA"), List.copyOf(windows.keySet()));
    assertEquals("x;C:\\Windows\\;;\"C:\\My Tools\"", windows.get("Path"));
    Map<String, String> linux = Variables.parse("Path=x$Path", LINUX.environment()).get();
    assertEquals(List.of("x", "/a::/b"), List.of(linux.get("Path"), linux.get("PATH")));
  }

  @Test
  void programsAreSoughtOnThePath() {
    assertEquals(
        List.of("C:\\Windows\\ssh.EXE", "C:\\My Tools\\ssh.EXE", "ssh.EXE"),
        WINDOWS.programFiles("ssh.EXE", WINDOWS.environment()));
    assertEquals(
        List.of("d\\a.1.com", "d\\a.1.exe", "d\\a.1.bat", "d\\a.1.cmd"),
        WINDOWS.programFiles("d\\a.1", WINDOWS.environment()));
    assertEquals(List.of("/a/x", "./x", "/b/x"), LINUX.programFiles("x", LINUX.environment()));
    assertEquals(List.of("d/x"), LINUX.programFiles("d/x", LINUX.environment()));
  }

  @ParameterizedTest
  @CsvSource({
    "/C:/Users/a b, C:/Users/a b",
    "/c/Users/$1/.ssh, c:/Users/$1/.ssh",
    "/cygdrive/d/x, d:/x",
    "/mnt/c, c:/",
    "/home/x, /home/x",
    "C:\\x, C:\\x",
    "/dev/null, NUL",
    "/etc/ssh/ssh_config, D:\\Shared/ssh/ssh_config",
    "__PROGRAMDATA__\\ssh/ssh_known_hosts, D:\\Shared\\ssh/ssh_known_hosts"
  })
  void windowsHasItsOwnNamesForFiles(String unixName, String windowsName) {
    assertEquals(windowsName, WINDOWS.fileName(unixName));
    assertEquals(unixName, LINUX.fileName(unixName));
    assertEquals(unixName, MAC.fileName(unixName));
  }

  @Test
  void aRequestRingsTheDoorbellEvenAfterACrash() throws Exception {
    Path inbox = OpenRequest.inbox(folder);
    try (ServerSocketChannel crashed = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
      crashed.bind(UnixDomainSocketAddress.of(inbox.resolve(".bell")));
    }
    OpenRequest request = new OpenRequest(List.of("a"), "", List.of(), List.of(), "", "");
    request.post(folder);
    Semaphore rings = new Semaphore(0);
    try (Doorbell bell = new Doorbell(inbox, rings::release)) {
      request.post(folder);
      request.post(folder);
      assertTrue(rings.tryAcquire(2, 30, TimeUnit.SECONDS));
      assertEquals(List.of(request, request, request), OpenRequest.takeAll(folder));
    }
    assertEquals(0, inbox.toFile().list().length);
  }
}
