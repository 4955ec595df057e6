package org.afterglow.emulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.afterglow.emulation.screen.ScreenSnapshot;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded keys at random, in each model's own set-up. */
class RandomSetupTest {
  private static final int KEYS = 3000;
  private static final List<Key> MOVES =
      List.of(Key.UP, Key.DOWN, Key.LEFT, Key.RIGHT, Key.RIGHT, Key.TAB, Key.TAB);
  private static final String COMMANDS = "23456789TTTMCPAIFDRS?<>/ é";

  static Stream<TerminalModel> models() {
    return Models.all().stream().filter(model -> model.specialKeys().contains(Key.SETUP));
  }

  @ParameterizedTest
  @MethodSource("models")
  void noKeyReachesTheHostOrLosesTheCursor(TerminalModel model) {
    Random dice = new Random(1);
    Terminal terminal = Models.offline(model.factorySettings());
    FakeHost host = new FakeHost().attach(terminal);
    for (int count = 0; count < KEYS; count++) {
      if (!terminal.status().is(TerminalStatus.Flag.SETUP)) {
        terminal.press(Key.SETUP, Modifiers.NONE);
      }
      act(terminal, dice);
      ScreenSnapshot screen = terminal.screen();
      assertTrue(screen.cursorColumn() < screen.rows().get(screen.cursorRow()).columns());
      assertEquals("", host.takeSent());
    }
  }

  private static void act(Terminal terminal, Random dice) {
    int kind = dice.nextInt(100);
    if (kind == 0) {
      terminal.resize(1 + dice.nextInt(140), 1 + dice.nextInt(30));
    } else if (kind < 50) {
      terminal.press(MOVES.get(dice.nextInt(MOVES.size())), Modifiers.NONE);
    } else if (kind < 75) {
      Key key = Key.values()[dice.nextInt(Key.values().length)];
      terminal.press(key, dice.nextBoolean() ? Modifiers.NONE : Modifiers.SHIFT);
    } else {
      terminal.type(COMMANDS.charAt(dice.nextInt(COMMANDS.length())), Modifiers.NONE);
    }
  }
}
