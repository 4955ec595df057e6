package org.afterglow.emulation.internal.language.hds;

import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.machine.Interpreter;
import org.afterglow.emulation.internal.syntax.TextRuns;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.codes.Ascii;

/** Takes the lines' bytes: one at a time through the hub, or a run of plain text at once. */
final class Receiver implements Interpreter {
  private final Station station;
  private final Chassis chassis;
  private final Hub hub;
  private final Dialect dialect;
  private Settings settings;

  /** The characters that a host pads with, which are dropped. */
  private String padding;

  Receiver(Station station, Dialect dialect) {
    this.station = station;
    this.dialect = dialect;
    chassis = station.chassis();
    hub = station.hub();
    settings = chassis.settings();
    padding = hub.message(Message.DELAY);
  }

  @Override
  public int process(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && !chassis.isYielding()) {
      int next = TextRuns.isPrintable(bytes[at], mask()) ? takeRun(bytes, at, to) : at;
      if (next == at) {
        receive(1, bytes[next++] & 0xFF);
      }
      at = next;
    }
    return at;
  }

  void receive(int line, int code) {
    int character = code & mask();
    if (padding().indexOf(character) < 0) {
      hub.receive(line, character);
    }
  }

  /** Gives the index after the text or the numbers, which is {@code from} if they need care. */
  private int takeRun(byte[] bytes, int from, int to) {
    if (!dialect.isAtText()) {
      return bytes[from] <= ';' && isPlain() ? dialect.readNumbers(bytes, from, to) : from;
    }
    int typed = isPlain() ? station.typist().typeRun(bytes, from, to, mask()) : 0;
    if (typed > 0) {
      station.pages().follow();
    }
    return from + typed;
  }

  /** Whether the host's printable characters reach its decoder, and from there only the display. */
  private boolean isPlain() {
    hub.begin(1, true);
    return hub.device().network() == Device.DISPLAY
        && !hub.is(Switch.TRANSPARENT)
        && !TextRuns.isPrintable(hub.list().introducer(), 0xFF)
        && !padsWithText()
        && !chassis.trace().isOn();
  }

  private int mask() {
    return hub.is(Switch.EIGHT_BIT) ? 0xFF : Ascii.DEL;
  }

  private boolean padsWithText() {
    String codes = padding();
    for (int at = 0; at < codes.length(); at++) {
      if (TextRuns.isPrintable(codes.charAt(at), 0xFF)) {
        return true;
      }
    }
    return false;
  }

  private String padding() {
    if (settings != chassis.settings()) {
      settings = chassis.settings();
      padding = hub.message(Message.DELAY);
    }
    return padding;
  }
}
