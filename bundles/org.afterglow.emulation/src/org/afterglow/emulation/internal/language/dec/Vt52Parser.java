package org.afterglow.emulation.internal.language.dec;

import java.util.function.IntConsumer;
import org.afterglow.emulation.internal.command.Command;
import org.afterglow.emulation.internal.command.Vocabulary;
import org.afterglow.emulation.internal.display.screen.Window;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.machine.Interpreter;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.support.codes.Ascii;

/** The VT52's syntax: ESC and one character, or ESC Y with a row and a column. */
public final class Vt52Parser implements Interpreter {
  /** Moves the cursor for ESC Y; both count from 0. */
  @FunctionalInterface
  public interface Addressing {
    void go(int row, int column);
  }

  private enum State {
    GROUND,
    ESCAPE,
    ROW,
    COLUMN,
    /**
     * Today's shells send ANSI sequences to any terminal, so from a Unix login those are skipped.
     */
    FOREIGN,
    FOREIGN_STRING
  }

  private static final Command ADDRESS =
      Command.escape("Y")
          .named("Direct cursor address")
          .in(Manuals.VT100, Manuals.VT52_MODE)
          .taking("row", "column");

  private final Chassis chassis;
  private final Vocabulary vocabulary;
  private final CommandTable commands;
  private final IntConsumer text;
  private final Addressing addressing;
  private State state = State.GROUND;
  private int row;

  public Vt52Parser(Chassis chassis, CommandTable commands, IntConsumer text) {
    this(chassis, commands, text, (row, column) -> address(chassis.screen().window(), row, column));
  }

  public Vt52Parser(
      Chassis chassis, CommandTable commands, IntConsumer text, Addressing addressing) {
    this.addressing = addressing;
    this.chassis = chassis;
    this.commands = commands;
    this.text = text;
    vocabulary = commands.vocabulary();
    vocabulary.declare(ADDRESS);
  }

  @Override
  public int process(byte[] bytes, int from, int to) {
    int at = from;
    for (; at < to && !chassis.isYielding(); at++) {
      accept(bytes[at] & 0x7F);
    }
    return at;
  }

  public boolean isInSequence() {
    return state != State.GROUND;
  }

  /** Takes a 7-bit character. */
  public void accept(int code) {
    if (code == Ascii.ESC) {
      vocabulary.begin();
      state = State.ESCAPE;
    } else if (code == Ascii.CAN || code == Ascii.SUB) {
      if (state != State.GROUND) {
        commands.runCancel();
      } else {
        vocabulary.unknown();
      }
      state = State.GROUND;
    } else if (state == State.FOREIGN_STRING) {
      skipString(code);
    } else if (code < ' ') {
      commands.runControl(code);
    } else if (code != Ascii.DEL && state == State.GROUND) {
      vocabulary.text(code);
      text.accept(code);
    } else if (code != Ascii.DEL) {
      inSequence(code);
    } else if (state == State.GROUND) {
      vocabulary.unknown();
    }
  }

  private void inSequence(int code) {
    State previous = state;
    state = State.GROUND;
    if (previous == State.FOREIGN) {
      skip(code);
    } else if (previous == State.ESCAPE && code == '[' && chassis.suitsUnix()) {
      state = State.FOREIGN;
    } else if (previous == State.ESCAPE
        && code == ']'
        && chassis.suitsUnix()
        && !commands.hasEscape(code)) {
      state = State.FOREIGN_STRING;
    } else if (previous == State.COLUMN) {
      vocabulary.found(ADDRESS, row + 1, code - ' ' + 1);
      addressing.go(row, code - ' ');
    } else if (previous == State.ROW) {
      row = code - ' ';
      state = State.COLUMN;
    } else if (code == 'Y') {
      state = State.ROW;
    } else {
      commands.runEscape(code);
    }
  }

  private void skipString(int code) {
    if (code < ' ') {
      state = State.GROUND;
      vocabulary.unknown();
      if (code != Ascii.BEL) {
        commands.runControl(code);
      }
    }
  }

  private void skip(int code) {
    if (code < '@') {
      state = State.FOREIGN;
    } else {
      vocabulary.unknown();
    }
  }

  /** A row below the screen leaves the cursor on its line; a column too far right is the last. */
  private static void address(Window window, int row, int column) {
    window.address(row < window.bounds().rows() ? row : window.addressRow(), column);
  }
}
