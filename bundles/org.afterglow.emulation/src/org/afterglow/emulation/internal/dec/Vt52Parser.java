package org.afterglow.emulation.internal.dec;

import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.machine.Interpreter;
import org.afterglow.emulation.internal.parser.CommandTable;
import org.afterglow.emulation.internal.parser.TextSink;
import org.afterglow.emulation.internal.screen.Window;
import org.afterglow.emulation.internal.support.Ascii;

/** The VT52's syntax: ESC and one character, or ESC Y with a row and a column. */
final class Vt52Parser implements Interpreter {
  private enum State {
    GROUND,
    ESCAPE,
    ROW,
    COLUMN
  }

  private final Chassis chassis;
  private final CommandTable commands;
  private final TextSink text;
  private State state = State.GROUND;
  private int row;

  Vt52Parser(Chassis chassis, CommandTable commands, TextSink text) {
    this.chassis = chassis;
    this.commands = commands;
    this.text = text;
  }

  @Override
  public int process(byte[] bytes, int from, int to) {
    int at = from;
    for (; at < to && !chassis.isYielding(); at++) {
      int code = bytes[at] & 0x7F;
      if (code == Ascii.ESC) {
        state = State.ESCAPE;
      } else if (code == Ascii.CAN || code == Ascii.SUB) {
        state = State.GROUND;
      } else if (code < ' ') {
        commands.runControl(code);
      } else if (code != Ascii.DEL && state == State.GROUND) {
        text.print(bytes, at, at + 1);
      } else if (code != Ascii.DEL) {
        inSequence(code);
      }
    }
    return at;
  }

  private void inSequence(int code) {
    State previous = state;
    state = State.GROUND;
    if (previous == State.COLUMN) {
      address(code - ' ');
    } else if (previous == State.ROW) {
      row = code - ' ';
      state = State.COLUMN;
    } else if (code == 'Y') {
      state = State.ROW;
    } else {
      commands.runEscape(code);
    }
  }

  /** A row below the screen leaves the cursor on its line; a column too far right is the last. */
  private void address(int column) {
    Window window = chassis.screen().window();
    window.address(row < window.bounds().rows() ? row : window.addressRow(), column);
  }
}
