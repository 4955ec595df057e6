package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import org.afterglow.emulation.screen.Row;
import org.afterglow.emulation.screen.Style;
import org.afterglow.emulation.screen.Underline;
import org.afterglow.emulation.setup.Appearance;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.Test;

/** Debian's neovim, tmux, fish and htop in an xterm's view, worked with real keys and clicks. */
class EverydayProgramsTest extends WorkbenchCase {
  private static final Underline RED_CURL =
      new Underline(Underline.Shape.CURLY, Style.direct(0xFF0000));

  private Session start(String commandLine) throws Exception {
    return run(
        "xterm",
        List.of("host.clipboard=on"),
        "env",
        "HOME=" + folder,
        "XDG_CONFIG_HOME=" + folder,
        "XDG_DATA_HOME=" + folder,
        "sh",
        "-c",
        commandLine + "; echo left$?; exec cat");
  }

  private static Row row(Session session, int index) {
    return session.terminal().screen().rows().get(index);
  }

  @Test
  void neovimCurlsAnErrorAndFollowsTheMouse() throws Exception {
    Files.writeString(folder.resolve("note.txt"), "one 漢字 wrnog\n");
    Files.writeString(
        folder.resolve("init.vim"),
        """
        set termguicolors mouse=a
        highlight Slip gui=undercurl guisp=#ff0000 guifg=#123456
        match Slip /wrnog/
        """);
    // This version does not ask the terminal, and uses curls only where terminfo has them.
    Files.writeString(
        folder.resolve("curls.ti"), "xterm-curls|,\n Smulx=\\E[4:%p1%dm, use=xterm-256color,\n");
    outside("tic -x -o .terminfo curls.ti");
    Session session = start("TERM=xterm-curls nvim -u init.vim -i NONE -n note.txt");
    session.awaitRow("one 漢字 wrnog");
    assertEquals(RED_CURL, row(session, 0).underline(9));
    assertEquals(Style.direct(0x123456), Style.foreground(row(session, 0).style(9)));
    Point word = session.cell(0, 9);
    Ui.at(session.canvas(), word.x, word.y, "click 1 key c w");
    Ui.await(
        "a bar", () -> session.terminal().screen().cursorShape() == Appearance.CursorShape.BAR);
    Ui.xdotool("key o k Escape");
    Ui.await(
        "a block", () -> session.terminal().screen().cursorShape() == Appearance.CursorShape.BLOCK);
    Ui.xdotool("key Z Z");
    session.awaitRow("left0");
    assertEquals("one 漢字 ok\n", Files.readString(folder.resolve("note.txt")));
  }

  /** tmux scrolls a pane with side margins, and clears it as a rectangle. */
  @Test
  void tmuxKeepsItsPanesApartAndPassesOnCurlsAndCopies() throws Exception {
    Files.writeString(
        folder.resolve("tmux.conf"),
        "set -as terminal-features ',xterm*:usstyle:RGB:sync:margins:rectfill'\nset -g set-clipboard on\n");
    Files.writeString(
        folder.resolve("left.sh"), "printf '\\033[4:3;58:2::255:0:0mcurl\\033[m\\n'; read x");
    Files.writeString(
        folder.resolve("right.sh"),
        "read x; seq 500; read x; clear; printf 'clean\\033]52;c;Y29waWVk\\a'; read x; tmux kill-server");
    Session session =
        start("tmux -u -S socket -f tmux.conf new 'sh left.sh' \\; split-window -h 'sh right.sh'");
    session.awaitText("curl");
    session.enter("");
    session.awaitText("│500");
    assertTrue(session.rows().get(0).matches("curl +│4\\d\\d"), session.text());
    assertEquals(RED_CURL, row(session, 0).underline(0));
    session.enter("");
    session.awaitText("│clean");
    assertTrue(session.rows().get(1).matches(" +│"), session.text());
    Ui.awaitCopied("copied");
    session.enter("");
    session.awaitRow("[server exited]");
  }

  @Test
  void fishSuggestsAndEditsALineWithAnEmoji() throws Exception {
    // Without this folder, fish starts a long job to write completions.
    Files.createDirectories(folder.resolve("fish/generated_completions"));
    Session session = start("fish -C 'function fish_prompt; echo -n \"fish> \"; end'");
    session.awaitRow("fish>");
    session.enter("echo 🐟 swims");
    session.awaitRow("🐟 swims");
    Ui.xdotool("type ech");
    Ui.await(session::text, () -> session.text().split("echo 🐟 swims", -1).length == 3);
    Ui.xdotool("key Right alt+b a Return");
    session.awaitRow("🐟 aswims");
    Ui.xdotool("key ctrl+d");
    session.awaitRow("left0");
  }

  @Test
  void htopTakesFunctionKeysAndClicks() throws Exception {
    Session session = start("htop");
    session.awaitText("Load average");
    Ui.xdotool("key F2");
    session.awaitText("Display options");
    Ui.xdotool("key F10");
    session.awaitText("F10Quit");
    int last = session.rows().size() - 1;
    Point quit = session.cell(last, session.rows().get(last).indexOf("Quit"));
    Ui.at(session.canvas(), quit.x, quit.y, "click 1");
    session.awaitRow("left0");
  }
}
