package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.afterglow.emulation.screen.CellSize;
import org.eclipse.swt.dnd.TextTransfer;
import org.junit.jupiter.api.Test;

/** What today's programs ask of a terminal, through the real view, keyboard and pointer. */
class XtermExtensionsTest extends WorkbenchCase {
  private static final int RED = 0xFF0000;

  private Session showingInput(String prelude) throws Exception {
    Session session =
        runScript("xterm", "stty raw -echo; printf '" + prelude + "in:'; exec cat -vT");
    session.awaitText("in:");
    return session;
  }

  private static void awaitInput(Session session, String expected) {
    Ui.await(session::text, () -> String.join("", session.rows()).equals("in:" + expected));
  }

  @Test
  void theKittyProtocolTellsApartKeysThatShareACode() throws Exception {
    Session session = showingInput("\\033[>5u");
    Ui.xdotool("key Escape ctrl+i Tab shift+Return ctrl+shift+semicolon ctrl+2 alt+bracketleft A");
    awaitInput(session, "^[[27u^[[105;5u^I^[[13;2u^[[59:58;6u^[[50;5u^[[91;3uA");
  }

  @Test
  void theKittyProtocolTellsOfReleasesAndModifiers() throws Exception {
    Session session = showingInput("\\033[>26u");
    Ui.xdotool("keydown Shift_L key a keyup Shift_L");
    awaitInput(session, "^[[57441;2u^[[97;2;65u^[[97;2:3u^[[57441;1:3u");
    Ui.xdotool("keydown Left");
    try {
      session.awaitText("^[[D^[[1;1:2D");
    } finally {
      Ui.xdotool("keyup Left");
    }
    Ui.await(session::text, () -> String.join("", session.rows()).endsWith(":2D^[[1;1:3D"));
  }

  @Test
  void theMouseIsReportedInPixels() throws Exception {
    Session session = showingInput("\\033[?1000;1016h");
    Ui.at(session.canvas(), 3 + 101, 3 + 57, "click 1");
    awaitInput(session, "^[[<0;102;58M^[[<0;102;58m");
  }

  @Test
  void eachUnderlineHasItsShapeAndItsColour() throws Exception {
    Session session =
        runScript(
            "xterm",
            "for n in 1 2 3 4 5; do printf '\\033[4:%d;58:2::255:0:0m%20s\\033[m\\n' $n; done;"
                + " echo drawn; exec cat");
    session.awaitRow("drawn");
    Ui.await("underlines", () -> stroke(session, 4).cover() > 0);
    assertEquals(new Stroke(1, 100), stroke(session, 0));
    assertEquals(new Stroke(2, 100), stroke(session, 1));
    assertTrue(stroke(session, 2).heights() > 2, "a curl goes up and down");
    assertEquals(new Stroke(1, 50), stroke(session, 3));
    assertTrue(stroke(session, 4).cover() > 55 && stroke(session, 4).cover() < 80, "dashes");
  }

  /** In how many rows of pixels red lies, and the percentage of columns that have some. */
  private record Stroke(int heights, int cover) {}

  private static Stroke stroke(Session session, int row) {
    CellSize cell = session.terminal().screen().cellSize();
    int[][] pixels = Ui.pixels(session.canvas());
    Set<Integer> heights = new TreeSet<>();
    Set<Integer> columns = new TreeSet<>();
    for (int x = 0; x < 20 * cell.width(); x++) {
      for (int y = 0; y < cell.height(); y++) {
        int pixel = pixels[3 + x][3 + row * cell.height() + y];
        if (pixel >> 16 > 0x60 && (pixel & 0xFF) < 0x30) {
          heights.add(y);
          columns.add(x);
        }
      }
    }
    return new Stroke(heights.size(), 100 * columns.size() / (20 * cell.width()));
  }

  @Test
  void aPictureThatIsNeverFinishedShowsInTheEnd() throws Exception {
    Session session = runScript("xterm", "printf '\\033[?2026h\\033[48;2;255;0;0m  '; exec cat");
    Ui.await("the held text", () -> Ui.count(session.canvas(), RED) > 0);
  }

  @Test
  void aProgramCopiesAMegabyte() throws Exception {
    run(
        "xterm",
        List.of("host.clipboard=on"),
        "sh",
        "-c",
        "printf '\\033]52;c;'; head -c 1048576 /dev/zero | tr '\\0' x | base64; printf '\\a'; exec cat");
    Ui.await(
        "the copy", () -> "x".repeat(1 << 20).equals(Ui.clipboard(TextTransfer.getInstance())));
  }

  @Test
  void onlyXtermClaimsDirectColourAndTellsItsVersion() throws Exception {
    String script = "echo \"[$COLORTERM]\"; printf '\\033[>q'; exec cat";
    Session xterm = runScript("xterm", script);
    xterm.awaitRow("[truecolor]");
    Ui.await(
        xterm::text, () -> xterm.text().matches("(?s).*>\\|Afterglow\\(\\d+\\.\\d+\\.\\d+\\).*"));
    runScript("vt100", script).awaitRow("[]");
  }
}
