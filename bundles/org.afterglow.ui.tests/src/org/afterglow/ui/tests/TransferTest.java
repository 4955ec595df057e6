package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.afterglow.connection.Transfer;
import org.afterglow.connection.Transfer.Protocol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * XMODEM and YMODEM against lrzsz. On a terminal, lrzsz discards its input just after each answer,
 * which on a busy machine loses a block now and then; so most of these give it pipes.
 */
class TransferTest extends ServerCase {
  private byte[] randomFile(String name, int size) throws IOException {
    byte[] bytes = new byte[size];
    new Random(size).nextBytes(bytes);
    Files.write(folder.resolve(name), bytes);
    return bytes;
  }

  /** A VT100, whose XON/XOFF would take bytes out of a block. */
  private Probe serialHost(String command) throws Exception {
    Files.createDirectories(folder.resolve("in"));
    write("job.sh", command);
    return probe(
            "vt100", host("serial", "socat - 'SYSTEM:sh job.sh; echo status $?,pipes'; exec cat"))
        .connected();
  }

  private static String outcome(Transfer transfer, boolean success) {
    Ui.await(() -> "the end of " + transfer.progress(), () -> transfer.outcome().isPresent());
    Transfer.Outcome outcome = transfer.outcome().orElseThrow();
    assertEquals(success, outcome.succeeded(), outcome.message());
    return outcome.message();
  }

  private void assertPadded(byte[] content, String name) throws IOException {
    byte[] expected = Arrays.copyOf(content, (content.length + 127) / 128 * 128);
    Arrays.fill(expected, content.length, expected.length, (byte) 0x1A);
    assertArrayEquals(expected, Files.readAllBytes(folder.resolve(name)));
  }

  private List<String> received() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("in"))) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  /** The first has over 256 blocks, so that their numbers start again. */
  @ParameterizedTest
  @CsvSource({"XMODEM, rx, 33000", "XMODEM_1K, rx -c, 5000"})
  void xmodemSends(Protocol protocol, String receiver, int size) throws Exception {
    byte[] content = randomFile("image.bin", size);
    Probe probe = serialHost("echo 'Clear to send'; " + receiver + " in/got");
    outcome(probe.connection().send(protocol, List.of(folder.resolve("image.bin"))), true);
    probe.awaitText("status 0");
    assertPadded(content, "in/got");
    assertTrue(outside("stty -a <port").contains(" ixon"), "XON/XOFF is back");
  }

  @ParameterizedTest
  @CsvSource({"sx, 33000", "sx -k, 5000"})
  void xmodemReceives(String sender, int size) throws Exception {
    byte[] content = randomFile("image.bin", size);
    Probe probe = serialHost(sender + " image.bin");
    outcome(probe.connection().receive(Protocol.XMODEM, folder.resolve("in/got")), true);
    probe.awaitText("status 0");
    assertPadded(content, "in/got");
    assertEquals("status 0\n", probe.text());
  }

  /** The receiver makes up a CRC error every 20,000 bytes. */
  @Test
  void ymodemSendsABatchThroughErrors() throws Exception {
    randomFile("a é.bin", 30_001);
    randomFile("empty", 0);
    Files.setLastModifiedTime(folder.resolve("empty"), FileTime.fromMillis(1_000_000_000_000L));
    Probe probe = serialHost("umask 22; cd in; rb --errors 20000");
    Transfer transfer =
        probe
            .connection()
            .send(Protocol.YMODEM, List.of(folder.resolve("a é.bin"), folder.resolve("empty")));
    assertEquals("Sent a é.bin, empty (30,001 bytes).", outcome(transfer, true));
    probe.awaitText("status 0");
    assertEquals(
        "1000000000 644\n",
        outside("cmp a* in/a* && cmp empty in/empty && stat -c '%Y %a' in/empty"));
  }

  @Test
  void ymodemReceivesABatchUnderNamesThatCanDoNoHarm() throws Exception {
    byte[] content = randomFile("data.bin", 70_001);
    randomFile(".profile;x", 0);
    Probe probe = serialHost("touch -d @1000000000 data.bin; cd in; sb -k -f ../data.bin ../.pro*");
    write("in/data.bin", "mine");
    outcome(probe.connection().receive(Protocol.YMODEM, folder.resolve("in")), true);
    probe.awaitText("status 0");
    assertEquals(List.of("_profile_x", "data-2.bin", "data.bin"), received());
    assertEquals("mine", read("in/data.bin"));
    assertArrayEquals(content, Files.readAllBytes(folder.resolve("in/data-2.bin")));
    assertEquals("1000000000\n", outside("stat -c %Y in/data-2.bin"));
  }

  /** One byte of the second block is changed, and one of a later block is lost. */
  @Test
  void damagedBlocksAreAskedForAgain() throws Exception {
    byte[] content = randomFile("image.bin", 1000);
    Probe probe =
        serialHost(
            "pass() { dd bs=1 count=$1 2>/dev/null; }\n"
                + "sx image.bin | { pass 150; pass 1 >/dev/null; printf x; pass 400; pass 1 >/dev/null; cat; }");
    Transfer transfer = probe.connection().receive(Protocol.XMODEM, folder.resolve("in/got"));
    outcome(transfer, true);
    assertEquals(2, transfer.progress().retries());
    assertPadded(content, "in/got");
  }

  @Test
  void aCancelStopsTheFarEndAndKeepsNoPartOfAFile() throws Exception {
    outside("truncate -s 1G huge");
    Probe probe = serialHost("sb -k huge");
    Transfer transfer = probe.connection().receive(Protocol.YMODEM, folder.resolve("in"));
    probe.await("some blocks", () -> transfer.progress().bytes() > 5000);
    probe.send("keys");
    assertEquals(
        "Another transfer is running.",
        outcome(probe.connection().receive(Protocol.YMODEM, folder), false));
    transfer.cancel();
    assertEquals("The transfer was cancelled.", outcome(transfer, false));
    probe.awaitText("status 128");
    assertEquals(List.of(), received());
    assertFalse(probe.text().contains("\0"), "no block reached the screen");
  }

  @Test
  void eachFailureIsNamed() throws Exception {
    randomFile("image.bin", 300);
    Probe probe = serialHost("sb image.bin");
    String missing =
        outcome(probe.connection().send(Protocol.YMODEM, List.of(folder.resolve("no"))), false);
    assertTrue(missing.startsWith("Cannot read " + folder.resolve("no")), missing);
    assertEquals(
        "The far end sends by YMODEM, not XMODEM.",
        outcome(probe.connection().receive(Protocol.XMODEM, folder.resolve("in/got")), false));
    Transfer waiting =
        probe.connection().send(Protocol.XMODEM, List.of(folder.resolve("image.bin")));
    outside("printf '\\030\\030' >far");
    assertEquals("The far end cancelled the transfer.", outcome(waiting, false));
    waiting = probe.connection().receive(Protocol.YMODEM, folder.resolve("in"));
    killServers();
    assertEquals("The connection ended during the transfer.", outcome(waiting, false));
    Probe narrow = probe("xterm", serialPair() + "?bits=7").connected();
    assertEquals(
        "XMODEM and YMODEM need a line with 8 data bits.",
        outcome(narrow.connection().receive(Protocol.YMODEM, folder), false));
    assertEquals(List.of(), received());
  }

  @Test
  void aTextFileArrivesAlikeHoweverItWasSaved() throws Exception {
    Probe probe = probe("xterm", host("tcp", "exec cat")).connected();
    probe.terminal().configure(probe.terminal().settings().withAll(List.of("line.send=crlf")));
    List<byte[]> forms =
        List.of(
            "é 1\n\n2\n".getBytes(StandardCharsets.UTF_8),
            "\uFEFFé 1\r\n\r\n2\r\n".getBytes(StandardCharsets.UTF_8),
            "\uFEFFé 1\r\n\r\n2\r\n".getBytes(StandardCharsets.UTF_16LE),
            "é 1\r\r2\r\032".getBytes(StandardCharsets.ISO_8859_1));
    for (byte[] form : forms) {
      Path file = Files.write(folder.resolve("program.txt"), form);
      outcome(probe.connection().send(Protocol.TEXT, List.of(file)), true);
    }
    outcome(probe.connection().send(Protocol.BINARY, List.of(folder.resolve("program.txt"))), true);
    probe.awaitText("\032");
    assertEquals("Ã© 1\r\n\r\n2\r\n".repeat(forms.size()) + "é 1\r\r2\r\032", probe.text());
  }

  /** Here lrzsz has a terminal, as at any login, and Telnet has its own use for CR and 255. */
  @Test
  void aFileGoesAndComesBackOverTelnet() throws Exception {
    Files.createDirectories(folder.resolve("in"));
    byte[] content = "\r\n\r\0\377\021\023".repeat(300).getBytes(StandardCharsets.ISO_8859_1);
    Path file = Files.write(folder.resolve("image.bin"), content);
    Probe probe =
        probe("xterm", host("telnet", "cd in; rb; echo stored; sb -k image.bin; exec cat"));
    probe.awaitText("receive.C");
    outcome(probe.connection().send(Protocol.YMODEM, List.of(file)), true);
    probe.awaitText("stored");
    outcome(probe.connection().receive(Protocol.YMODEM, folder), true);
    assertArrayEquals(content, Files.readAllBytes(folder.resolve("image-2.bin")));
  }
}
