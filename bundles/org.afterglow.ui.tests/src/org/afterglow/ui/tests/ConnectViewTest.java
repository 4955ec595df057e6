package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.afterglow.connection.Connectors;
import org.afterglow.emulation.Clock;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.setup.ConnectionSettings;
import org.afterglow.emulation.setup.Profile;
import org.afterglow.support.address.Address;
import org.afterglow.ui.common.Services;
import org.afterglow.ui.terminal.TerminalViews;
import org.afterglow.ui.terminal.internal.TerminalView;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.XMLMemento;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.IShowInTarget;
import org.eclipse.ui.part.ShowInContext;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.osgi.service.prefs.BackingStoreException;

/** The connect dialog, replay, recording, side ports and the local program's surroundings. */
class ConnectViewTest extends ServerCase {
  private static final String COMMANDS = "org.afterglow.ui.terminal.";

  @BeforeEach
  void forgetRecentConnections() throws BackingStoreException {
    InstanceScope.INSTANCE.getNode("org.afterglow.ui.terminal").clear();
  }

  /** The list that has this entry. */
  private static Combo list(Shell dialog, String entry) {
    return Ui.all(dialog, Combo.class).stream()
        .filter(combo -> combo.indexOf(entry) >= 0)
        .findFirst()
        .orElseThrow(() -> new AssertionError("no list with " + entry));
  }

  static void choose(Shell dialog, String entry) {
    Ui.choose(list(dialog, entry), entry);
  }

  private static MenuItem item(Menu menu, String label) {
    return Arrays.stream(menu.getItems())
        .filter(item -> item.getText().replace("&", "").equals(label))
        .findFirst()
        .orElseThrow(() -> new AssertionError(label + " in " + List.of(menu.getItems())));
  }

  static Text field(Shell dialog, String name) {
    return Ui.field(dialog, name, Text.class);
  }

  static Session connectWith(ThrowingConsumer<Shell> steps) {
    Ui.inDialog(
        () -> Ui.command(COMMANDS + "connect"),
        dialog -> {
          steps.accept(dialog);
          Ui.click(dialog, "Connect");
        });
    return new Session((IViewPart) Ui.page().getActivePart());
  }

  private static void attach(ThrowingConsumer<Shell> steps) {
    Ui.inDialog(
        () -> Ui.command(COMMANDS + "ports"),
        dialog -> {
          steps.accept(dialog);
          Ui.click(dialog, "Attach");
        });
  }

  @Test
  void theDialogChecksConnectsRecordsAndRemembers() throws Exception {
    String bytes =
        IntStream.range(0, 256).mapToObj(Character::toString).collect(Collectors.joining())
            + "\033\\\033cshown";
    Files.writeString(folder.resolve("bytes"), bytes, StandardCharsets.ISO_8859_1);
    host("tcp", "cat bytes; sleep 1");
    String vt100 = Models.require("vt100").label();
    Session session =
        connectWith(
            dialog -> {
              choose(dialog, vt100);
              choose(dialog, "Raw TCP");
              field(dialog, "host").setText(" 127.0.0.1 ");
              field(dialog, "port").setText("99999");
              assertFalse(Ui.button(dialog, "Connect").isEnabled());
              assertTrue(
                  Ui.all(dialog, Text.class).stream()
                      .anyMatch(
                          text ->
                              text.getText().contains("Port must be a number from 1 to 65535")));
              field(dialog, "port").setText("" + port);
              choose(dialog, "Serial port");
              choose(dialog, "Raw TCP");
              field(dialog, "recording").setText("~/recorded");
            });
    session.awaitLabel("closed the connection");
    assertEquals("vt100", session.terminal().model().id());
    Ui.click(session.controls(), "Reconnect");
    Ui.await("both runs in the recording", () -> read("recorded").equals(bytes + bytes));
    session.awaitLabel(", recording");
    assertClosingAsks(session, "a recording is being made");
    Ui.command(COMMANDS + "record");
    Ui.await("the recording to stop", () -> !Ui.labels(session.controls()).contains(", recording"));

    connectWith(
            dialog -> {
              assertEquals(vt100, list(dialog, vt100).getText());
              assertEquals("" + port, field(dialog, "port").getText());
              assertEquals("", field(dialog, "recording").getText());
              choose(dialog, "Replay a recording");
              field(dialog, "file").setText("~/recorded");
            })
        .awaitText("shown");
    connectWith(dialog -> choose(dialog, "tcp://127.0.0.1:" + port + "  (vt100)"))
        .awaitLabel("closed the connection");
  }

  @Test
  void theFileMenuOpensARecentConnection() throws Exception {
    Profile profile = Services.profiles().defaultProfile();
    TerminalViews.connect(
        Ui.page(),
        profile,
        profile.settings(Models.require("vt52")),
        "local:echo $TERM a%26b | cat",
        "");
    InstanceScope.INSTANCE.getNode("org.afterglow.ui.terminal").put("recent.2.address", "damaged");
    Menu menu = Ui.shell().getMenuBar();
    for (String label : List.of("File", "Recent Connections")) {
      menu = item(menu, label).getMenu();
      menu.notifyListeners(SWT.Show, new Event());
    }
    assertEquals(1, menu.getItemCount());
    menu.getItem(0).notifyListeners(SWT.Selection, new Event());
    Ui.await("a second terminal", () -> Services.emulation().terminals().size() == 2);
    new Session((IViewPart) Ui.page().getActivePart()).awaitText("vt52 a");
  }

  @Test
  void anotherBundlesConnectorIsOfferedWithItsSettings() throws Exception {
    Session session =
        connectWith(
            dialog -> {
              choose(dialog, "Greeter");
              assertEquals(Map.of("org.example.greeter", "Greeter"), Connectors.others());
              assertEquals("Greeting=hello\nUnset=\n", field(dialog, "settings").getText());
              field(dialog, "settings").setText("Password=x");
              assertFalse(Ui.button(dialog, "Connect").isEnabled());
              field(dialog, "settings").setText("Greeting = good day");
            });
    session.awaitText("good day xterm-256color");
    session.enter("typed");
    session.awaitText("xterm-256color\ntyped\n");
    Session failed = connect("xterm", "connector:org.example.greeter");
    failed.awaitLabel("Nothing to say");
    assertEquals("", failed.text().strip());
    connect("xterm", "connector:org.example.hidden?Greeting=named").awaitText("named");
    connect("xterm", "connector:org.eclipse.tm.terminal.connector.remote.RemoteConnector")
        .awaitLabel("works only in Eclipse's own Terminal view");
  }

  @Test
  void aReplayKeepsItsSpeedAndPauses() throws Exception {
    write("played", "x".repeat(480) + "end");
    long start = Clock.SYSTEM.millis();
    Probe timed = probe("xterm", "replay:~/played?baud=4800");
    timed.awaitEnd("The replay of played has ended.");
    long took = Clock.SYSTEM.millis() - start;
    assertTrue(took >= 1000 && took < 5000, took + " ms");
    assertEquals(read("played"), timed.text());

    Session session = connect("xterm", "replay:played?baud=300");
    session.awaitText("xx");
    session.awaitLabel("Replaying played at 300 baud");
    Ui.click(session.controls(), "Pause");
    session.awaitLabel("is paused");
    Ui.pump(200);
    String shown = session.text().strip();
    Ui.pump(500);
    assertEquals(shown, session.text().strip());
    Ui.command(COMMANDS + "pause");
    Ui.await("more", () -> session.text().strip().length() > shown.length());
    connect("xterm", "replay:none").awaitLabel("none: no such file");
  }

  @Test
  void aRecordingThatCannotBeWrittenSaysSoAndTheConnectionGoesOn() {
    Session session =
        connectWith(
            dialog -> {
              field(dialog, "command").setText("echo $A; cat");
              field(dialog, "environment").setText("A='still here'");
              field(dialog, "recording").setText("~/no/folder");
            });
    session.awaitLabel("Recording has stopped");
    session.awaitText("still here");
  }

  @Test
  void thePrinterPortGoesToAFileAConnectionOrTheSpool() throws Exception {
    Session session =
        runScript("vt102", "while read word; do printf '\\033[5i%s\\033[4i' $word; done");
    awaitConnected(session);
    write("paper", "earlier ");
    attach(
        dialog -> {
          choose(dialog, "A file");
          field(dialog, "portFile").setText("~/paper");
          Ui.button(dialog, "Keep in the profile Default").setSelection(true);
        });
    session.enter("filed");
    awaitInFile("paper", "earlier filed");

    host("tcp", "cat >printer");
    attach(
        dialog -> {
          choose(dialog, "A connection");
          choose(dialog, "Raw TCP");
          field(dialog, "host").setText("127.0.0.1");
          field(dialog, "port").setText("" + port);
        });
    // Until it is connected, the port prints to the spool.
    Ui.await(
        "the printer",
        () -> {
          session.enter("sent");
          Ui.pump(100);
          return read("printer").startsWith("sent");
        });
    killServers();
    session.awaitLabel("Printer: 127.0.0.1:" + port + " closed the connection");
    session.enter("spooled");
    Ui.await("the spool", () -> new String(session.terminal().printed()).endsWith("spooled"));

    attach(
        dialog -> {
          choose(dialog, "A file");
          field(dialog, "portFile").setText("~/no/folder");
        });
    session.awaitLabel("Printer is back on the spool");
    assertEquals("earlier filed", read("paper"));

    runScript("vt102", "printf '\\033[5i by the next\\033[4i'");
    awaitInFile("paper", "earlier filed by the next");
  }

  @Test
  void anAuxPortOnASerialLineHasItsOwnFormatAndWorksBothWays() throws Exception {
    run(
        "hirez100xl",
        List.of("aux2.speed=1200"),
        "sh",
        "-c",
        "stty raw -echo; printf '\\0331\\033[A'; while sleep 0.1; do printf '\\0332\\033[>5isent\\033[4i\\0331\\033[>n'; done & cat >reports");
    serialPair();
    attach(
        dialog -> {
          choose(dialog, "AUX 2");
          choose(dialog, "A connection");
          choose(dialog, "Serial port");
          Ui.field(dialog, "device", Combo.class).setText(folder.resolve("port").toString());
        });
    Ui.await(
        "the port's speed",
        () -> assertDoesNotThrow(() -> outside("stty speed <port")).equals("1200\n"));
    assertEquals("sent", outside("head -c 4 far"));
    // A Bit Pad's position, which the terminal then reports to its host.
    outside("printf '\\001`\\014\\001\\046\\010' >far");
    awaitInFile("reports", "`");
  }

  @Test
  void aSecondLineGetsTheModelsTermAndWritesOnTheScreen() throws Exception {
    Session session = run("concept108", List.of(), "cat");
    attach(
        dialog -> {
          choose(dialog, "Line 2");
          choose(dialog, "A connection");
          field(dialog, "command").setText("echo from $TERM");
        });
    session.awaitLabel("Line 2: echo ended with exit status 0");
    session.awaitText("from c108-4p");
  }

  @Test
  void aViewThatRelease01SavedKeepsItsConnectionAndWaitsForReconnect() throws Exception {
    Profile profile = Services.profiles().defaultProfile();
    IViewPart first = shell("xterm").view();
    Files.writeString(folder.resolve("runs"), "vt52\n");
    first.getSite().getService(MPart.class).getPersistedState().clear();
    XMLMemento memento = XMLMemento.createWriteRoot("view");
    memento.putString("profile", profile.id());
    memento.putString("model", "vt52");
    memento.putString(
        "address", Address.local("echo $TERM >>runs", folder.toString(), "").toString());

    TerminalView restored = new TerminalView();
    restored.init(first.getViewSite(), memento);
    Shell shell = new Shell(Ui.shell());
    restored.createPartControl(shell);
    shell.open();
    Ui.await("the offer", () -> Ui.labels(shell).contains("Not connected to local:echo"));
    assertEquals("vt52\n", read("runs"));
    Ui.click(shell, "Reconnect");
    awaitInFile("runs", "vt52\nvt52");
  }

  @Test
  void theLocalProgramGetsItsEnvironmentAndAMissingTerminfoEntryIsExplained() throws Exception {
    Session session =
        run(
            "vt100",
            List.of("local.environment=A=1 B=\"$TERM and $A\" TERM=no-such-terminal"),
            "printenv",
            "B");
    session.awaitRow("vt100 and 1");
    session.awaitLabel("no terminfo entry for TERM=no-such-terminal");
    session.awaitLabel("ncurses-term");
    Session known = run("tek4014", List.of(), "true");
    known.awaitLabel("exit status 0");
    assertFalse(Ui.labels(known.controls()).contains("terminfo"));
  }

  @Test
  void showInStartsAShellInAProjectsFolder() throws Exception {
    Profile profile = Services.profiles().defaultProfile();
    // The shell must not read the user's own start-up files.
    Services.profiles()
        .save(
            profile.with(
                profile.settings().with(ConnectionSettings.ENVIRONMENT, "HOME=" + folder)));
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("shown");
    project.create(null);
    project.open(null);
    try {
      project.getFolder("a b").create(true, true, null);
      IFile file = project.getFile("a b/plot.gp");
      file.create(new byte[0], true, false, null);
      // As the workbench does it: show the view, which may create it, and then ask it.
      for (IResource shown : List.of(project, file)) {
        IShowInTarget target =
            Adapters.adapt(Ui.page().showView(TerminalViews.ID), IShowInTarget.class);
        assertTrue(target.show(new ShowInContext(null, new StructuredSelection(shown))));
        Session session = new Session((IViewPart) Ui.page().getActivePart());
        awaitConnected(session);
        session.enter("pwd >" + folder.resolve("where"));
        String expected = (shown == file ? file.getParent() : project).getLocation() + "\n";
        Ui.await(
            () -> Ui.labels(session.controls()) + session.text(),
            () -> read("where").equals(expected));
      }
      assertEquals(2, Services.emulation().terminals().size());

      IFile plot = project.getFile("a.tek");
      plot.create("\035 ` @8k?_".getBytes(), true, false, null);
      IDE.openEditor(Ui.page(), plot);
      Ui.pump(Ui.SETTLE_MILLIS);
      MenuManager showIn = new MenuManager();
      showIn.add(ContributionItemFactory.VIEWS_SHOW_IN.create(Ui.page().getWorkbenchWindow()));
      Menu menu = showIn.createContextMenu(Ui.shell());
      showIn.updateAll(true);
      item(menu, "Afterglow Terminal").notifyListeners(SWT.Selection, new Event());
      showIn.dispose();
      assertEquals(3, Services.emulation().terminals().size());

      IDE.registerAdapters(); // As an IDE does when it starts.
      IViewPart explorer = Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER);
      TreeViewer tree = (TreeViewer) explorer.getSite().getSelectionProvider();
      tree.setInput(project.getParent());
      Ui.await(
          () -> "the folder among " + List.of(tree.getTree().getItems()),
          () -> {
            tree.setSelection(new StructuredSelection(file.getParent()), true);
            return !tree.getSelection().isEmpty();
          });
      Menu popup = tree.getControl().getMenu();
      popup.notifyListeners(SWT.Show, new Event());
      item(popup, "Open in Afterglow").notifyListeners(SWT.Selection, new Event());
      Ui.await("a shell there", () -> Ui.page().getActivePart().getTitle().contains("a b"));
      assertEquals(4, Services.emulation().terminals().size());
      Ui.page().hideView(explorer);
    } finally {
      project.delete(true, null);
    }
  }
}
