package org.afterglow.emulation.internal.syntax;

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
 *   <li>In UTF-8, a byte is an 8-bit control only outside a character, and only if the host has
 *       chosen such controls. Even so, DCS starts a string that has an entry, and ST ends any.
 *   <li>A colon separates subparameters, and BEL also ends an OSC string.
 *   <li>The header of a DCS shares the states of a control sequence.
 *   <li>SOS, PM and APC strings, and a DCS that has no entry, share a state that swallows them.
 * </ul>
 */
public final class AnsiParser implements Interpreter {
  /** A longer string is swallowed whole. */
  public static final int MAX_STRING_BYTES = 4096;

  private static final int DCS = 0x90;
  private static final int ST = 0x9C;
  private static final int LAST_C1 = 0x9F;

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
  private final Encoding encoding;
  private final OscString string;
  private State state = State.GROUND;
  private Optional<DcsReader> reader = Optional.empty();
  private boolean inDcsHeader;
  private boolean afterString;
  private int key;

  /** Whether the header began with a byte that may be no DCS, but text in another encoding. */
  private boolean doubtful;

  /** How many bytes of a UTF-8 character in a string are still to come. */
  private int missing;

  public AnsiParser(Chassis chassis, CommandTable commands, TextSink text, Encoding encoding) {
    this.encoding = encoding;
    string = new OscString(commands, encoding);
    this.chassis = chassis;
    this.commands = commands;
    this.text = text;
    vocabulary = commands.vocabulary();
    trace = vocabulary.trace();
    utf8 = new Utf8Decoder(text, vocabulary);
    byteMask = encoding.byteMask();
  }

  @Override
  public int process(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && !chassis.isYielding()) {
      int code = bytes[at] & byteMask;
      if (state == State.CSI_ENTRY && isPrintable(code)) {
        at = readSequence(bytes, at, to);
      } else if (state != State.GROUND) {
        at = state == State.DCS_PASSTHROUGH ? passThrough(bytes, at, to) : inSequence(code, at);
      } else if (isPrintable(code)) {
        at = printRun(bytes, at, to);
      } else if (code > LAST_C1 && isTextUtf8()) {
        at = utf8.read(bytes, at, to);
      } else {
        ground(code);
        at++;
      }
    }
    return at;
  }

  private boolean isPrintable(int code) {
    return TextRuns.isPrintable(code, byteMask);
  }

  private int printRun(byte[] bytes, int from, int to) {
    int end = TextRuns.end(bytes, from, to, byteMask);
    utf8.interrupt();
    vocabulary.text(bytes[from] & Ascii.DEL); // A trace has the bytes come one at a time.
    text.print(bytes, from, end);
    return end;
  }

  private void ground(int code) {
    if (code > Ascii.DEL) {
      upperHalf(code);
      return;
    }
    utf8.interrupt();
    if (code == Ascii.ESC) {
      enterEscape();
    } else if (code < ' ') {
      commands.runControl(code);
      text.interrupt();
    } else {
      vocabulary.unknown();
    }
  }

  private boolean isTextUtf8() {
    return encoding.isUtf8() && !text.hasUpperSet();
  }

  private void upperHalf(int code) {
    if (code <= LAST_C1 && !utf8.isInCharacter()) {
      eightBitControl(code);
    } else if (isTextUtf8()) {
      utf8.accept(code);
    } else {
      vocabulary.text(code);
      text.printUpper(code);
    }
  }

  private void eightBitControl(int code) {
    boolean expected = !encoding.isUtf8() || encoding.hasEightBitControls();
    if (expected || code == DCS) {
      enterEscape();
      escape(code - Encoding.C1_OFFSET);
      doubtful = !expected;
    } else {
      utf8.accept(code);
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
    reader.orElseThrow().end(code != Ascii.ESC && code != ST);
    reader = Optional.empty();
    vocabulary.begin();
    return inSequence(code, from);
  }

  private boolean endsString(int code) {
    return isTerminator(code)
        || code <= Ascii.ESC && (code == Ascii.ESC || code == Ascii.CAN || code == Ascii.SUB);
  }

  /** Sees every byte of a string, to tell an 8-bit ST from the same byte inside a character. */
  private boolean isTerminator(int code) {
    if (code <= Ascii.DEL || !encoding.isUtf8()) {
      missing = 0;
      return code == ST;
    }
    boolean between = missing == 0;
    missing = code >= 0xC0 ? Utf8Decoder.bytesAfter(code) : Math.max(0, missing - 1);
    return between && code == ST;
  }

  /** Takes a control sequence's characters in one go, up to its last or to anything unusual. */
  private int readSequence(byte[] bytes, int from, int to) {
    int at = from;
    int code;
    do {
      code = bytes[at++] & byteMask;
      controlSequence(code);
    } while (code < '@' && at < to && isPrintable(bytes[at]));
    return at;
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
    } else if (state.compareTo(State.DCS_PASSTHROUGH) >= 0) {
      endOrSwallow(code);
    } else if (!isPrintable(code)) {
      interruption(code);
    } else if (state == State.ESCAPE || state == State.ESCAPE_INTERMEDIATE) {
      escape(code);
    } else {
      controlSequence(code);
    }
    return at + 1;
  }

  private void endOrSwallow(int code) {
    if (isTerminator(code)) {
      state = State.GROUND;
      commands.runTerminator();
    } else {
      trace.more();
    }
  }

  /** A control, DEL or a byte of the upper half, inside a sequence or a string's header. */
  private void interruption(int code) {
    if (doubtful || code > Ascii.DEL && !inDcsHeader) {
      state = State.GROUND;
      vocabulary.begin();
      ground(code);
    } else if (code > Ascii.DEL) {
      ignoreString();
    } else if (code < ' ' && !inDcsHeader) {
      embeddedControl(code);
    }
  }

  private void enterEscape() {
    vocabulary.begin();
    afterString = state.compareTo(State.OSC_STRING) >= 0;
    state = State.ESCAPE;
    inDcsHeader = false;
    doubtful = false;
    missing = 0;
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
        string.start();
      }
      case 'X', '^', '_' -> ignoreString();
      default -> {
        state = State.GROUND;
        if (afterString && key == '\\') {
          commands.runTerminator();
        } else {
          commands.runEscape(key);
        }
        text.interrupt();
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
    state = inDcsHeader && !doubtful ? State.IGNORED_STRING : State.GROUND;
    if (!wellFormed) {
      vocabulary.unknown();
    } else if (inDcsHeader) {
      reader = commands.openDcs(wholeKey, parameters);
      state = reader.isPresent() ? State.DCS_PASSTHROUGH : state;
    } else {
      commands.runCsi(wholeKey, parameters);
    }
    text.interrupt();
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
    if (isTerminator(code) || code == Ascii.BEL || code == Ascii.ESC) {
      trace.leave(code == Ascii.ESC ? 1 : 0);
      afterString = true;
      state = code == Ascii.ESC ? State.ESCAPE : State.GROUND;
      key = 0;
      string.finish(code == Ascii.BEL ? "\007" : "\033\\");
      text.interrupt();
    } else if (!string.add(code)) {
      state = State.GROUND;
      vocabulary.unknown();
    }
  }
}
