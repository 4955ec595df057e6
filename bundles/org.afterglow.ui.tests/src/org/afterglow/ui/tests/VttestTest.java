package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.screen.LineSize;
import org.afterglow.emulation.screen.Row;
import org.afterglow.emulation.screen.Style;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Debian's vttest, menus 1 to 8, in the real view. Each check is what the screen asks its operator
 * to see.
 */
class VttestTest extends WorkbenchCase {
  private Session session;

  private void start(String model, String... choices) throws Exception {
    session = run(model, List.of("answerback=glow"), "vttest");
    for (String choice : choices) {
      session.awaitText("Enter choice number");
      Ui.pump(200);
      session.enter(choice);
    }
    settle();
  }

  private void settle() {
    String before;
    do {
      before = session.text();
      Ui.pump(250);
    } while (!before.equals(session.text()));
  }

  private void next() {
    session.awaitText("<RETURN>");
    session.enter("");
    settle();
  }

  private String row(int number) {
    return session.rows().get(number - 1);
  }

  private void press(Key... keys) {
    for (Key key : keys) {
      session.terminal().press(key, Modifiers.NONE);
      Ui.pump(250);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"vt100", "xterm"})
  void cursorMovements(String model) throws Exception {
    start(model, "1");
    for (int width : new int[] {80, 132}) {

      assertEquals("*".repeat(width), row(1));
      assertEquals("*" + "+".repeat(width - 2) + "*", row(23));
      assertTrue(
          IntStream.rangeClosed(3, 22)
              .allMatch(number -> row(number).matches("\\*\\+.{" + (width - 4) + "}\\+\\*")));
      assertEquals("E".repeat(60), row(9).substring(width / 2 - 30, width / 2 + 30));
      next();
    }
    for (int width : new int[] {80, 132}) {
      for (char letter = 'I'; letter <= 'Z'; letter++) {
        assertEquals(
            letter + " ".repeat(width - 2) + Character.toLowerCase(letter), row(3 + letter - 'I'));
      }
      next();
    }
    assertEquals(4, Collections.frequency(session.rows(), "A B C D E F G H I"));
    next();
    assertTrue(row(2).contains('"' + row(4) + '"'));
  }

  @Test
  void screenFeatures() throws Exception {
    start("vt100", "2");
    assertEquals(3, Collections.frequency(session.rows(), "*".repeat(80)));
    next();
    assertTrue(row(1).contains("*") && row(1).equals(row(2)));
    for (boolean light : new boolean[] {true, false}) {
      for (int width : new int[] {132, 80}) {
        next();
        assertEquals(
            List.of(width - 1, light),
            List.of(row(1).length(), session.terminal().screen().isReversed()));
      }
    }
    for (int top : new int[] {12, 1, 12, 1}) {
      next();
      session.awaitText("<RETURN>");
      assertTrue(row(top).contains("<RETURN>") && row(top + 1).endsWith("Line 29"), session.text());
    }
    next();
    assertTrue(row(23).contains("above the bottom") && row(24).contains("at the bottom"));
    next();
    assertTrue(row(1).contains("at the top"));
    next();
    assertEquals(
        Style.BOLD | Style.UNDERLINE | Style.BLINK | Style.REVERSE,
        session.terminal().screen().rows().get(17).style(50));
    next();
    next();
    assertEquals(4, Collections.frequency(session.rows(), "AAAAA"));
    assertEquals(5, row(12).split("─{10}", -1).length - 1, row(12));
  }

  @Test
  void characterSets() throws Exception {
    start("vt100", "3");
    assertEquals(2, session.text().split("£\\$", -1).length - 1);
    assertEquals(4, session.text().split("◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·", -1).length - 1);
  }

  @Test
  void doubleSizeCharacters() throws Exception {
    start("vt100", "4");
    List<LineSize> sizes = session.terminal().screen().rows().stream().map(Row::size).toList();
    assertEquals(
        List.of(LineSize.DOUBLE_WIDTH, LineSize.DOUBLE_TOP, LineSize.DOUBLE_BOTTOM),
        List.of(sizes.get(8), sizes.get(10), sizes.get(11)));
    IntStream.range(0, 4).forEach(screen -> next());
    assertEquals("┌" + "─".repeat(38) + "┐", row(8));
    assertEquals("└" + "─".repeat(38) + "┘", row(16));
  }

  @Test
  void keyboard() throws Exception {
    start("vt102", "5", "1");
    for (int screen = 0; screen < 6; screen++) {
      List<Integer> named =
          Pattern.compile("L(\\d)")
              .matcher(session.text())
              .results()
              .map(led -> Integer.valueOf(led.group(1)))
              .toList();
      assertEquals(named, session.terminal().status().leds());
      next();
    }
    session.enter("4");
    settle();
    for (String code : List.of("[ A", "O A", "A")) {
      press(Key.UP);
      assertTrue(session.text().contains("<27> " + code + "  (Up arrow key)"), session.text());
      press(Key.TAB);
      settle();
    }
    next();
    session.enter("5");
    settle();
    for (String code : List.of("5", "<27> O u", "5", "<27> ? u")) {
      press(Key.KEYPAD_5);
      assertTrue(session.text().contains(code + "  (Numeric 5 key)"), session.text());
      press(Key.TAB);
      settle();
    }
  }

  @ParameterizedTest
  @CsvSource({"1, g l o w, 1", "3, -- OK, 2", "3, TERMINAL OK, 1", "4, VT102, 1", "7, -- OK, 2"})
  void reports(String choice, String verdict, int times) throws Exception {
    start("vt102", "6", choice);
    session.awaitText("<RETURN>");
    assertEquals(times, session.text().split(verdict, -1).length - 1, session.text());
  }

  @Test
  void vt52Mode() throws Exception {
    start("vt100", "7");
    assertTrue(
        IntStream.rangeClosed(2, 23).allMatch(number -> row(number).matches(" {9}\\*!.{57}!\\*")),
        session.text());
    next();
    assertTrue(session.text().contains("┘┐┌└┼"));
    next();
    session.awaitText("-- OK");
  }

  @Test
  void vt102Editing() throws Exception {
    start("vt102", "8");
    for (int width : new int[] {80, 132}) {
      next();
      assertEquals(List.of("A".repeat(width), "X".repeat(width)), List.of(row(1), row(24)));
      assertEquals(21, Collections.frequency(session.rows(), ""));
      next();
      assertEquals("A" + "*".repeat(width - 2) + "B", row(1));
      next();
      assertEquals("AB", row(1));
      for (int room : new int[] {width, width / 2}) {
        next();
        assertTrue(
            IntStream.rangeClosed(1, 24).allMatch(number -> row(number).length() == room - number),
            session.text());
      }
      next();
      next();
    }
  }
}
