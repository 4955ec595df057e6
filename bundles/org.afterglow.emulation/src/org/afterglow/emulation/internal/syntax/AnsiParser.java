package org.afterglow.emulation.internal.syntax;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.afterglow.emulation.internal.command.Trace;
import org.afterglow.emulation.internal.command.Vocabulary;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.machine.Interpreter;
import org.afterglow.support.codes.Ascii;

/**
 * Splits bytes into text, controls and ANSI sequences, after the published state diagram of DEC's
 * parsers. It departs from the diagram in these ways:
 *
 * <ul>
 *   <li>There are no 8-bit controls: bit 7 is parity, or the input is UTF-8.
 *   <li>A colon separates subparameters, and BEL also ends an OSC string.
 *   <li>The header of a DCS shares the states of a control sequence.
 *   <li>SOS, PM and APC strings, and a DCS that has no entry, share a state that swallows them.
 * </ul>
 */
public final class AnsiParser implements Interpreter {
  /** A longer string is swallowed whole. */
  public static final int MAX_STRING_BYTES = 4096;

  /** Keeps the scrolling that one run can cause short, for smooth scroll's sake. */
  private static final int MAX_RUN = 160;

  private enum State {
    GROUND,
    ESCAPE,
    ESCAPE_INTERMEDIATE,
    CSI_ENTRY,
    CSI_PARAM,
    CSI_INTERMEDIATE,
    CSI_IGNORE,
    OSC_STRING,
    DCS_PASSTHROUGH,
    IGNORED_STRING
  }

  private final Chassis chassis;
  private final CommandTable commands;
  private final Vocabulary vocabulary;
  private final Trace trace;
  private final TextSink text;
  private final Utf8Decoder utf8;
  private final int byteMask;
  private final Parameters parameters = new Parameters();
  private final ByteArrayOutputStream string = new ByteArrayOutputStream();
  private State state = State.GROUND;
  private Optional<DcsReader> reader = Optional.empty();
  private boolean inDcsHeader;
  private boolean afterString;
  private int key;

  public AnsiParser(Chassis chassis, CommandTable commands, TextSink text, boolean unicode) {
    this.chassis = chassis;
    this.commands = commands;
    this.text = text;
    vocabulary = commands.vocabulary();
    trace = vocabulary.trace();
    utf8 = new Utf8Decoder(text, vocabulary);
    byteMask = unicode ? 0xFF : 0x7F;
  }

  @Override
  public int process(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && !chassis.isYielding()) {
      int code = bytes[at] & byteMask;
      if (state != State.GROUND) {
        at = state == State.DCS_PASSTHROUGH ? passThrough(bytes, at, to) : inSequence(code, at);
      } else if (isPrintable(code)) {
        at = printRun(bytes, at, Math.min(to, at + MAX_RUN));
      } else {
        ground(code);
        at++;
      }
    }
    return at;
  }

  /** In one comparison: DEL and all above it overflow. */
  private boolean isPrintable(int code) {
    return (byte) (code + 1 & byteMask) > ' ';
  }

  private int printRun(byte[] bytes, int from, int limit) {
    int end = from + 1;
    while (end < limit && isPrintable(bytes[end])) {
      end++;
    }
    utf8.interrupt();
    vocabulary.text(bytes[from] & Ascii.DEL); // A trace has the bytes come one at a time.
    text.print(bytes, from, end);
    return end;
  }

  private void ground(int code) {
    if (code > Ascii.DEL) {
      utf8.accept(code);
      return;
    }
    utf8.interrupt();
    if (code == Ascii.ESC) {
      enterEscape();
    } else if (code < ' ') {
      commands.runControl(code);
    } else {
      vocabulary.unknown();
    }
  }

  private int passThrough(byte[] bytes, int from, int to) {
    int end = from;
    while (end < to && !endsString(bytes[end] & byteMask)) {
      end++;
    }
    if (end > from) {
      reader.orElseThrow().read(bytes, from, end);
      return end;
    }
    int code = bytes[from] & byteMask;
    trace.leave(1);
    reader.orElseThrow().end(code != Ascii.ESC);
    reader = Optional.empty();
    vocabulary.begin();
    return inSequence(code, from);
  }

  private static boolean endsString(int code) {
    return code <= Ascii.ESC && (code == Ascii.ESC || code == Ascii.CAN || code == Ascii.SUB);
  }

  /** Gives the index of the next byte. */
  private int inSequence(int code, int at) {
    if (code == Ascii.CAN || code == Ascii.SUB) {
      state = State.GROUND;
      commands.runCancel();
    } else if (state == State.OSC_STRING) {
      oscString(code);
    } else if (code == Ascii.ESC) {
      enterEscape();
    } else if (state == State.IGNORED_STRING) {
      trace.more();
    } else if (code == Ascii.DEL || inDcsHeader && code < ' ') {
      return at + 1;
    } else if (inDcsHeader && code > Ascii.DEL) {
      ignoreString();
    } else if (code < ' ') {
      embeddedControl(code);
    } else if (code > Ascii.DEL) {
      state = State.GROUND;
      vocabulary.begin();
      ground(code);
    } else if (state == State.ESCAPE || state == State.ESCAPE_INTERMEDIATE) {
      escape(code);
    } else {
      controlSequence(code);
    }
    return at + 1;
  }

  private void enterEscape() {
    vocabulary.begin();
    afterString = state.compareTo(State.OSC_STRING) >= 0;
    state = State.ESCAPE;
    inDcsHeader = false;
    key = 0;
  }

  private void ignoreString() {
    state = State.IGNORED_STRING;
    vocabulary.unknown();
  }

  private void embeddedControl(int code) {
    if (state == State.ESCAPE && commands.runEscapedControl(code)) {
      state = State.GROUND;
    } else {
      commands.runControl(code);
    }
  }

  private void escape(int code) {
    key = CommandTable.extend(key, code);
    if (code < '0') {
      state = State.ESCAPE_INTERMEDIATE;
      return;
    }
    switch (key) {
      case '[', 'P' -> {
        inDcsHeader = key == 'P';
        state = State.CSI_ENTRY;
        key = 0;
        parameters.clear();
      }
      case ']' -> {
        state = State.OSC_STRING;
        string.reset();
      }
      case 'X', '^', '_' -> ignoreString();
      default -> {
        state = State.GROUND;
        if (afterString && key == '\\') {
          commands.runTerminator();
        } else {
          commands.runEscape(key);
        }
      }
    }
  }

  private void controlSequence(int code) {
    if (code >= '@') {
      finishSequence(CommandTable.extend(key, code));
    } else if (state == State.CSI_IGNORE) {
      return;
    } else if (code < '0') {
      state = State.CSI_INTERMEDIATE;
      key = CommandTable.extend(key, code);
    } else {
      parameter(code);
    }
  }

  private void finishSequence(int wholeKey) {
    boolean wellFormed = state != State.CSI_IGNORE;
    state = inDcsHeader ? State.IGNORED_STRING : State.GROUND;
    if (!wellFormed) {
      vocabulary.unknown();
    } else if (inDcsHeader) {
      reader = commands.openDcs(wholeKey, parameters);
      state = reader.isPresent() ? State.DCS_PASSTHROUGH : state;
    } else {
      commands.runCsi(wholeKey, parameters);
    }
  }

  private void parameter(int code) {
    if (state == State.CSI_INTERMEDIATE || code > ';' && state != State.CSI_ENTRY) {
      state = State.CSI_IGNORE;
      return;
    }
    state = State.CSI_PARAM;
    if (code <= '9') {
      parameters.addDigit(code - '0');
    } else if (code <= ';') {
      parameters.next(code == ':');
    } else {
      key = code;
    }
  }

  private void oscString(int code) {
    if (code == Ascii.BEL || code == Ascii.ESC) {
      trace.leave(code == Ascii.ESC ? 1 : 0);
      afterString = true;
      state = code == Ascii.ESC ? State.ESCAPE : State.GROUND;
      key = 0;
      if (string.size() <= MAX_STRING_BYTES) {
        commands.runOsc(string.toString(StandardCharsets.UTF_8));
      } else {
        vocabulary.unknown();
      }
    } else if (code >= ' ' && string.size() <= MAX_STRING_BYTES) {
      string.write(code);
    }
  }
}
