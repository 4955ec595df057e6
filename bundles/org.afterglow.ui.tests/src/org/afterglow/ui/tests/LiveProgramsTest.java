package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Debian's programs on each model's pseudo-terminal, against the same programs in tmux. */
class LiveProgramsTest extends WorkbenchCase {
  /** More than a screen of 24 lines has room for, so that top writes its last line too. */
  private static final int SLEEPERS = 20;

  private static final List<Process> PROCESSES = new ArrayList<>();

  private static final String START_UP =
      """
      PS1='$ ' HISTFILE=
      export HOME=$PWD LESS= LESSHISTFILE=-
      unset LINES COLUMNS
      run() { "${@:2}"; clear; echo "ended $1"; }
      edit() { vim -u NONE -N -i NONE -n --cmd 'set ttimeout ttimeoutlen=50 showmode ruler' text; }
      watch() { top -d 1000 -o -PID -p %s; }
      menu() {
        dialog --no-shadow --title Models --menu 'Which_one' 14 50 5 a Alpha b Beta c Gamma 2>$TERM.answer
        dialog --no-shadow --inputbox "Name of $(cat $TERM.answer)" 8 50 2>$TERM.answer
      }
      """;

  @BeforeAll
  static void startSleepers() throws IOException {
    for (int i = 0; i < SLEEPERS; i++) {
      PROCESSES.add(new ProcessBuilder("sleep", "3000").start());
    }
  }

  @AfterAll
  static void endSleepers() {
    PROCESSES.forEach(Process::destroy);
    PROCESSES.clear();
  }

  /** The sizes are those before and after {@code tput reset}; xterm has that of its view. */
  @ParameterizedTest(name = "{0} {1}")
  @CsvSource({
    "xterm, '', 0, 0, 0",
    "vt100, '', 80, 24, 24",
    "vt102, columns=132, 132, 24, 24",
    "vt52, '', 80, 24, 24",
    "unistar100, '', 80, 24, 24",
    "hirez100xl, '', 80, 24, 48",
    "hds200, '', 80, 24, 24",
    "hds201, '', 80, 24, 24",
    "concept108, '', 80, 24, 24",
    "concept108, columns=132, 132, 24, 24",
    "conceptapl8, memory=8, 80, 24, 24"
  })
  void programsShowWhatTheyShowInTmux(
      String model, String setting, int columns, int rows, int rowsAfterReset) throws Exception {
    writeFiles();
    Session session =
        run(
            model,
            setting.isEmpty() ? List.of() : List.of(setting),
            "bash",
            "--noprofile",
            "--rcfile",
            "start",
            "-i");
    session.awaitRow("$");
    boolean fixed = columns > 0;
    int width = fixed ? columns : session.terminal().screen().columns();
    int height = fixed ? rows : session.rows().size();
    String shell =
        "env TERMINFO=. TERM="
            + referenceEntry(session)
            + " LC_ALL=C.UTF-8 bash --noprofile --rcfile start -i";
    try (Twin twin = new Twin(session, folder, width, height, shell)) {
      twin.expect("^\\$$");
      workThrough(twin, width, height);
      if (fixed) {
        width = 80;
        height = rowsAfterReset;
        twin.resize(width, height);
      }
      twin.type("run reset tput reset", "Enter").expect("\\Aended reset\n\\$$");
      workThrough(twin, width, height);
    }
  }

  @Test
  void theUsersSettingsWinOverTheAdjustments() throws Exception {
    Session hds =
        run(
            "hds200",
            List.of("meta=escape", "userkeys=F5=make\\r", "autowrap=off"),
            "sh",
            "-c",
            "stty -icanon -echo; printf '%090d'; exec cat -v");
    hds.awaitRow("0".repeat(80));
    Ui.xdotool("key Return alt+x F5");
    hds.awaitRow("^[xmake");
    assertEquals("^[xmake", hds.rows().get(1));

    Session concept = shell("concept108", "columns=132", "reversescreen=on");
    Ui.xdotool("key s t t y space s i z Left Right e Return");
    concept.awaitRow("24 132");
    assertTrue(concept.terminal().screen().isReversed());
  }

  @Test
  void aFactoryValueThatIsSavedInSetUpHoldsOnTheNextLogin() throws Exception {
    shell("hds200");
    Ui.inDialog(
        () -> Ui.command("org.afterglow.ui.setup.setUp"),
        dialog -> {
          Button wrap = Ui.field(dialog, "autowrap", Button.class);
          assertTrue(wrap.getSelection());
          wrap.setSelection(false);
          wrap.notifyListeners(SWT.Selection, new Event());
          Ui.click(dialog, "Save");
        });
    Session next = runScript("hds200", "printf '%090d\\nend'; exec cat");
    next.awaitRow("end");
    assertEquals(List.of("0".repeat(80), "end"), next.rows().subList(0, 2));
  }

  /**
   * A timed frame has only the lines that have changed. The second command line is for another
   * host, with the remedy that docs/concept108.md gives.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "unset TERMINFO; infocmp -1 \"$TERM\" | sed 's/^\\tkhome=\\(.*\\)/&\\n\\thome=\\1/' | tic -o ~/.terminfo -;"
      })
  void topHoldsStillOnTheConcept(String remedy) throws Exception {
    Session session =
        runScript(
            "concept108",
            "HOME=$PWD; "
                + remedy
                + " top -n 3 -d 0.1 -p "
                + PROCESSES.get(0).pid()
                + "; printf end; exec cat");
    session.awaitRow("end");
    // As it ends, top moves its last frame up by a line.
    assertEquals(1, session.text().split("Tasks:", -1).length - 1, session.text());
    assertTrue(session.rows().get(0).startsWith("Tasks:"), session.text());
    assertTrue(session.rows().get(5).contains("PID USER"), session.text());
    assertTrue(session.rows().get(6).endsWith(" sleep"), session.text());
  }

  private void writeFiles() throws IOException {
    String sleepers =
        PROCESSES.stream().map(process -> "" + process.pid()).collect(Collectors.joining(","));
    Files.writeString(folder.resolve("start"), START_UP.formatted(sleepers));
    // Short and indented lines, lines that just fill the screen, and lines that wrap.
    Files.write(
        folder.resolve("text"),
        IntStream.rangeClosed(1, 200)
            .mapToObj(
                number ->
                    switch (number % 10) {
                      case 3 -> "\tline %03d\twith_tabs".formatted(number);
                      case 5 -> "line %03d ".formatted(number) + "=".repeat(70) + "#";
                      case 7 -> "line %03d ".formatted(number) + "wraps on ".repeat(16) + "end";
                      default -> "line %03d".formatted(number);
                    })
            .toList());
  }

  /** Programs keep out of the last column where the terminfo entry promises no wrap. */
  private String referenceEntry(Session session) throws Exception {
    String term = session.terminal().model().terminfoName();
    boolean wraps = outside("infocmp -1 " + term).contains("\tam,");
    Files.writeString(
        folder.resolve("reference.ti"),
        "reference|tmux as a reference,\n "
            + (wraps ? "" : "am@, xenl@, ")
            + "use=tmux-256color,\n");
    outside("tic -x -o . reference.ti");
    return "reference";
  }

  private static void workThrough(Twin twin, int columns, int rows) {
    twin.type("clear; stty size", "Enter").expect("\\A" + rows + " " + columns + "\n\\$$");
    lineEditor(twin, columns);
    vim(twin);
    less(twin);
    top(twin);
    dialog(twin);
  }

  private static void lineEditor(Twin twin, int columns) {
    twin.type("seq 110", "Enter").expect("^110\n\\$$");
    twin.type(": " + "a_word ".repeat(columns / 7 + 2) + "last").expect("last$");
    twin.type("Left", "Left", "BSpace", "o", "Right", "-").expect("los-t$");
    twin.type("\001", "Right", "Right", "first ").expect("^\\$ : first a_word");
    twin.type("\004\004").expect("^\\$ : first word");
    twin.type("Enter").expect("los-t\n\\$$");
    twin.type("Up").expect("los-t\n\\$ : first.*los-t$");
    twin.type("Up").expect("los-t\n\\$ seq 110$");
    twin.type("\025clear", "Enter").expect("\\A\\$$");
  }

  private static void vim(Twin twin) {
    twin.type("run vim edit", "Enter").expect("\\Aline 001.* 1,1 +Top");
    twin.type("Down", "Right", "iput_").expect("^lput_ine 002.*-- INSERT --.* 2,6 ");
    twin.type("Escape").expect("^ +2,5 ");
    twin.type("0xjdd").expect("^put_ine 002\nline 004.* 3,1 ");
    twin.type("Onew", "Escape").expect("^new\nline 004.*^ +3,3 ");
    twin.type("\005\005\005").expect("\\Aline 004.* 4,3 ");
    twin.type("\031\031").expect("\\Aput_ine 002");
    twin.type("G").expect("^line 200.* 200,1 +Bot");
    twin.type(":q!", "Enter").expect("\\Aended vim\n\\$$");
  }

  private static void less(Twin twin) {
    twin.type("run less less text", "Enter").expect("\\Aline 001.*^text$");
    twin.type("Down", "j").expect("\\A +line 003.*^:$");
    twin.type("Up").expect("\\Aline 002.*^:$");
    twin.type("/line 104", "Enter").expect("\\Aline 104.*^:$");
    twin.type("G").expect("^line 200\n\\(END\\)$");
    twin.type("q").expect("\\Aended less\n\\$$");
  }

  private static void top(Twin twin) {
    twin.type("watch", "Enter")
        .expect("\\Atop -.*PID USER[^\n]*(\n[^\n]* sleep$){17}", LiveProgramsTest::withoutFigures);
    twin.type("c")
        .expect(
            "\\Atop -.*PID USER[^\n]*(\n[^\n]* sleep 3000$){17}", LiveProgramsTest::withoutFigures);
    twin.type("q").expect("sleep 3000\n+\\$$", LiveProgramsTest::withoutFigures);
  }

  /** The summary's figures and the sizes of processes change, and the cursor is left anywhere. */
  private static String withoutFigures(String screen) {
    return screen
        .replaceAll("(?m)^(top -|Tasks:|%Cpu\\(s\\):|.iB Mem :|.iB Swap:).*", "$1")
        .replaceAll("(?m)(?<=^.{23,45})\\d", "0")
        .replaceFirst("\\d+,\\d+\\z", "");
  }

  private static void dialog(Twin twin) {
    twin.type("run dialog menu", "Enter")
        .expect("Models.*Which_one.*Gamma.*Cancel", LiveProgramsTest::withPlainFrames);
    twin.type("Down", "Down", "Up", "Enter")
        .expect("Name of b.*Cancel", LiveProgramsTest::withPlainFrames);
    twin.type("Adaa", "BSpace", "Left", "_").expect("Ad_a ", LiveProgramsTest::withPlainFrames);
    twin.type("Enter").expect("\\Aended dialog\n\\$$");
    twin.type("echo $(<$TERM.answer)", "Enter").expect("^Ad_a\n\\$$");
  }

  /** A terminal without lines to draw has ASCII signs for them, or mosaics. */
  private static String withPlainFrames(String screen) {
    return screen.replaceAll("[-|\\u2500-\\u259f\\x{1FB00}-\\x{1FB3B}]", "+");
  }
}
