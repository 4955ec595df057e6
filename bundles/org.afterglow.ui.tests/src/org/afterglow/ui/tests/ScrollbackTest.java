package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.afterglow.emulation.screen.ScreenSnapshot;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** Finding text and prompts, and keeping one's place through a resize. */
class ScrollbackTest extends WorkbenchCase {
  private static final String COMMANDS = "org.afterglow.ui.terminal.";
  private static final int MARKED = 0xF2DC6B;

  private static String topRow(Session session) {
    long line =
        session.terminal().screen().oldestLine() + session.canvas().getVerticalBar().getSelection();
    return session.terminal().screen(line).rows().get(0).text();
  }

  private static void resize(Session session, int width) {
    int before = session.terminal().screen().columns();
    Ui.shell().setSize(width, 800);
    Ui.await("another width", () -> session.terminal().screen().columns() != before);
    Ui.pump(Ui.SETTLE_MILLIS);
  }

  private static Text findField(Session session) {
    Ui.command(COMMANDS + "find");
    return Ui.all(session.controls(), Text.class).get(0);
  }

  @Test
  void aResizeKeepsThePlaceTheSelectionAndTheColumns() throws Exception {
    Session session =
        runScript(
            "xterm",
            "for n in $(seq 300); do printf \"row$n\\t\\t\\t\\t\\t\\t\\t\\tend\\n\"; done; exec cat");
    session.awaitText("row300");
    findField(session).setText("row120");
    session.awaitLabel("1 of 1");
    Ui.await("the rows round the match", () -> topRow(session).matches("row(9|10|11)\\d .*"));
    String top = topRow(session);
    resize(session, 420);
    ScreenSnapshot narrow = session.terminal().screen();
    assertTrue(narrow.columns() < 64 && narrow.liveLine() > 500, "the rows have wrapped");
    assertEquals(top.split(" ")[0], topRow(session));
    resize(session, 1500);
    assertEquals(top, topRow(session));
    assertEquals(67, top.length());
    Ui.command(COMMANDS + "copy");
    Ui.awaitCopied("row120");
  }

  @Test
  void findTellsCaseWordsAndExpressionsAndFollowsOutput() throws Exception {
    Session session = runScript("xterm", "echo 'Été été étés'; echo 'err 12, err 345'; exec cat");
    session.awaitText("345");
    Text field = findField(session);
    field.setText("été");
    session.awaitLabel("3 of 3");
    Ui.await("two marks", () -> Ui.count(session.canvas(), MARKED) > 0);
    Ui.click(session.controls(), "Word");
    session.awaitLabel("2 of 2");
    Ui.click(session.controls(), "Case");
    session.awaitLabel("1 of 1");
    Ui.await("no mark but the selected", () -> Ui.count(session.canvas(), MARKED) == 0);
    field.setText("err \\d+$");
    session.awaitLabel("No match");
    Ui.click(session.controls(), "Regex");
    session.awaitLabel("1 of 1");
    session.enter("err 6");
    session.awaitLabel("1 of 3");
    Ui.command(COMMANDS + "copy");
    Ui.awaitCopied("err 345");
    field.setText("err (");
    session.awaitLabel("Unclosed group");
    session.enter("a".repeat(60));
    field.setText("((a+)+)+\\2b");
    field.setText("x*");
    session.awaitLabel("No match");
    field.setText("err");
    Ui.await("marks", () -> Ui.count(session.canvas(), MARKED) > 0);
    Event escape = new Event();
    escape.character = SWT.ESC;
    field.notifyListeners(SWT.KeyDown, escape);
    Ui.await("no marks", () -> Ui.count(session.canvas(), MARKED) == 0);
  }

  /** Apart, since its bar resizes the terminal, and bash then draws its line anew. */
  @Test
  void aShellThatMarksNoPromptsIsToldSo() throws Exception {
    Session session = shell("xterm");
    Ui.command(COMMANDS + "previousPrompt");
    session.awaitLabel("No prompt is marked");
  }

  @Test
  void promptsAreSteppedToAndTheirOutputIsSelected() throws Exception {
    Session session = shell("xterm");
    session.enter("PS0='\\e]133;C\\a' PS1='\\[\\e]133;A\\a\\]$ '");
    session.awaitRow("$");
    session.enter("seq 150");
    session.awaitText("150\n$");
    session.enter("printf 'no\\nend'");
    session.awaitRow("end$");
    session.enter("true");
    session.awaitText("true\n$");
    Ui.xdotool("key ctrl+shift+o ctrl+shift+c");
    Ui.awaitCopied("no\nend");
    Ui.xdotool("key ctrl+shift+Up ctrl+shift+Up");
    Ui.await(() -> topRow(session), () -> topRow(session).equals("$ seq 150"));
    Ui.xdotool("key ctrl+shift+o ctrl+shift+c");
    Ui.awaitCopied(
        IntStream.rangeClosed(1, 150).mapToObj(String::valueOf).collect(Collectors.joining("\n")));
    Ui.xdotool("key ctrl+shift+Down ctrl+shift+c");
    Ui.awaitCopied("$ printf 'no\\nend'");
  }
}
