package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Objects;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.junit.jupiter.api.Test;

/** Links, places in source files and the shell's folder, as real programs print them. */
class LinkTest extends WorkbenchCase {
  private static void mouse(Session session, int type, String text, int modifiers) {
    session.awaitText(text);
    int row = session.rows().size() - 1;
    while (!session.rows().get(row).contains(text)) {
      row--;
    }
    Ui.pump(100); // The view has yet to show what the terminal has.
    Point cell = session.cell(row, session.rows().get(row).indexOf(text));
    Event event = new Event();
    event.x = cell.x;
    event.y = cell.y;
    event.button = 1;
    event.count = 1;
    event.stateMask = modifiers;
    session.canvas().notifyListeners(type, event);
  }

  private static void awaitTarget(Session session, String text, String target) {
    Ui.await(
        () -> target + ", not " + session.canvas().getToolTipText(),
        () -> {
          mouse(session, SWT.MouseMove, text, 0);
          return Objects.toString(session.canvas().getToolTipText(), "")
              .split("\n")[0]
              .equals(target);
        });
  }

  private static void click(Session session, String text, int modifiers) {
    mouse(session, SWT.MouseDown, text, modifiers);
    mouse(session, SWT.MouseUp, text, modifiers);
  }

  private static void assertEditorAt(String name, int offset) {
    IEditorPart editor = Ui.page().getActiveEditor();
    assertEquals(name, editor.getEditorInput().getName());
    ITextSelection caret = (ITextSelection) editor.getSite().getSelectionProvider().getSelection();
    assertEquals(offset, caret.getOffset());
    Ui.page().closeAllEditors(false);
    Ui.pump(Ui.SETTLE_MILLIS);
  }

  private String source(String name) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), "x=1\n\nplot )\n").toRealPath().toString();
  }

  @Test
  void aLinkShowsItsTargetAndOnlyACtrlClickOpensIt() throws Exception {
    source("é & b.txt");
    Session session = shell("xterm");
    session.enter(
        "ls --hyperlink=always *.txt; printf '\\e]8;;%s\\a%s\\e]8;;\\a\\n' 'x-run:a&b' HARMLESS"
            + " file://elsewhere/etc/hosts REMOTE | tr A-Z a-z; echo see http://a.example/$((1+1)).");
    awaitTarget(session, "http://a.example/2", "http://a.example/2");
    awaitTarget(session, "harmless", "x-run:a&&b");
    Ui.inDialog(
        () -> click(session, "harmless", SWT.MOD1),
        dialog -> {
          assertTrue(Ui.labels(dialog).contains("x-run:a&&b"), Ui.labels(dialog));
          Ui.click(dialog, "Cancel");
        });
    click(session, "b.txt", 0);
    assertEquals(0, Ui.page().getEditorReferences().length);
    click(session, "b.txt", SWT.MOD1);
    assertEditorAt("é & b.txt", 0);
    click(session, "remote", SWT.MOD1);
    session.awaitLabel("leads to no file on this machine");
  }

  @Test
  void aPlaceInAFileOpensTheEditorThere() throws Exception {
    String file = source("deep/fit.gp");
    Session session = shell("xterm");
    session.enter("cd deep; clear; gnuplot *.gp; grep -Hn x *; printf '%s.gp:3:6\\n' none ./fit");
    awaitTarget(session, "\"fit.gp\" line", file + ":3");
    awaitTarget(session, "fit.gp:1:x", file + ":1");
    awaitTarget(session, "none.gp:3", "");
    click(session, "./fit.gp:3:6", SWT.MOD1);
    assertEditorAt("fit.gp", "x=1\n\nplot ".length());
  }

  /** The shell itself stays where it is, so only its word can have moved the new terminal. */
  @Test
  void aNewTerminalStartsInTheFolderThatTheShellNames() throws Exception {
    source("run 7/marker");
    Session session = shell("xterm");
    session.enter("printf '\\e]7;file://%s%s/run%%207\\a' $HOSTNAME $PWD; echo told$?");
    session.awaitText("told0");
    Ui.command("org.afterglow.ui.terminal.new");
    Session second = new Session((IViewPart) Ui.page().getActivePart());
    Ui.await("a prompt", () -> !second.text().isBlank());
    second.enter("ls");
    second.awaitText("marker");
  }
}
