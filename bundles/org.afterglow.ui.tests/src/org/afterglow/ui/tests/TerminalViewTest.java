package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afterglow.emulation.setup.ConnectionSettings;
import org.afterglow.hardcopy.TextExport;
import org.afterglow.ui.common.Services;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.jface.bindings.Binding;
import org.eclipse.jface.bindings.keys.KeyBinding;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.keys.IBindingService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The terminal view, with real keys and a real pointer. */
class TerminalViewTest extends WorkbenchCase {
  private static final String COMMANDS = "org.afterglow.ui.terminal.";

  private Session showingKeys(String model, String prelude) throws Exception {
    Session session =
        runScript(model, "stty raw -echo; printf '" + prelude + "keys:'; exec cat -vT");
    session.awaitText("keys:");
    return session;
  }

  @Test
  void keysThatTheIdeAlsoUsesReachTheHost() throws Exception {
    Session session = showingKeys("xterm", "");
    Ui.xdotool("key ctrl+c ctrl+w Escape Tab shift+Tab F1 F10 alt+f ctrl+q ctrl+space ctrl+Left");
    session.awaitRow("keys:^C^W^[^I^[[Z^[OP^[[21~^[f^Q^@^[[1;5D");
    // xdotool maps a spare key to it only while it holds that key, which may then repeat.
    Ui.xdotool("key --delay 1000 eacute");
    Ui.await(session::text, () -> session.rows().get(0).matches(".*;5D(M-CM-\\))+"));
    Ui.page().hideView(session.view());
    assertTrue(PlatformUI.getWorkbench().getService(IBindingService.class).isKeyFilterEnabled());
    assertEquals("&File", Ui.shell().getMenuBar().getItem(0).getText());
  }

  @Test
  void keysThatAPcLacksAreCommandsAndOnTheKeypad() throws Exception {
    Session session = showingKeys("vt100", "\\033=");
    Ui.xdotool("key ctrl+shift+j Scroll_Lock");
    session.awaitLabel("Screen held");
    Ui.command(COMMANDS + "keypad");
    List.of("NO SCROLL", "PF4", ",").forEach(key -> Ui.click(session.controls(), key));
    session.awaitText("^S^Q^[OS^[Ol");
    assertTrue(session.rows().get(1).contains("^S"), "LINE FEED moved down a row");
  }

  @Test
  void aHeldKeyRepeatsOnlyWhereTheModelSaysSo() throws Exception {
    Session session = showingKeys("vt100", "");
    Ui.xdotool("keydown Escape sleep 1 keyup Escape key Escape keydown a sleep 1 keyup a");
    Ui.await(session::text, () -> session.rows().get(0).matches("keys:\\^\\[\\^\\[a{3,}"));
    Session once = showingKeys("xterm", "\\033[?8l");
    Ui.xdotool("keydown a sleep 1 keyup a key a b");
    once.awaitRow("keys:aab");
  }

  @Test
  void aUsersBindingPressesATerminalKey() throws Exception {
    IBindingService bindings = PlatformUI.getWorkbench().getService(IBindingService.class);
    Command press =
        PlatformUI.getWorkbench()
            .getService(ICommandService.class)
            .getCommand(COMMANDS + "pressKey");
    Map<?, ?> offered = press.getParameter("key").getValues().getParameterValues();
    Binding[] before = bindings.getBindings();
    Binding added =
        new KeyBinding(
            KeySequence.getInstance("CTRL+F9"),
            ParameterizedCommand.generateCommand(press, Map.of("key", offered.get("PF3"))),
            bindings.getActiveScheme().getId(),
            IContextService.CONTEXT_ID_WINDOW,
            null,
            null,
            null,
            Binding.USER);
    bindings.savePreferences(
        bindings.getActiveScheme(),
        Stream.concat(Arrays.stream(before), Stream.of(added)).toArray(Binding[]::new));
    try {
      Session session = showingKeys("vt100", "");
      Ui.xdotool("key ctrl+F9");
      session.awaitRow("keys:^[OR");
    } finally {
      bindings.savePreferences(bindings.getActiveScheme(), before);
    }
  }

  @Test
  void theMouseGoesToAProgramThatAsks() throws Exception {
    Session session = showingKeys("xterm", "\\033[?1000;1006h");
    Point cell = session.cell(4, 9);
    Ui.at(session.canvas(), cell.x, cell.y, "click 3");
    session.awaitRow("keys:^[[<2;10;5M^[[<2;10;5m");
  }

  @Test
  void selectionByCharacterWordLineAndRectangle() throws Exception {
    Session session = runScript("xterm", "echo 'one /two/2.txt three'; echo abcdefgh; exec cat");
    session.awaitRow("abcdefgh");
    Point word = session.cell(0, 7);
    Point start = session.cell(0, 1);
    Point end = session.canvas().toDisplay(session.cell(1, 3));
    Ui.at(
        session.canvas(),
        word.x,
        word.y,
        "click --repeat 2 --delay 40 1 sleep 0.2 key ctrl+shift+c");
    Ui.awaitCopied("/two/2.txt");
    Ui.at(
        session.canvas(),
        start.x,
        start.y,
        "sleep 0.6 click --repeat 3 --delay 40 1 sleep 0.2 key ctrl+shift+c");
    Ui.awaitCopied("one /two/2.txt three");
    Ui.at(
        session.canvas(),
        start.x - 3,
        start.y,
        "sleep 0.6 mousedown 1 mousemove",
        end.x - 3,
        end.y,
        "sleep 0.1 mouseup 1 sleep 0.2 key ctrl+shift+c");
    Ui.awaitCopied("ne /two/2.txt three\nabc");
    Ui.at(
        session.canvas(),
        start.x - 3,
        start.y,
        "sleep 0.6 keydown ctrl mousedown 1 mousemove",
        end.x - 3,
        end.y,
        "sleep 0.1 mouseup 1 keyup ctrl sleep 0.2 key ctrl+shift+c");
    Ui.awaitCopied("ne\nbc");
  }

  @Test
  void aPasteOfSeveralLinesAsksUnlessItIsBracketed() throws Exception {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    clipboard.setContents(new Object[] {"a\nb"}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
    Session plain = showingKeys("xterm", "");
    Ui.inDialog(() -> Ui.command(COMMANDS + "paste"), dialog -> Ui.click(dialog, "Cancel"));
    Ui.inDialog(() -> Ui.command(COMMANDS + "paste"), dialog -> Ui.click(dialog, "Paste"));
    plain.awaitRow("keys:a^Mb");
    Session bracketed = showingKeys("xterm", "\\033[?2004h");
    Ui.command(COMMANDS + "paste");
    bracketed.awaitRow("keys:^[[200~a^Mb^[[201~");
  }

  @Test
  void findLooksThroughTheScrollbackAndAcrossWraps() throws Exception {
    Session session = runScript("vt100", "printf '%077dNeedle\\n'; seq 200; echo needle; exec cat");
    session.awaitRow("needle");
    Ui.command(COMMANDS + "find");
    Ui.xdotool("type NEEDLE");
    session.awaitLabel("2 of 2");
    Ui.xdotool("key Return");
    session.awaitLabel("1 of 2");
    Ui.command(COMMANDS + "copy");
    Ui.awaitCopied("Needle");
    assertEquals(0, session.canvas().getVerticalBar().getSelection());
  }

  @Test
  void theFirstRefusalOffersThePermission() throws Exception {
    Session session = shell("xterm");
    session.enter("printf '\\033]2;echo pwned\\a\\033[21t'");
    session.awaitLabel("refused");
    Ui.await("the title", () -> session.view().getTitle().equals("echo pwned"));
    Ui.click(session.controls(), "Allow in Profile");
    assertTrue(Services.profiles().defaultProfile().settings().get(ConnectionSettings.READ_BACK));
    session.enter(
        "clear; printf '\\033[21t'; read -rs -d '\\' answer; echo \"got ${answer:3:10}.\"");
    session.awaitRow("got echo pwned.");
  }

  @Test
  void zoomClearResetAndTheGraphicsToggle() throws Exception {
    Session session = shell("xterm");
    int columns = session.terminal().screen().columns();
    Ui.xdotool("key ctrl+equal ctrl+equal ctrl+equal");
    Ui.await("fewer columns", () -> session.terminal().screen().columns() < columns);
    Ui.xdotool("key ctrl+0");
    Ui.await("the same columns", () -> session.terminal().screen().columns() == columns);
    session.enter("seq 100");
    session.awaitText("100\nready>");
    Ui.command(COMMANDS + "graphics");
    session.awaitLabel("Graphics");
    session.enter("");
    Ui.await(
        "the prompt in the plot",
        () ->
            session.terminal().plots().current().texts(true).stream()
                .anyMatch(run -> run.text().contains("ready>")));
    Ui.command(COMMANDS + "graphics");
    session.enter("echo back$((1+1))");
    session.awaitText("back2\nready>");
    Ui.command(COMMANDS + "clear");
    assertEquals(
        "ready>", TextExport.plain(session.terminal().lines(0, Long.MAX_VALUE).rows()).strip());
    Ui.command(COMMANDS + "reset");
    assertEquals("", session.text().strip());
  }

  @ParameterizedTest
  @CsvSource({"xterm, DejaVu Sans Mono", "xterm, DejaVu Serif", "vt100, DejaVu Sans Mono"})
  void linesJoinWithoutGapsInAnyFont(String model, String font) throws Exception {
    Session session =
        run(
            model,
            List.of("font=" + font, "colors=green"),
            "sh",
            "-c",
            "printf '\\033(0lqqqqqqqqk\\nx\\nx\\nx\\nx\\033[20H'; exec cat");
    session.awaitText("│\n│\n│\n│");
    Ui.pump(300);
    int[][] pixels = Ui.pixels(session.canvas());
    int x =
        IntStream.range(0, pixels.length)
            .filter(
                column ->
                    Arrays.stream(pixels[column]).limit(250).anyMatch(pixel -> pixel == 0x41E868))
            .findFirst()
            .orElseThrow();
    int y =
        IntStream.range(0, 250).filter(row -> pixels[x][row] == 0x41E868).findFirst().orElseThrow();
    assertTrue(
        IntStream.range(0, 70)
            .allMatch(step -> pixels[x + step][y] == 0x41E868 && pixels[x][y + step] == 0x41E868));
  }

  @Test
  void doubleHeightIsTwiceAsTallAndTwiceAsWide() throws Exception {
    Session session = shell("xterm", "colors=green");
    session.enter("PS1=; printf '\\033[?25l\\033[H\\033[2J\\033[7mab\\033[m'");
    session.awaitRow("ab");
    Ui.pump(300);
    long single = inkedArea(session);
    session.enter("printf '\\033[H\\033[2J\\033#3\\033[7mcd\\n\\033#4cd\\033[m'");
    session.awaitText("cd\ncd");
    Ui.pump(300);
    assertEquals(4.0, (double) inkedArea(session) / single, 0.2);
  }

  private static long inkedArea(Session session) {
    return Arrays.stream(Ui.pixels(session.canvas()))
        .flatMapToInt(Arrays::stream)
        .mapToLong(pixel -> (pixel >> 8 & 0xFF) - 0x12)
        .sum();
  }

  @Test
  void vimEditsAFileInsideTmux() throws Exception {
    Session session = shell("xterm");
    session.enter("tmux -S socket -f /dev/null new 'vim -u NONE -N -i NONE note.txt'; echo left$?");
    session.awaitText("note.txt");
    Ui.xdotool("type ihello");
    Ui.xdotool("key BackSpace Left x");
    session.awaitRow("helxl");
    Ui.xdotool("key Escape sleep 1.2 key Z Z");
    session.awaitRow("left0");
    assertEquals("helxl\n", Files.readString(folder.resolve("note.txt")));
  }

  @Test
  void everyRowIsRightOnceAFloodHasEnded() throws Exception {
    Session session =
        runScript("xterm", "printf '\\033[?25l'; seq 3000000; echo over; exec sleep 60");
    session.awaitRow("over");
    Ui.pump(Ui.SETTLE_MILLIS);
    int[][] left = Ui.pixels(session.canvas());
    session.canvas().redraw();
    Ui.pump(Ui.SETTLE_MILLIS);
    assertTrue(Arrays.deepEquals(left, Ui.pixels(session.canvas())));
  }
}
