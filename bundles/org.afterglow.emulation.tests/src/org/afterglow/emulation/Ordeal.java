package org.afterglow.emulation;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.afterglow.emulation.screen.ScreenSnapshot;
import org.afterglow.emulation.setup.ConnectionSettings;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.SettingType;
import org.afterglow.emulation.setup.Settings;

/**
 * Plays one input on two terminals, whole on one and in pieces on the other, and checks what must
 * hold for any input. The seeded tests and the fuzzer share it.
 *
 * <p>The input is the host's output, except that 0xFF and the three bytes after it are something
 * that the user, a side port or the clock does.
 */
final class Ordeal {
  static final byte ACTION = (byte) 0xFF;
  static final int ACTION_BYTES = 4;

  private static final byte[] PROBE =
      "one\r\n\ttwo\033[5;9H\033[1mthree\033[6n\033a%(four\033Y%(five\035 ` @8k?_\037six"
          .getBytes(StandardCharsets.US_ASCII);

  private final Terminal terminal;
  private final FakeHost host = new FakeHost();
  private final ManualClock clock = new ManualClock();

  private Ordeal(Settings settings) {
    terminal = Models.create(settings, clock);
    host.attach(terminal);
  }

  /** Throws an {@link AssertionError}, or whatever the terminal throws. Gives the terminal. */
  static Terminal check(TerminalModel model, byte[] input) {
    Ordeal whole = new Ordeal(model.factorySettings());
    Ordeal split = new Ordeal(model.factorySettings());
    Random dice = new Random(input.length);
    int at = 0;
    while (at < input.length) {
      int end = at;
      while (end < input.length && (input[end] != ACTION || end + ACTION_BYTES > input.length)) {
        end++;
      }
      whole.receive(input, at, end, () -> input.length);
      split.receive(input, at, end, () -> 1 + dice.nextInt(9));
      if (end < input.length) {
        whole.act(input[end + 1] & 0xFF, input[end + 2] & 0xFF, input[end + 3] & 0xFF);
        split.act(input[end + 1] & 0xFF, input[end + 2] & 0xFF, input[end + 3] & 0xFF);
      }
      whole.checkCursor();
      at = end + ACTION_BYTES;
    }
    same("split", whole.state(), split.state());
    split.checkRecovery();
    return whole.terminal;
  }

  static byte[] press(Key key, int modifiers) {
    return new byte[] {ACTION, 0, (byte) key.ordinal(), (byte) modifiers};
  }

  static byte[] goLive() {
    return new byte[] {ACTION, 11, 0, 0};
  }

  static byte[] goLiveWithReadBack() {
    return new byte[] {ACTION, 11, 0, 0, ACTION, 15, 4, 0};
  }

  /** A live host that is made to wait would wait for ever here, so its bytes are left out. */
  private void receive(byte[] input, int from, int to, IntSupplier pieces) {
    int at = from;
    while (at < to && !(host.isLive() && makesHostWait())) {
      int count = host.isLive() ? 1 : Math.min(pieces.getAsInt(), to - at);
      terminal.receive(input, at, count);
      at += count;
    }
  }

  private boolean makesHostWait() {
    TerminalStatus status = terminal.status();
    return status.is(TerminalStatus.Flag.HELD)
        || status.is(TerminalStatus.Flag.PAGE_FULL)
        || status.is(TerminalStatus.Flag.SETUP)
        || status.is(TerminalStatus.Flag.LOCAL);
  }

  private void act(int kind, int first, int second) {
    Modifiers modifiers = modifiers(second);
    switch (kind % 16) {
      case 0, 1, 2, 3, 4 -> terminal.press(pick(List.of(Key.values()), first), modifiers);
      case 5, 6 -> terminal.type(first, modifiers(second % 16 < 8 ? second : 0));
      case 7 -> terminal.resize(1 + first % 140, 1 + second % 30);
      case 8, 9, 10 -> change(pick(terminal.model().settings(), first), second);
      case 11 -> host.setLive(first % 4 == 0);
      case 12 -> clock.advance(first * 20L);
      case 13 ->
          terminal
              .model()
              .ports()
              .forEach(
                  port -> terminal.receive(port, new byte[] {(byte) first, (byte) second}, 0, 2));
      case 14 ->
          terminal.mouse(
              new MouseInput(
                  pick(List.of(MouseInput.Action.values()), first),
                  pick(List.of(MouseInput.Button.values()), second),
                  first % 30,
                  second,
                  modifiers));
      default -> actOnView(first, second);
    }
  }

  private void actOnView(int first, int second) {
    switch (first % 8) {
      case 0 -> terminal.setGraphics(second % 2 == 0);
      case 1 -> terminal.clear();
      case 2 -> terminal.paste("pasted é漢\r\n\t" + (char) second);
      case 3 -> terminal.prepareForNewHost();
      case 4 -> terminal.configure(terminal.settings().with(ConnectionSettings.READ_BACK, true));
      case 5 -> terminal.focus(second % 2 == 0);
      default -> terminal.moveCrosshair(first * 16, second * 12);
    }
  }

  private static Modifiers modifiers(int bits) {
    return new Modifiers((bits & 1) != 0, (bits & 2) != 0, (bits & 4) != 0);
  }

  private <T> void change(Setting<T> setting, int choice) {
    List<String> texts = List.of("on", "off");
    if (setting.type() instanceof SettingType.Choice<T> among) {
      texts = among.options().stream().map(SettingType.Option::id).toList();
    } else if (setting.type() instanceof SettingType.Range range) {
      texts = IntStream.of(range.min(), range.max(), choice).mapToObj(Integer::toString).toList();
    } else if (!(setting.type() instanceof SettingType.Toggle)) {
      texts = List.of("", "x", "1", "^[", "^M^J");
    }
    setting
        .type()
        .parse(pick(texts, choice))
        .ifPresent(value -> terminal.configure(terminal.settings().with(setting, value)));
  }

  private static <T> T pick(List<T> values, int number) {
    return values.get(number % values.size());
  }

  private void checkCursor() {
    ScreenSnapshot screen = terminal.screen();
    int row = screen.cursorRow();
    int column = screen.cursorColumn();
    if (row < 0
        || row >= screen.rows().size()
        || column < 0
        || column >= screen.rows().get(row).columns()) {
      throw new AssertionError("the cursor is off the screen, at " + row + "," + column);
    }
  }

  /** After a reset, the terminal takes a mix of all languages as a new one does. */
  private void checkRecovery() {
    host.setLive(false);
    terminal.resize(80, 24);
    terminal.reset();
    clock.advance(60_000);
    host.takeSent();
    Ordeal fresh = new Ordeal(terminal.savedSettings());
    fresh.host.takeSent();
    for (Ordeal each : List.of(this, fresh)) {

      each.terminal.receive(PROBE, 0, PROBE.length);
    }
    same("reset", fresh.shown(), shown());
  }

  private List<Object> shown() {
    ScreenSnapshot screen = terminal.screen();
    return List.of(
        screen.rows(),
        screen.cursorRow(),
        screen.cursorColumn(),
        screen.statusLine(),
        host.takeSent(),
        Marks.of(terminal.plots().current()));
  }

  private List<Object> state() {
    List<Object> state = new ArrayList<>(shown());
    state.add(terminal.lines(0, Long.MAX_VALUE));
    state.add(terminal.status());
    state.add(terminal.settings());
    state.add(host.takeEvents());
    state.add(new String(terminal.printed(), StandardCharsets.ISO_8859_1));
    terminal.plots().pages().forEach(page -> state.add(List.of(Marks.of(page), page.image())));
    return state;
  }

  private static void same(String property, List<Object> wanted, List<Object> found) {
    if (!wanted.equals(found)) {
      throw new AssertionError(property + ": expected " + wanted + "\nbut was " + found);
    }
  }
}
