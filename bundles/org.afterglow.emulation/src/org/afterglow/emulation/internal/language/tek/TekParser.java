package org.afterglow.emulation.internal.language.tek;

import java.util.function.IntPredicate;
import org.afterglow.emulation.internal.command.Vocabulary;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.machine.Interpreter;
import org.afterglow.support.codes.Ascii;

/**
 * The 4014's syntax. Bit 7 is parity, except in a label that is UTF-8. The sequences of later
 * terminals, which programs mix into their plots, are read whole, whether or not the model's {@link
 * TekDialect} has a use for them.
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
    DIVERTED,
    READING
  }

  private static final int MAX_SEQUENCE = 64;

  private final Chassis chassis;
  private final Vocabulary vocabulary;
  private final Plotter plotter;
  private final TekCommands commands;
  private final LabelDecoder labels;
  private final Command4100 command4100;
  private final StringBuilder sequence = new StringBuilder();
  private State state = State.GROUND;
  private IntPredicate reader = code -> false;
  private boolean delIsData = true;

  /** Whether ESC came between the letters of a 4100 command and its parameters. */
  private boolean awaitsParameters;

  TekParser(
      Chassis chassis,
      Vocabulary vocabulary,
      Plotter plotter,
      AddressDecoder address,
      TekCommands commands) {
    this.chassis = chassis;
    this.vocabulary = vocabulary;
    this.plotter = plotter;
    this.commands = commands;
    labels = new LabelDecoder(plotter::letter, this::accept);
    command4100 = new Command4100(address, labels);
  }

  void setDelIsData(boolean data) {
    delIsData = data;
  }

  void expectUtf8() {
    labels.expectUtf8();
  }

  void divert(IntPredicate next) {
    reader = next;
    state = State.DIVERTED;
  }

  void readWith(IntPredicate next) {
    reader = next;
    state = State.READING;
  }

  boolean isInSequence() {
    return state != State.GROUND;
  }

  /** Forgets a sequence that is not complete. */
  void breakOff() {
    state = State.GROUND;
  }

  @Override
  public int process(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && !chassis.isYielding()) {
      if (state == State.GROUND && delIsData && plotter.isDrawing() && (bytes[at] & 0x7F) >= ' ') {
        at = plotter.draw(bytes, at, to);
      } else {
        acceptByte(bytes[at++] & 0xFF);
      }
    }
    return at;
  }

  private void acceptByte(int octet) {
    if (state == State.READING) {
      state = State.GROUND;
      if (reader.test(octet)) {
        state = State.READING;
        return;
      }
    }
    if (state == State.COMMAND_4100 && octet > Ascii.DEL && command4100.isInUtf8String()) {
      parameterByte(octet);
    } else if (!labels.takes(octet, state == State.GROUND && plotter.isLettering())) {
      accept(octet & 0x7F);
    }
  }

  void accept(int code) {
    if (state == State.GROUND) {
      ground(code);
    } else if (state == State.ESCAPE) {
      escape(code);
    } else if (state == State.READING) {
      acceptByte(code);
    } else if (state == State.DIVERTED) {
      state = State.GROUND;
      if (reader.test(code)) {
        state = State.DIVERTED;
      }
      if (state == State.GROUND || state == State.DIVERTED) {
        vocabulary.trace().more();
      }
    } else if (code < ' ') {
      controlInSequence(code);
    } else {
      inSequence(code);
    }
  }

  private void ground(int code) {
    if (code == Ascii.ESC) {
      if (plotter.isInAddress()) {
        vocabulary.begin();
      }
      state = State.ESCAPE;
    } else if (code < ' ') {
      commands.control(code);
    } else if (code != Ascii.DEL || delIsData) {
      plotter.data(code);
    }
  }

  private void escape(int code) {
    state = State.GROUND;
    awaitsParameters &= code == '[';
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
          default -> Command4100.isFirstLetter(code) ? State.SECOND_LETTER : State.GROUND;
        };
    if (state == State.GROUND) {
      commands.escape(code);
    }
  }

  /**
   * Padding is passed over. Any other control ends a foreign sequence, so a plot always resumes.
   */
  private void controlInSequence(int code) {
    if (code == Ascii.NUL || code == Ascii.SYN) {
      return;
    }
    State broken = state;
    state = State.GROUND;
    if (broken == State.STRING && code == Ascii.BEL) {
      vocabulary.unknown();
    } else if (broken == State.NUMBERED && code == Ascii.SUB) {
      collect(code, true);
    } else {
      if (broken == State.COMMAND_4100) {
        awaitsParameters = code == Ascii.ESC && command4100.isBare();
        vocabulary.trace().leave(1);
        commands.command4100(command4100);
      } else {
        vocabulary.begin();
      }
      ground(code);
    }
  }

  private void inSequence(int code) {
    switch (state) {
      case INTERMEDIATE -> collect(code, code >= '0');
      case NUMBERED, CONTROL_SEQUENCE -> collect(code, code >= '@');
      case SECOND_LETTER -> secondLetter(code);
      case COMMAND_4100 -> parameterByte(code);
      case STRING, GROUND, ESCAPE, DIVERTED, READING -> {}
    }
  }

  private void collect(int code, boolean last) {
    if (sequence.length() < MAX_SEQUENCE) {
      sequence.append((char) code);
    }
    if (last) {
      String whole = sequence.toString();
      // PGPLOT starts each of its buffers with this, even in the middle of a command.
      state = awaitsParameters && whole.equals("[?38h") ? State.COMMAND_4100 : State.GROUND;
      awaitsParameters = false;
      commands.foreign(whole);
    }
  }

  private void secondLetter(int code) {
    state = State.GROUND;
    if (code < 'A' || code > 'Z') {
      vocabulary.begin();
      ground(code);
    } else if (command4100.start(sequence.charAt(0), code)) {
      state = State.COMMAND_4100;
    } else {
      commands.command4100(command4100);
    }
  }

  private void parameterByte(int octet) {
    if (!command4100.accept(octet)) {
      state = State.GROUND;
      commands.command4100(command4100);
    }
  }
}
