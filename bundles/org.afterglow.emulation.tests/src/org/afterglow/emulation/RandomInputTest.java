package org.afterglow.emulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.screen.ScreenSnapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever bytes come, and however they are split, a terminal stays sound. */
class RandomInputTest {
  private static final List<String> PIECES =
      List.of(
          ("\\e[ \\e[ \\e[? \\e[? \\e \\e# \\e( \\e] ; ; 0 1 2 3 4 5 6 7 9 38 40 47 69 1049 200 h h l l m r s H J K L M P @ X S T b A B C D 8 c Y"
                  + " \\r \\n \\n \\t \\b \\G \\U \\F \\R \\e\\f \\e\\x03 \\x18 漢 漢字漢字 \\xcc\\x81 é text {17*x} \\e[?69h\\e[3;9s \\e[4h \\e#6 \\e[99C")
              .split(" "));

  static List<TerminalModel> models() {
    return Models.all();
  }

  private static byte[] stream(Random dice) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (int i = 0; i < 400; i++) {
      out.writeBytes(
          dice.nextInt(12) == 0
              ? new byte[] {(byte) dice.nextInt()}
              : Script.bytes(PIECES.get(dice.nextInt(PIECES.size()))));
    }
    return out.toByteArray();
  }

  private static List<Object> state(Terminal terminal, FakeHost host) {
    ScreenSnapshot screen = terminal.screen();
    return List.of(
        terminal.lines(0, Long.MAX_VALUE),
        screen.cursorRow(),
        screen.cursorColumn(),
        terminal.status(),
        host.takeSent(),
        terminal.plots().pages().stream().map(Marks::of).toList());
  }

  @ParameterizedTest
  @MethodSource("models")
  void anySplitGivesTheSameStateWithTheCursorOnTheScreen(TerminalModel model) {
    for (int seed = 0; seed < Integer.getInteger("afterglow.seeds", 150); seed++) {
      Random dice = new Random(seed);
      Terminal whole = Models.offline(model.factorySettings());
      Terminal split = Models.offline(model.factorySettings());
      FakeHost wholeHost = new FakeHost().attach(whole);
      FakeHost splitHost = new FakeHost().attach(split);
      for (int round = 0; round < 6; round++) {
        byte[] bytes = stream(dice);
        whole.receive(bytes, 0, bytes.length);
        int at = 0;
        while (at < bytes.length) {
          int count = Math.min(1 + dice.nextInt(9), bytes.length - at);
          split.receive(bytes, at, count);
          at += count;
        }
        assertEquals(state(whole, wholeHost), state(split, splitHost), "seed " + seed);
        ScreenSnapshot screen = whole.screen();
        assertTrue(
            screen.cursorRow() >= 0
                && screen.cursorColumn() >= 0
                && screen.cursorColumn() < screen.rows().get(screen.cursorRow()).columns(),
            "seed " + seed);
        int columns = 1 + dice.nextInt(30);
        int rows = 1 + dice.nextInt(8);
        List.of(whole, split).forEach(terminal -> terminal.resize(columns, rows));
      }
    }
  }

  @Test
  void aPageWrittenAsCodesDrawsTheSameMarks() throws IOException {
    int compared = 0;
    for (int seed = 0; seed < 100; seed++) {
      byte[] bytes = stream(new Random(seed));
      Terminal terminal = Models.offline(Models.plotter().factorySettings());
      terminal.receive(bytes, 0, bytes.length);
      for (PlotPage page : terminal.plots().pages()) {
        ByteArrayOutputStream codes = new ByteArrayOutputStream();
        PlotFile.write(page, codes);
        Terminal again = Models.offline(Models.plotter().factorySettings());
        again.receive(codes.toByteArray(), 0, codes.size());
        assertEquals(Marks.of(page), Marks.of(again.plots().current()), "seed " + seed);
        compared++;
      }
    }
    assertTrue(compared > 100);
  }
}
