package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.afterglow.emulation.TerminalStatus;
import org.afterglow.emulation.screen.Row;
import org.afterglow.emulation.setup.Profile;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.ui.common.Services;
import org.eclipse.swt.widgets.Button;
import org.junit.jupiter.api.Test;

/** The terminals' own set-up screens, worked by real key presses. */
class SetupScreensTest extends WorkbenchCase {
  private static final String SETUP = "ctrl+shift+F3";

  private static Settings stored(Session session) {
    return Services.profiles().defaultProfile().settings(session.terminal().model());
  }

  private static void awaitStored(Session session, String... assignments) throws Exception {
    Settings wanted = session.terminal().model().factorySettings().withAll(List.of(assignments));
    Ui.await(() -> wanted + ", not " + stored(session), () -> stored(session).equals(wanted));
  }

  private static void awaitStatusLine(Session session, String text) {
    Ui.await(
        () -> text + " in " + session.terminal().screen().statusLine(),
        () -> session.terminal().screen().statusLine().map(Row::text).orElse("").contains(text));
  }

  @Test
  void theHirezSavesToTheProfileAndFollowsIt() throws Exception {
    Session session = shell("hirez100xl");
    Ui.xdotool("key", SETUP, "Up Right Right T Up");
    session.awaitText("SET-UP C");
    session.awaitLabel("? help");
    Ui.xdotool("key", "Tab ".repeat(17) + "KP_Decimal KP_5 KP_Enter S");
    // All that the screens show is saved, the wrap of a Unix login too.
    awaitStored(session, "autorepeat=off", "gain.x=500", "autowrap=on");

    Profile profile = Services.profiles().defaultProfile();
    Services.profiles().save(profile.with(stored(session).with("nation", "french")));
    session.awaitText("FRENCH");
    Ui.xdotool("key", SETUP);
    session.awaitText("ready>");
    Ui.inDialog(
        () -> Ui.command("org.afterglow.ui.setup.setUp"),
        dialog -> assertFalse(Ui.field(dialog, "autorepeat", Button.class).getSelection()));
  }

  @Test
  void aProgramWaitsBehindTheVt100sSetUpAndLosesNothing() throws Exception {
    Session session =
        runScript(
            "vt100",
            "echo ready; until [ -e go ]; do sleep 0.05; done; echo 0; touch sent; seq 3000;"
                + " read line; echo \"got $line at $(stty size)\"; exec cat");
    session.awaitText("ready");
    Ui.xdotool("key", SETUP);
    session.awaitText("SET-UP A");
    Files.createFile(folder.resolve("go"));
    Ui.await("the program's output", () -> Files.exists(folder.resolve("sent")));
    Ui.xdotool("key 9 5 Return");
    session.awaitText("SET-UP B");
    assertEquals("", session.terminal().lines(1, 2).row(1).text());

    Ui.xdotool("key", SETUP);
    session.awaitRow("3000");
    Ui.xdotool("key x Return");
    session.awaitRow("got x at 24 132");
    assertEquals(
        IntStream.rangeClosed(0, 3000).mapToObj(String::valueOf).toList(),
        session.terminal().lines(1, 3002).rows().stream().map(Row::text).toList());
  }

  @Test
  void aKeyThatIsDefinedInTheSetupLinesRunsACommand() throws Exception {
    Session session = shell("hds200");
    Ui.xdotool("key", SETUP, "Down Down Down Up F8 p w d Return");
    awaitStatusLine(session, "F8: pwd␍");
    assertTrue(session.terminal().status().is(TerminalStatus.Flag.SETUP));
    Ui.xdotool("key Up", SETUP, "F8");
    session.awaitText(folder.getFileName().toString());
    awaitStored(session, "userkeys=F8=pwd\\r");
  }
}
