package org.afterglow.emulation.internal.syntax;

import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.afterglow.emulation.internal.command.Vocabulary;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.machine.Interpreter;
import org.afterglow.support.codes.Ascii;

/**
 * ANSI syntax as the terminals of the early 1980s read it: there are no strings to swallow, and the
 * first character that does not fit ends a sequence, so that the rest of it is shown.
 */
public final class SequenceParser implements Interpreter {
  /**
   * What one terminal accepts.
   *
   * @param escapeIntermediates what may stand between ESC and its final character
   * @param markers what may stand before a parameter
   * @param intermediates what may stand between the parameters and the final character
   * @param maxLength the most characters in a sequence, with its ESC
   */
  public record Syntax(
      String escapeIntermediates,
      String markers,
      String intermediates,
      int maxLength,
      Set<Quirk> quirks) {}

  /** A departure from the common syntax. */
  public enum Quirk {
    DEL_CANCELS,
    /** A marker may stand before any parameter, and not only the first. */
    LATE_MARKERS,
    COLONS
  }

  private enum State {
    GROUND,
    ESCAPE,
    PARAMETERS,
    INTERMEDIATE,
    /** In a title or the like, which a Unix login's prompt may send to any terminal. */
    STRING
  }

  private final Chassis chassis;
  private final Syntax syntax;
  private final CommandTable commands;
  private final Vocabulary vocabulary;
  private final IntConsumer text;
  private final TextRuns.Printer runs;
  private final Parameters parameters = new Parameters();
  private Optional<IntPredicate> diversion = Optional.empty();
  private State state = State.GROUND;
  private int key;
  private int length;

  /** For a model that gives it one character at a time. */
  public SequenceParser(Chassis chassis, Syntax syntax, CommandTable commands, IntConsumer text) {
    this(
        chassis,
        syntax,
        commands,
        text,
        (ascii, from, to) -> {
          text.accept(ascii[from] & Ascii.DEL);
          return from + 1;
        });
  }

  /** {@code runs} has the same effect as {@code text} on each character. */
  public SequenceParser(
      Chassis chassis,
      Syntax syntax,
      CommandTable commands,
      IntConsumer text,
      TextRuns.Printer runs) {
    this.runs = runs;
    this.chassis = chassis;
    this.syntax = syntax;
    this.commands = commands;
    this.text = text;
    vocabulary = commands.vocabulary();
  }

  /** Gives the following characters to a reader, for as long as it answers true. */
  public void divert(IntPredicate reader) {
    diversion = Optional.of(reader);
  }

  public boolean isInSequence() {
    return state != State.GROUND;
  }

  public void abandon() {
    state = State.GROUND;
    vocabulary.unknown();
  }

  @Override
  public int process(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && !chassis.isYielding()) {
      if (isAtText() && TextRuns.isPrintable(bytes[at], Ascii.DEL)) {
        at = printRun(bytes, at, TextRuns.end(bytes, at, to, Ascii.DEL));
      } else {
        accept(bytes[at++] & Ascii.DEL);
      }
    }
    return at;
  }

  /** Whether a printable character would be text. */
  public boolean isAtText() {
    return state == State.GROUND && diversion.isEmpty();
  }

  /** Takes the digits and semicolons of a control sequence, and gives the index after them. */
  public int readNumbers(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to
        && state == State.PARAMETERS
        && diversion.isEmpty()
        && (bytes[at] >= '0' && bytes[at] <= '9' || bytes[at] == ';')) {
      accept(bytes[at++]);
    }
    return at;
  }

  private int printRun(byte[] bytes, int from, int to) {
    vocabulary.text(bytes[from] & Ascii.DEL); // A trace has the bytes come one at a time.
    int at = from;
    do {
      at = runs.print(bytes, at, to);
    } while (at < to && !chassis.isYielding());
    return at;
  }

  /** Takes a 7-bit character. */
  public void accept(int code) {
    if (diversion.isPresent()) {
      IntPredicate reader = diversion.get();
      diversion = Optional.empty();
      if (reader.test(code)) {
        divert(reader);
      }
      if (state == State.GROUND) {
        vocabulary.trace().more();
      }
    } else if (state == State.STRING) {
      inString(code);
    } else if (code < ' ' || code == Ascii.DEL) {
      control(code);
    } else if (state == State.GROUND) {
      vocabulary.text(code);
      text.accept(code);
    } else if (++length > syntax.maxLength()) {
      abandon();
    } else if (state == State.ESCAPE) {
      escape(code);
    } else {
      controlSequence(code);
    }
  }

  /** Any control ends it, so that nothing is swallowed for long. */
  private void inString(int code) {
    if (code < ' ') {
      abandon();
      if (code != Ascii.BEL) {
        control(code);
      }
    }
  }

  private void control(int code) {
    if (code == Ascii.ESC) {
      vocabulary.begin();
      state = State.ESCAPE;
      key = 0;
      length = 1;
    } else if (code == Ascii.DEL) {
      if (state == State.GROUND || syntax.quirks().contains(Quirk.DEL_CANCELS)) {
        abandon();
      }
    } else if (state != State.GROUND && (code == Ascii.CAN || code == Ascii.SUB)) {
      state = State.GROUND;
      commands.runCancel();
    } else if (state == State.ESCAPE && commands.runEscapedControl(code)) {
      state = State.GROUND;
    } else {
      commands.runControl(code);
    }
  }

  private void escape(int code) {
    if (key == 0 && code == '[') {
      state = State.PARAMETERS;
      parameters.clear();
    } else if (key == 0 && code == ']' && chassis.suitsUnix()) {
      state = State.STRING;
    } else if (key == 0 && syntax.escapeIntermediates().indexOf(code) >= 0) {
      key = code;
    } else {
      state = State.GROUND;
      commands.runEscape(CommandTable.extend(key, code));
    }
  }

  private void controlSequence(int code) {
    if (code >= '@') {
      state = State.GROUND;
      commands.runCsi(CommandTable.extend(key, code), parameters);
    } else if (syntax.intermediates().indexOf(code) >= 0) {
      state = State.INTERMEDIATE;
      key = CommandTable.extend(key, code);
    } else if (state != State.PARAMETERS || !parameter(code)) {
      abandon();
    }
  }

  private boolean parameter(int code) {
    if (code >= '0' && code <= '9') {
      parameters.addDigit(code - '0');
    } else if (code == ';' || code == ':' && syntax.quirks().contains(Quirk.COLONS)) {
      parameters.next(code == ':');
    } else if (syntax.markers().indexOf(code) < 0) {
      return false;
    } else if (length == 3) {
      key = code;
    } else {
      return syntax.quirks().contains(Quirk.LATE_MARKERS) && parameters.mark();
    }
    return true;
  }
}
