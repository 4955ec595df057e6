package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.afterglow.connection.Connection;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.PlotFile;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.TerminalStatus;
import org.afterglow.emulation.screen.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every kind of connection must do, each against its real server. */
class TransportTest extends ServerCase {
  private static final String GNUPLOT =
      "gnuplot -e 'set term xterm; set isosamples 30; splot sin(x)*cos(y)'";

  /** A host that speaks once it has been sent a line, on a line that changes no byte. */
  private static final String RAW_HOST =
      "read go; stty raw -echo -iexten 2>/dev/null; printf ready\n";

  private static String codes(Terminal terminal) {
    ByteArrayOutputStream codes = new ByteArrayOutputStream();
    terminal.plots().pages().forEach(page -> assertDoesNotThrow(() -> PlotFile.write(page, codes)));
    return codes.toString(StandardCharsets.ISO_8859_1);
  }

  private static Terminal showing(String bytes) {
    Terminal terminal = Models.offline(Models.everyday().factorySettings());
    terminal.receive(bytes.getBytes(StandardCharsets.ISO_8859_1), 0, bytes.length());
    return terminal;
  }

  @ParameterizedTest
  @ValueSource(strings = {"ssh", "telnet", "telnet?binary=on", "tcp", "serial"})
  void aPlotAndEveryByteValueArriveIntact(String kind) throws Exception {
    // Each value, and each next to those that Telnet treats specially.
    StringBuilder bytes = new StringBuilder();
    IntStream.range(0, 256)
        .forEach(
            code -> bytes.append((char) code).append('\r').append((char) code).append((char) 255));
    String all = bytes.toString();
    Files.writeString(folder.resolve("down"), all, StandardCharsets.ISO_8859_1);
    Probe probe =
        probe(
                "xterm",
                host(
                    kind,
                    RAW_HOST
                        + GNUPLOT
                        + "; printf plotted; head -c "
                        + all.length()
                        + " >up; cat down; printf end; sleep 60"))
            .connected();
    probe.send("\n");
    probe.awaitText("plotted");
    String expected = codes(showing(outside(GNUPLOT)));
    assertTrue(expected.length() > 10_000);
    Ui.await("the whole plot", () -> codes(probe.terminal()).equals(expected));
    probe.send(all);
    probe.awaitText("plotted" + all + "end");
    assertEquals(all, read("up"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ssh", "telnet", "tcp", "serial"})
  void aLongPasteIntoAHostThatEchoesDoesNotStall(String kind) throws Exception {
    Probe probe = probe("xterm", host(kind, RAW_HOST + "exec cat")).connected();
    probe.send("\n");
    probe.awaitText("ready");
    String paste = "0123456789".repeat(kind.equals("tcp") ? 1_000_000 : 50_000) + "end";
    probe.send(paste);
    probe.awaitText("end");
    assertTrue(probe.text().endsWith("ready" + paste));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ssh", "telnet"})
  void termAndSizeReachTheHostAndSoDoesAResize(String kind) throws Exception {
    String url =
        host(
            kind,
            "echo is $TERM $(stty size); trap 'echo now $(stty size)' WINCH; echo waiting; while :; do sleep 0.1; done");
    Probe fixed = probe("vt52", url);
    fixed.awaitText("is vt52 24 80\r\n");
    assertTrue(fixed.host().isUnixLogin());
    Probe probe = probe("xterm", url);
    probe.awaitText("is xterm-256color 24 80\r\nwaiting");
    probe.terminal().resize(255, 31);
    probe.awaitText("now 31 255");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ssh", "telnet", "tcp"})
  void outputThatWaitsBehindAHeldScreenOutlivesItsHost(String kind) throws Exception {
    Probe probe =
        probe(
                "vt100",
                host(
                    kind,
                    RAW_HOST + "head -c 2 >/dev/null; seq 3000; echo last; touch done; sleep 1"))
            .connected();
    probe.send("\n");
    probe.awaitText("ready");
    probe.terminal().press(Key.NO_SCROLL, Modifiers.NONE);
    probe.send("x");
    Ui.await("the host to finish", () -> Files.exists(folder.resolve("done")));
    Ui.pump(1500);
    assertEquals(Connection.State.CONNECTED, probe.connection().state());
    probe.terminal().press(Key.NO_SCROLL, Modifiers.NONE);
    probe.awaitText("2999\n3000\nlast");
  }

  @ParameterizedTest
  @CsvSource({
    "ssh,was lost",
    "telnet,closed the connection",
    "tcp,closed the connection",
    "serial,is unplugged"
  })
  void aDropInMidPlotAndAFailedReconnectionLeaveTheScreenAndThePlot(String kind, String message)
      throws Exception {
    String half = "before\r\nprompt" + outside(GNUPLOT).substring(0, 6001);
    write("half", half);
    Session session = connect("xterm", host(kind, RAW_HOST + "cat half; sleep 60"));
    awaitConnected(session);
    session.terminal().press(Key.LINE_FEED, Modifiers.NONE);
    String plot = codes(showing(half));
    Ui.await("half the plot", () -> codes(session.terminal()).equals(plot));
    String text = session.text().strip();
    TerminalStatus status = session.terminal().status();
    killServers();
    session.awaitLabel(message);
    Ui.command("org.afterglow.ui.terminal.restart");
    session.awaitLabel(kind.equals("serial") ? "there is no such port" : "Connection refused");
    session.awaitLabel("(ended)");
    assertTrue(Ui.button(session.controls(), "Reconnect").isEnabled());
    assertEquals(text, session.text().strip());
    assertEquals(plot, codes(session.terminal()));
    assertEquals(status, session.terminal().status());
  }

  /**
   * A listener whose queue is full leaves further calls unanswered, as a host that is down does.
   */
  private int deafPort() throws IOException {
    ServerSocket deaf = closedLater(new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1")));
    assertThrows(
        SocketTimeoutException.class,
        () -> {
          for (int i = 0; i < 16; i++) {
            closedLater(new Socket()).connect(deaf.getLocalSocketAddress(), 300);
          }
        });
    return deaf.getLocalPort();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ssh", "telnet", "tcp"})
  void aSilentHostTimesOutAndTheWaitCanBeCancelled(String scheme) throws Exception {
    String host = "127.0.0.1:" + deafPort();
    Probe probe = probe("xterm", scheme + "://" + host + "?timeout=1");
    Session session = connect("xterm", scheme + "://" + host + "?timeout=600");
    session.awaitLabel("Connecting to " + host);
    Ui.click(session.controls(), "Cancel");
    session.awaitLabel("Cancelled.");
    probe.awaitEnd("Cannot connect to " + host + ": timed out");
    Ui.await(
        "the threads to end",
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().matches("sshd-.*|Afterglow.* reader")));
  }

  @Test
  void telnetSendsBreakAndEchoesOnlyForAHostThatDoesNot() throws Exception {
    Probe real =
        probe(
            "vt100",
            host(
                "telnet",
                "trap 'echo broken' INT QUIT; echo ready; read line; echo got $line; while :; do sleep 0.1; done"));
    real.awaitText("ready");
    real.terminal().paste("once\n");
    real.awaitText("got once");
    Ui.await(
        "one echo",
        () ->
            real.terminal().screen().rows().stream()
                .map(Row::text)
                .collect(Collectors.joining())
                .equals("readyoncegot once"));
    real.terminal().press(Key.BREAK, Modifiers.NONE);
    real.awaitText("broken");

    // A server that takes up no option is a plain network virtual terminal.
    Probe plain = probe("vt100", host("tcp", "cat >wire").replace("tcp:", "telnet:")).connected();
    plain.terminal().paste("a\n");
    awaitInFile("wire", "a\r\0");
    plain.terminal().paste("b");
    awaitInFile("wire", "a\r\0b");
    assertEquals(
        List.of("a", "b"),
        plain.terminal().screen().rows().stream().map(Row::text).limit(2).toList());
    plain.terminal().configure(plain.terminal().settings().with("line.send", "crlf"));
    plain.terminal().paste("\n");
    plain.send("\rc");
    awaitInFile("wire", "b\r\n\r\0c");
  }

  @Test
  void rawTcpHasNoBreakAndTheLongOneDisconnects() throws Exception {
    Probe probe = probe("vt100", host("tcp", "cat")).connected();
    assertFalse(probe.host().isUnixLogin());
    probe.terminal().press(Key.BREAK, Modifiers.NONE);
    probe.await(
        "the warning", () -> probe.warnings().contains("This connection cannot send a BREAK."));
    probe.terminal().press(Key.DISCONNECT, Modifiers.NONE);
    probe.awaitEnd("Disconnected.");
  }

  @Test
  void theSynchThatFollowsCtrlCOverTelnetLeavesNoByte() throws Exception {
    Probe probe =
        probe(
            "xterm",
            host(
                "telnet",
                "trap 'sleep 0.2; echo caught' INT; echo ready; while :; do sleep 0.1; done"));
    probe.awaitText("ready");
    probe.send("\003");
    probe.awaitText("caught");
    assertTrue(probe.text().chars().allMatch(code -> code < 0x80), probe.text());
  }
}
