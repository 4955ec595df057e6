package org.afterglow.emulation.internal.language.hpgl;

import java.util.List;
import org.afterglow.emulation.internal.command.Command;
import org.afterglow.emulation.internal.command.Trace;
import org.afterglow.emulation.internal.command.Vocabulary;
import org.afterglow.emulation.internal.language.hpgl.Instruction.Form;
import org.afterglow.emulation.internal.machine.Interpreter;
import org.afterglow.emulation.trace.Argument;
import org.afterglow.support.codes.Ascii;

/**
 * Finds instructions: two letters and their parameters, up to a semicolon or the next letter.
 * Escapes and the handshake's characters may come anywhere, even inside a number.
 */
final class HpglParser implements Interpreter {
  private static final Instruction UNKNOWN =
      new Instruction(Command.of(""), Form.NUMBERS, 0, given -> {});
  private static final Instruction SCANNED =
      new Instruction(Command.of(""), Form.POINTS, 0, given -> {});
  private static final int CASE_BIT = 0x20;
  private static final int MAX_DECIMALS = 9;
  private static final double[] TENS = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};

  private enum State {
    BETWEEN,
    SECOND_LETTER,
    NUMBERS,
    CHARACTER,
    LABEL,
    ENCODED,
    COMMENT,
    QUOTED,
    /** A line of a printer's job language. */
    JOB_LINE
  }

  private final Plotter plotter;
  private final Vocabulary vocabulary;
  private final Trace trace;
  private final Instructions instructions;
  private final Escapes escapes;
  private final PointScanner scanner;
  private final Command separator;
  private final Numbers numbers = new Numbers();
  private final StringBuilder tracedLabel = new StringBuilder();
  private State state = State.BETWEEN;
  private Instruction instruction = UNKNOWN;
  private int firstLetter;

  /** An instruction came with a parity bit, so bit 7 means nothing in its label either. */
  private boolean parity;

  private boolean hasDigits;
  private boolean negative;
  private long digits;

  /** How many digits followed the point; -1 before it. */
  private int decimals = -1;

  HpglParser(Plotter plotter, Trace trace) {
    this.plotter = plotter;
    this.trace = trace;
    vocabulary = trace.vocabulary("HP-GL", "HP-GL and HP-GL/2");
    instructions = new Instructions(vocabulary, plotter);
    scanner = new PointScanner(plotter.carriage());
    separator = vocabulary.declare(Command.of(";").named("Terminator").in("Configuration"));
    escapes = new Escapes(plotter, vocabulary, this::breakOff);
  }

  @Override
  public int process(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to) {
      if (isBetweenPoints() && isUndisturbed()) {
        at = scanPoints(bytes, at, to);
      }
      if (at < to) {
        read(bytes[at++] & 0xFF);
      }
    }
    plotter.easel().flush();
    return to;
  }

  private boolean isUndisturbed() {
    return !trace.isOn()
        && !escapes.isActive()
        && !plotter.handshake().isWatching()
        && !plotter.labeller().marksPoints();
  }

  private boolean isBetweenPoints() {
    return state == State.BETWEEN
        || state == State.NUMBERS
            && instruction.form() == Form.POINTS
            && numbers.count() == 0
            && !hasDigits
            && !negative
            && decimals < 0;
  }

  private int scanPoints(byte[] bytes, int from, int to) {
    int reached = scanner.scan(bytes, from, to, state == State.NUMBERS);
    state = scanner.isInside() ? State.NUMBERS : State.BETWEEN;
    instruction = SCANNED;
    numbers.clear();
    return reached;
  }

  private void read(int code) {
    int plain = parity || state != State.LABEL && state != State.ENCODED ? code & 0x7F : code;
    if (escapes.isActive() || plain == Ascii.ESC) {
      escapes.read(code);
    } else if ((plain < ' ' || plotter.handshake().isWatching()) && takenByInterface(plain)) {
      trace.more();
    } else {
      switch (state) {
        case BETWEEN -> between(code);
        case SECOND_LETTER -> secondLetter(code);
        case NUMBERS -> parameter(code);
        case CHARACTER -> character(plain);
        case LABEL -> label(plain);
        case ENCODED -> data(plotter.encoded().read(code), State.BETWEEN);
        case COMMENT ->
            data(plain != ';' && plain != '"', plain == ';' ? State.BETWEEN : State.QUOTED);
        case QUOTED -> data(plain != '"', State.NUMBERS);
        case JOB_LINE -> data(plain != Ascii.LF, State.BETWEEN);
      }
    }
  }

  /** NUL is padding. */
  private boolean takenByInterface(int code) {
    return code == Ascii.NUL || escapes.offerToHandshake(code);
  }

  private static boolean isLetter(int code) {
    int capital = code & 0x7F & ~CASE_BIT;
    return capital >= 'A' && capital <= 'Z';
  }

  private void between(int code) {
    if (isLetter(code)) {
      firstLetter = code;
      state = State.SECOND_LETTER;
    } else {
      vocabulary.closed(separator);
      state = code == '@' ? State.JOB_LINE : State.BETWEEN;
    }
  }

  private void secondLetter(int code) {
    if (code == Ascii.CR || code == Ascii.LF) {
      return;
    }
    Instruction found = isLetter(code) ? instructions.find(firstLetter & 0x5F, code & 0x5F) : null;
    numbers.clear();
    if (found == null) {
      vocabulary.unknown();
      plotter.status().fail(Status.UNKNOWN_INSTRUCTION);
      instruction = UNKNOWN;
      state = isLetter(code) ? State.NUMBERS : State.BETWEEN;
      return;
    }
    parity |= (firstLetter | code) > Ascii.DEL;
    instruction = found;
    vocabulary.found(found.command());
    state =
        switch (found.form()) {
          case NOTHING -> State.BETWEEN;
          case NUMBER, NUMBERS, POINTS -> State.NUMBERS;
          case CHARACTER -> State.CHARACTER;
          case LABEL -> State.LABEL;
          case ENCODED -> State.ENCODED;
          case COMMENT -> State.COMMENT;
        };
    if (!takesNumbers()) {
      found.operation().accept(numbers);
    }
  }

  private boolean takesNumbers() {
    Form form = instruction.form();
    return form == Form.NUMBER || form == Form.NUMBERS || form == Form.CHARACTER;
  }

  private void parameter(int code) {
    int plain = code & 0x7F;
    if (isLetter(plain)) {
      endInstruction();
      between(code);
      return;
    }
    trace.more();
    if (plain >= '0' && plain <= '9') {
      addDigit(plain - '0');
    } else if (plain == '.' && decimals < 0) {
      decimals = 0;
    } else if (plain == ';' || plain == Ascii.LF && instruction.form() == Form.NUMBER) {
      endInstruction();
    } else {
      endNumber();
      negative = plain == '-';
      state = plain == '"' ? State.QUOTED : state;
    }
  }

  private void addDigit(int digit) {
    if (decimals < 0) {
      digits = Math.min(digits * 10 + digit, (long) Numbers.MAX);
    } else if (decimals < MAX_DECIMALS) {
      digits = digits * 10 + digit;
      decimals++;
    }
    hasDigits = true;
  }

  private void endNumber() {
    if (hasDigits) {
      double value = negative ? -digits : digits;
      take(decimals > 0 ? value / TENS[decimals] : value);
    }
    hasDigits = false;
    negative = false;
    digits = 0;
    decimals = -1;
  }

  private void take(double number) {
    if (trace.isOn()) {
      traceNumber(number);
    }
    if (instruction.form() == Form.POINTS && numbers.count() == 1) {
      plotter.carriage().plot(numbers.get(0), number);
      plotter.labeller().markPoint();
      numbers.clear();
    } else {
      numbers.add(number);
    }
  }

  private void traceNumber(double number) {
    List<String> names = instruction.command().argumentNames();
    if (!names.isEmpty()) {
      String name = names.get(Math.min(numbers.count(), names.size() - 1));
      trace.argument(new Argument(name, Numbers.text(number, MAX_DECIMALS), true, ""));
    }
  }

  private void endInstruction() {
    endNumber();
    state = State.BETWEEN;
    if (takesNumbers() && plotter.status().hasEnough(numbers, instruction.fewest())) {
      instruction.operation().accept(numbers);
    } else if (instruction.form() == Form.POINTS && numbers.count() == 1) {
      plotter.status().hasEnough(numbers, 2);
    }
  }

  private void character(int code) {
    trace.more();
    take(code);
    state = State.NUMBERS;
    if (code == ';') {
      endInstruction();
    }
  }

  private void label(int code) {
    boolean goesOn = plotter.labels().read(code);
    data(goesOn, State.BETWEEN);
    if (!goesOn) {
      trace.argument("text", tracedLabel.toString());
      tracedLabel.setLength(0);
    } else if (trace.isOn() && tracedLabel.length() < Labeller.MAX_LINE) {
      tracedLabel.append((char) code);
    }
  }

  private void data(boolean goesOn, State then) {
    trace.more();
    state = goesOn ? state : then;
  }

  /** No more will come, so an instruction that lacks its end is carried out as it is. */
  void finish() {
    breakOff();
    plotter.easel().flush();
  }

  /** Ends whatever is being read. */
  private void breakOff() {
    if (state == State.NUMBERS) {
      endInstruction();
    } else if (state == State.LABEL) {
      plotter.labels().end();
    }
    state = State.BETWEEN;
  }
}
