package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.afterglow.emulation.Clock;
import org.afterglow.emulation.Port;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.junit.jupiter.api.Test;

/** The serial console in the view: the strip, the dialogs and the bars, on a real pair of ports. */
class ConsoleTest extends ServerCase {
  private static final String COMMANDS = "org.afterglow.ui.terminal.";

  private static ToolItem tool(Session session, String label) {
    ToolBar strip = Ui.all(session.controls(), ToolBar.class).get(0);
    Ui.await(
        () -> label + " in " + Arrays.stream(strip.getItems()).map(ToolItem::getText).toList(),
        () -> Arrays.stream(strip.getItems()).anyMatch(item -> item.getText().contains(label)));
    return Arrays.stream(strip.getItems())
        .filter(item -> item.getText().contains(label))
        .findFirst()
        .orElseThrow();
  }

  private static void choose(Session session, String label, String choice) {
    ToolItem tool = tool(session, label);
    tool.notifyListeners(SWT.Selection, new Event());
    Menu menu = tool.getParent().getMenu();
    menu.setVisible(false);
    MenuItem item =
        Arrays.stream(menu.getItems())
            .filter(offered -> offered.getText().equals(choice))
            .findFirst()
            .orElseThrow();
    item.setSelection(true);
    item.notifyListeners(SWT.Selection, new Event());
  }

  private void fillIn(String command, String file, String button, String... choices) {
    Ui.inDialog(
        () -> Ui.command(COMMANDS + command),
        dialog -> {
          for (int i = 0; i < choices.length; i++) {
            Ui.choose(Ui.all(dialog, Combo.class).get(i), choices[i]);
          }
          Text path =
              Ui.all(dialog, Text.class).stream().filter(Text::getEditable).findFirst().get();
          path.setText(folder.resolve("no/such").toString());
          assertFalse(Ui.button(dialog, button).isEnabled());
          path.setText(folder.resolve(file).toString());
          Ui.click(dialog, button);
        });
  }

  @Test
  void theStripChangesALiveLineAndReconnectKeepsThat() throws Exception {
    Session session = connect("vt100", serialPair());
    choose(session, "9600 baud", "4800");
    tool(session, "4800 baud");
    assertEquals(4800, session.terminal().lineFormat(Port.HOST).orElseThrow().baud());
    choose(session, "4800 baud", "921600");
    tool(session, "921600 baud");
    choose(session, "8N1", "2 stop bits");
    choose(session, "8N2", "Odd parity");
    tool(session, "8O2");
    choose(session, "XON/XOFF", "RTS/CTS");
    tool(session, "RTS/CTS");
    awaitPort("921600", "cstopb", "parodd", "crtscts", "-ixon");
    outside("printf before >far");
    session.awaitText("before");
    Ui.command(COMMANDS + "restart");
    Ui.await("a new line", () -> session.terminal().screen().cursorRow() == 1);
    session.awaitLabel("·  port 921600 8O2");
    awaitPort("921600", "cstopb", "parodd", "crtscts");
    session.awaitLabel("○ CTS\n○ DSR\n○ DCD\n○ RI");
    tool(session, "DTR").notifyListeners(SWT.Selection, new Event());
    session.awaitLabel("has no DTR line"); // A pseudo-terminal has none.
  }

  @Test
  void aStaircaseIsCuredAndTheLinesAreLoggedAndTimed() throws Exception {
    Session session = connect("xterm", serialPair());
    tool(session, "9600 baud");
    outside("gnuplot -e 'set term tek40xx; plot x' >far; printf 'plotted\\r\\n' >far");
    session.awaitRow("plotted");
    Ui.pump(Ui.SETTLE_MILLIS);
    assertFalse(Ui.labels(session.controls()).contains("staircase"));
    Ui.page().activate(session.view());
    outside("printf 'a\\nb\\nc\\n' >far");
    session.awaitLabel("staircase");
    Ui.click(session.controls(), "Start a Line at LF");
    write("console.log", "earlier\n");
    fillIn("log", "console.log", "Start");
    session.awaitLabel("Logging");
    outside("printf '\\n\\033[1mboot\\033[m\\nready\\n> ' >far");
    session.awaitText("\nboot\nready\n>");
    Ui.command(COMMANDS + "log");
    awaitInFile("console.log", ">");
    assertEquals(
        "earlier\n[T] \n[T] boot\n[T] ready\n[T] >\n",
        read("console.log").replaceAll("\\d{4}-\\d\\d-\\d\\d [\\d:]{8}\\.\\d{3}", "T"));
    choose(session, "Line ends", "Return sends CR LF");
    session.enter("go");
    assertEquals("go\r\n", outside("head -c 4 far"));
    int columns = session.terminal().screen().columns();
    Ui.command(COMMANDS + "timeStamps");
    Ui.await("room for the times", () -> session.terminal().screen().columns() == columns - 13);
  }

  @Test
  void aFileGoesAndComesBackByYmodem() throws Exception {
    outside("mkdir there back; seq 20000 >numbers");
    write("job.sh", "cd there; rb; echo stored; sb -k numbers; echo over");
    Session session =
        connect("vt100", host("serial", "exec socat - 'SYSTEM:sh job.sh; cat,pipes'"));
    tool(session, "9600 baud");
    fillIn("sendFile", "numbers", "Send", "YMODEM");
    session.awaitLabel("Sent numbers (108,894 bytes).");
    session.awaitText("stored");
    fillIn("receiveFile", "back", "Receive", "YMODEM");
    session.awaitLabel("Received numbers (108,894 bytes).");
    session.awaitText("over");
    outside("cmp numbers back/numbers");
  }

  @Test
  void pausesSlowAPasteAndAFileAndEitherCanBeCancelled() throws Exception {
    Session session = connect("xterm", host("tcp", "exec cat >got"));
    awaitConnected(session);
    List<String> pauses = List.of("delay.character=20", "delay.line=100");
    session.terminal().configure(session.terminal().settings().withAll(pauses));
    long start = Clock.SYSTEM.millis();
    session.terminal().paste("abcd\nefgh\n.");
    awaitInFile("got", "abcd\refgh\r.");
    assertTrue(Clock.SYSTEM.millis() - start >= 10 * 20 + 2 * 100);
    session.terminal().paste("x".repeat(50_000));
    session.awaitLabel("bytes to go");
    cancelAndType(session, "one");
    write("long.txt", "line\n".repeat(10_000));
    fillIn("sendFile", "long.txt", "Send");
    session.awaitLabel("of 50,000 bytes");
    awaitInFile("got", "line\rl");
    assertClosingAsks(session, "a transfer is under way");
    cancelAndType(session, "two");
    session.awaitLabel("The transfer was cancelled.");
  }

  /** What is typed would otherwise wait for a quarter of an hour. */
  private void cancelAndType(Session session, String word) {
    Ui.click(session.controls(), "Cancel");
    Ui.await("the bar to go", () -> !Ui.labels(session.controls()).contains("Sending"));
    session.enter(word);
    awaitInFile("got", word);
  }
}
