package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.afterglow.emulation.Clock;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.Terminal;
import org.junit.jupiter.api.Test;

/** The serial connector on a pair of pseudo-terminals, whose settings stty reads back. */
class SerialTest extends ServerCase {
  private static void change(Terminal terminal, String... assignments) throws Exception {
    terminal.configure(terminal.settings().withAll(List.of(assignments)));
  }

  @Test
  void theTerminalsSetUpIsThePorts() throws Exception {
    Probe probe = probe("vt100", serialPair()).connected();
    awaitPort("9600", "ixon", "ixoff", "-cstopb", "-crtscts");
    change(probe.terminal(), "speed.receive=110", "xonxoff=off");
    awaitPort("110", "-ixon", "-ixoff", "cstopb");
    probe.await("the summary", () -> probe.connection().summary().equals("port 110 8N2"));
    // A host's RIS recalls the saved set-up.
    outside("printf '\\033c' >far");
    awaitPort("9600", "ixon", "-cstopb");
  }

  @Test
  void aHostCommandChangesThePortsSpeed() throws Exception {
    probe("concept108", serialPair() + "?baud=1200").connected();
    awaitPort("1200");
    // Programmer mode, and then Baud Rate.
    outside("printf '\\033U\\033O%%' >far");
    awaitPort("300");
  }

  @Test
  void theAddressOverridesTheSetUpAndOutlastsAResetAndAnotherModel() throws Exception {
    Probe probe = probe("vt100", serialPair() + "?baud=2400&stop=2&flow=rtscts").connected();
    awaitPort("2400", "cstopb", "crtscts", "-ixon");
    probe.await("the set-up", () -> probe.terminal().lineFormat(Port.HOST).get().baud() == 2400);
    probe.terminal().reset();
    probe.terminal().configure(Models.require("vt102").factorySettings());
    probe.await("the set-up", () -> probe.terminal().lineFormat(Port.HOST).get().baud() == 2400);
    awaitPort("2400", "cstopb", "crtscts");
  }

  @Test
  void aSpeedThatTheSetUpLacksStaysWhileOtherPartsChange() throws Exception {
    Probe probe = probe("vt100", serialPair() + "?baud=115200&bits=7&parity=odd").connected();
    awaitPort("115200", "parodd", "ixon");
    probe.await("the set-up", () -> probe.terminal().lineFormat(Port.HOST).get().dataBits() == 7);
    change(probe.terminal(), "xonxoff=off");
    awaitPort("115200", "parodd", "-ixon");
    probe("xterm", "serial:" + folder.resolve("far") + "?baud=250000")
        .connected()
        .send("odd speed");
    probe.awaitText("odd speed");
  }

  @Test
  void anUnpluggedPortSaysSoAndComesBackWithItsFormat() throws Exception {
    Session session = connect("xterm", serialPair() + "?baud=4800");
    session.awaitLabel("·  port 4800 8N1");
    outside("printf one >far");
    session.awaitText("one");
    killServers();
    session.awaitLabel("is unplugged");
    session.enter("lost");
    serialPair();
    session.awaitLabel("·  port 4800 8N1");
    awaitPort("4800");
    session.enter("back");
    assertEquals("back", outside("head -c 4 far; printf two >far"));
    session.awaitText("onetwo");
    Ui.command("org.afterglow.ui.terminal.restart");
    Ui.await("a new line", () -> session.terminal().screen().cursorRow() == 1);
    killServers();
    session.awaitLabel("is unplugged");
    Ui.click(session.controls(), "Cancel");
    session.awaitLabel("Cancelled.");
  }

  /** A pseudo-terminal shows no BREAK, so this sees only how long the line is taken. */
  @Test
  void theBreaksHoldTheLineAndLeaveThePortOpen() throws Exception {
    Probe probe = probe("vt100", host("serial", "exec cat")).connected();
    long start = Clock.SYSTEM.millis();
    probe.terminal().press(Key.BREAK, Modifiers.NONE);
    probe.terminal().press(Key.DISCONNECT, Modifiers.NONE);
    probe.send("after");
    probe.awaitText("after");
    assertTrue(Clock.SYSTEM.millis() - start >= 3700);
    assertEquals(List.of(), probe.warnings());
  }

  @Test
  void aPortThatIsMissingTakenOrNoPortIsNamed() throws Exception {
    // The last name is also that of a device in /dev.
    probe("xterm", "serial:" + folder.resolve("null")).awaitEnd("null: there is no such port");
    write("plain", "text");
    probe("xterm", "serial:" + folder.resolve("plain")).awaitEnd("not a serial port");
    String url = serialPair();
    Probe first = probe("xterm", url).connected();
    probe("xterm", url).awaitEnd("is using the port");
    // Nothing reads the far end, so this write is stuck when the port is closed.
    first.send("x".repeat(1 << 20));
    Ui.pump(300);
    first.close();
    probe("xterm", url).connected();
  }
}
