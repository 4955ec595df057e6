package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.TerminalModel;
import org.afterglow.emulation.screen.Row;
import org.afterglow.emulation.screen.Style;
import org.afterglow.emulation.setup.Appearance;
import org.afterglow.ui.plot.Plots;
import org.afterglow.ui.terminal.internal.session.TerminalFiles;
import org.afterglow.ui.terminal.internal.tabs.Tabs;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ISaveablePart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.osgi.framework.FrameworkUtil;

/** Tabs, splits, and what is asked or can be taken back. */
class TabsTest extends WorkbenchCase {
  private static final String COMMANDS = "org.afterglow.ui.terminal.";

  private static void awaitTitle(Session session, String title) {
    Ui.await(
        () -> title + ", not " + session.view().getTitle(),
        () -> session.view().getTitle().equals(title));
  }

  private static Session after(String keys) throws IOException {
    IWorkbenchPart before = Ui.page().getActivePart();
    Ui.xdotool("key", keys);
    Ui.await("another terminal", () -> Ui.page().getActivePart() != before);
    return new Session((IViewPart) Ui.page().getActivePart());
  }

  private static Point corner(Session session) {
    return session.canvas().toDisplay(0, 0);
  }

  @Test
  void aTabShowsProgramAndFolderUntilItIsRenamed() throws Exception {
    Files.createDirectory(folder.resolve("R&D"));
    Session first = shell("xterm");
    first.enter("cd R*");
    awaitTitle(first, "bash: R&D");
    Session second = shell("xterm");
    second.enter("cd R*");
    awaitTitle(second, "bash: R&D (2)");
    // A script's folder is not the user's.
    second.enter("bash -c 'cd /usr; true | sleep 600'");
    awaitTitle(second, "sleep: R&D");
    for (String name : List.of("fit", "")) {
      Ui.inDialog(
          () -> Ui.command(COMMANDS + "rename"),
          dialog -> {
            Ui.all(dialog, Text.class).get(0).setText(name);
            Ui.click(dialog, "OK");
          });
      awaitTitle(second, name.isEmpty() ? "sleep: R&D" : name);
    }
  }

  @Test
  void theMenuOfATabRenamesThatTab() throws Exception {
    Session behind = shell("xterm");
    Session front = shell("xterm");
    Composite stack = front.canvas().getParent();
    while (!(stack instanceof CTabFolder tabs)) {
      stack = stack.getParent();
    }
    Rectangle tab = tabs.getItem(0).getBounds();
    Ui.inDialog(
        () -> {
          assertDoesNotThrow(
              () -> Ui.at(tabs, tab.x + 20, tab.y + 10, "click 3 sleep 0.5 key Up Return"));
          awaitTitle(behind, "fit");
        },
        dialog -> {
          Ui.all(dialog, Text.class).get(0).setText("fit");
          Ui.click(dialog, "OK");
        });
    assertTrue(front.view().getTitle().startsWith("bash"));
  }

  @Test
  void splitsOpenInTheSameFolderAndResetLayoutGathersThemAlive() throws Exception {
    Session left = shell("xterm");
    left.enter("mkdir sub; cd sub");
    awaitTitle(left, "bash: sub");
    Session right = after("ctrl+shift+d");
    Session below = after("ctrl+shift+s");
    assertTrue(corner(right).x > corner(left).x + 200);
    assertEquals(corner(right).x, corner(below).x);
    assertTrue(corner(below).y > corner(right).y + 200);
    Session tab = after("ctrl+shift+t");
    assertFalse(below.canvas().isVisible(), "a new tab opens in the pane in use");
    assertSame(left.view(), after("ctrl+Next").view());
    assertSame(tab.view(), after("ctrl+Prior").view());
    assertSame(below.view(), after("ctrl+Prior").view());

    Ui.command("org.afterglow.rcp.resetLayout");
    Ui.await(
        "one pane",
        () ->
            Stream.of(left, right, below, tab)
                    .filter(session -> session.canvas().isVisible())
                    .count()
                == 1);
    below.enter("echo in $PWD | sed 's,/.*/,,'");
    below.awaitRow("in sub");
    Ui.await("80 columns", () -> below.terminal().screen().columns() >= 80);
  }

  @Test
  void closingAndQuittingAskOnlyWhileAProgramRuns() throws Exception {
    agreesToClose = false;
    Session idle = shell("xterm");
    Session busy = shell("xterm");
    busy.enter("sleep 600");
    Ui.await("the program", ((ISaveablePart) busy.view())::isDirty);
    for (Runnable ending :
        List.<Runnable>of(() -> Ui.command(COMMANDS + "close"), PlatformUI.getWorkbench()::close)) {
      Ui.inDialog(
          ending,
          dialog -> {
            assertTrue(Ui.labels(dialog).contains("sleep is running"), Ui.labels(dialog));
            Ui.click(dialog, "Cancel");
          });
      assertFalse(busy.canvas().isDisposed());
    }
    Ui.inDialog(() -> Ui.command(COMMANDS + "close"), dialog -> Ui.click(dialog, "Close"));
    assertTrue(busy.canvas().isDisposed());
    Ui.page().hideView(idle.view());
    assertTrue(idle.canvas().isDisposed());
    assertEquals(List.of(), TerminalFiles.ids());
    Ui.page().showView(Plots.VIEW_ID);
    after("ctrl+shift+t").awaitLabel("xterm");
  }

  @Test
  void clearCanBeUndoneAfterMoreOutput() throws Exception {
    Session session = shell("xterm");
    session.enter("printf '\\033[1;31mred\\033[m 漢\\n'; seq 100");
    session.awaitText("100\nready>");
    List<Row> before = session.terminal().text().newest(101 + 1).subList(0, 101);
    Ui.command(COMMANDS + "clear");
    session.enter("echo later");
    session.awaitRow("later");
    assertEquals(3, session.terminal().text().newest(1000).size());
    Ui.xdotool("key ctrl+shift+z");
    session.awaitText("100\nready> echo later\nlater\nready>");
    List<Row> after = session.terminal().text().newest(104).subList(0, 101);
    assertEquals(before.toString(), after.toString());
    assertEquals(before.get(0).style(0), after.get(0).style(0));
    session.enter("echo last");
    session.awaitText("later\nready> echo last\nlast");
  }

  @Test
  void theKeypadExplainsItsKeysAndLeavesScreenAndTypingAlone() throws Exception {
    Session session = shell("vt100");
    Ui.command(COMMANDS + "keypad");
    Ui.pump(Ui.SETTLE_MILLIS);
    Button seven = Ui.button(session.controls(), "7");
    assertTrue(
        Ui.button(session.controls(), "PF1").toDisplay(0, 0).y
            >= corner(session).y + session.canvas().getSize().y);
    Ui.at(seven, 8, 8, "click 1 sleep 0.2 type x");
    session.awaitRow("ready> 7x");
    for (TerminalModel model : Models.all()) {
      session.terminal().configure(model.factorySettings());
      Ui.pump(60);
      Ui.all(Ui.button(session.controls(), "7").getParent().getParent(), Button.class)
          .forEach(key -> assertTrue(key.getToolTipText().length() > 10, key.getText()));
    }
  }

  /** The sample is never edited: it stands for what users have stored. */
  @Test
  void aTerminalStoredInFormat1ComesBackAndWaitsForReturn() throws Exception {
    for (String suffix : List.of(".terminal", ".text")) {
      try (InputStream in =
          FrameworkUtil.getBundle(TabsTest.class)
              .getEntry("samples/format-1" + suffix)
              .openStream()) {
        Files.copy(in, Files.createDirectories(TerminalFiles.folder()).resolve("sample" + suffix));
      }
    }
    Session session = new Session(Tabs.open(Ui.page(), Tabs.Place.SAME_PANE, "sample"));
    awaitTitle(session, "Rig 2");
    session.awaitText("bold red, plain ü\nsecond line");
    assertEquals(
        Style.withForeground(Style.BOLD, Style.indexed(1)),
        session.terminal().screen().rows().get(0).style(0));
    assertEquals(14, session.terminal().settings().get(Appearance.FONT_SIZE));
    session.awaitLabel("Not connected");
    assertFalse(session.text().contains("vt100 in"));
    Ui.xdotool("key Return");
    session.awaitText("second line\nvt100 in /usr");
  }
}
