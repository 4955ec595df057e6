package org.afterglow.emulation.internal.command;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** A table for commands that one 7-bit character selects: the last of their code. */
public final class CodeTable {
  private static final int CODES = 0x80;
  private static final Command NOTHING = Command.of("");

  private final Vocabulary vocabulary;
  private final Command[] commands = new Command[CODES];
  private final IntConsumer[] operations = new IntConsumer[CODES];

  public CodeTable(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
    Arrays.fill(commands, NOTHING);
  }

  public void add(Command command, Runnable operation) {
    addEach(command, command.code().substring(command.code().length() - 1), any -> operation.run());
  }

  /** One command for several characters. The operation gets the one that came. */
  public void addEach(Command command, String codes, IntConsumer operation) {
    vocabulary.declare(command);
    for (int i = 0; i < codes.length(); i++) {
      commands[codes.charAt(i)] = command;
      operations[codes.charAt(i)] = operation;
    }
  }

  /** Reports a character's command and runs it; false, with no report, if it has none. */
  public boolean run(int code) {
    if (!has(code)) {
      return false;
    }
    vocabulary.found(commands[code]);
    operations[code].accept(code);
    return true;
  }

  /**
   * Reports a character that is on its way to a display: as its command, as text, or as unknown.
   */
  public void report(int code) {
    if (has(code)) {
      vocabulary.found(commands[code]);
    } else if (Character.isISOControl(code)) {
      vocabulary.unknown();
    } else {
      vocabulary.text(code);
    }
  }

  private boolean has(int code) {
    return code < CODES && commands[code] != NOTHING;
  }
}
