package org.afterglow.emulation.internal.language.tek;

import java.util.function.IntPredicate;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.machine.Interpreter;
import org.afterglow.support.codes.Ascii;

/**
 * The 4014's syntax. Bit 7 is parity. The sequences of later terminals, which programs mix into
 * their plots, are swallowed whole; of these only Kermit's colours and the ways back to text have
 * an effect.
 */
final class TekParser implements Interpreter {
  private enum State {
    GROUND,
    ESCAPE,
    INTERMEDIATE,
    /** After ESC / or ESC ", which the VT640 and HDS terminals follow with numbers. */
    NUMBERED,
    CONTROL_SEQUENCE,
    STRING,
    SECOND_LETTER,
    COMMAND_4100,
    DIVERTED
  }

  private static final int MAX_SEQUENCE = 64;

  private final Chassis chassis;
  private final Plotter plotter;
  private final TekCommands commands;
  private final Skipper4100 skipper = new Skipper4100();
  private final StringBuilder sequence = new StringBuilder();
  private State state = State.GROUND;
  private IntPredicate reader = code -> false;
  private boolean delIsData = true;

  TekParser(Chassis chassis, Plotter plotter, TekCommands commands) {
    this.chassis = chassis;
    this.plotter = plotter;
    this.commands = commands;
  }

  void setDelIsData(boolean data) {
    delIsData = data;
  }

  void divert(IntPredicate next) {
    reader = next;
    state = State.DIVERTED;
  }

  @Override
  public int process(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && !chassis.isYielding()) {
      if (state == State.GROUND && delIsData && plotter.isDrawing() && (bytes[at] & 0x7F) >= ' ') {
        at = plotter.draw(bytes, at, to);
      } else {
        accept(bytes[at++] & 0x7F);
      }
    }
    return at;
  }

  void accept(int code) {
    if (state == State.GROUND) {
      ground(code);
    } else if (state == State.ESCAPE) {
      escape(code);
    } else if (state == State.DIVERTED) {
      state = State.GROUND;
      if (reader.test(code)) {
        state = State.DIVERTED;
      }
    } else if (code < ' ') {
      controlInSequence(code);
    } else {
      inSequence(code);
    }
  }

  private void ground(int code) {
    if (code >= ' ') {
      if (code != Ascii.DEL || delIsData) {
        plotter.data(code);
      }
    } else if (code == Ascii.ESC) {
      state = State.ESCAPE;
    } else {
      commands.control(code);
    }
  }

  private void escape(int code) {
    state = State.GROUND;
    if (commands.dialectEscape(code)) {
      return;
    }
    sequence.setLength(0);
    sequence.append((char) code);
    state =
        switch (code) {
          // The escape stays pending, so that a host's line break after it does no harm.
          case Ascii.NUL, Ascii.DEL, Ascii.ESC, Ascii.CR, Ascii.LF -> State.ESCAPE;
          case '[' -> State.CONTROL_SEQUENCE;
          case ']', 'P' -> State.STRING;
          case '/', '"' -> State.NUMBERED;
          case '#', '%', '(', ')' -> State.INTERMEDIATE;
          default -> Skipper4100.isFirstLetter(code) ? State.SECOND_LETTER : State.GROUND;
        };
    if (state == State.GROUND) {
      commands.escape(code);
    }
  }

  /**
   * Padding is passed over. Any other control ends a foreign sequence, so a plot always resumes.
   */
  private void controlInSequence(int code) {
    if (code != Ascii.NUL && code != Ascii.SYN) {
      boolean terminator = state == State.STRING && code == Ascii.BEL;
      state = State.GROUND;
      if (!terminator) {
        ground(code);
      }
    }
  }

  private void inSequence(int code) {
    switch (state) {
      case INTERMEDIATE -> collect(code, code >= '0');
      case NUMBERED, CONTROL_SEQUENCE -> collect(code, code >= '@');
      case SECOND_LETTER -> secondLetter(code);
      case COMMAND_4100 -> state = skipper.accept(code) ? State.COMMAND_4100 : State.GROUND;
      case STRING, GROUND, ESCAPE, DIVERTED -> {}
    }
  }

  private void collect(int code, boolean last) {
    if (sequence.length() < MAX_SEQUENCE) {
      sequence.append((char) code);
    }
    if (last) {
      state = State.GROUND;
      commands.foreign(sequence.toString());
    }
  }

  private void secondLetter(int code) {
    state = State.GROUND;
    if (code < 'A' || code > 'Z') {
      ground(code);
    } else if (skipper.start(sequence.charAt(0), code)) {
      state = State.COMMAND_4100;
    }
  }
}
