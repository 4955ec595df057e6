package org.afterglow.emulation.internal.model.concept;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.afterglow.emulation.internal.command.CodeTable;
import org.afterglow.emulation.internal.command.Command;
import org.afterglow.emulation.internal.command.Trace;
import org.afterglow.emulation.internal.command.Vocabulary;

/** The Concept's command table. A command is named by its identifier, of one or two characters. */
final class MultCodes {
  /** A number's value if its character is a control that is no prefix. */
  static final int ILLEGAL = -1;

  static final int BASE = 96;
  static final int MAX_PARAMETERS = 4;
  private static final int CODES = 128;

  /**
   * One command, and how to read and obey it.
   *
   * @param parameters a letter for each: {@code c} any character, {@code n} a number up to 287,
   *     {@code l} one up to 3071
   * @param action gets the values in an array that it must not keep, and may give a reader for the
   *     text that follows
   */
  record Row(
      Command command,
      boolean needsProgrammer,
      String parameters,
      Function<int[], Optional<IntPredicate>> action) {}

  /** Adds commands of one kind. */
  final class Kind {
    private final boolean needsProgrammer;

    private Kind(boolean needsProgrammer) {
      this.needsProgrammer = needsProgrammer;
    }

    void add(Command command, Runnable action) {
      add(command, "", values -> action.run());
    }

    void add(Command command, String parameters, Consumer<int[]> action) {
      addReading(
          command,
          parameters,
          values -> {
            action.accept(values);
            return Optional.empty();
          });
    }

    void addReading(
        Command command, String parameters, Function<int[], Optional<IntPredicate>> action) {
      vocabulary.declare(needsProgrammer ? command.noting("Programmer mode only") : command);
      Optional<Row> row = Optional.of(new Row(command, needsProgrammer, parameters, action));
      String name = command.code();
      commands.set(index(name.length() > 1, name.charAt(name.length() - 1)), row);
      // A command that is a control has a second form, for hosts that cannot send one.
      if (name.charAt(0) < ' ') {
        commands.set(index(true, name.charAt(0) + ' '), row);
      }
    }
  }

  private final List<Optional<Row>> commands =
      new ArrayList<>(Collections.nCopies(2 * CODES, Optional.empty()));

  private final Vocabulary vocabulary;
  private final CodeTable controls;

  MultCodes(Trace trace) {
    vocabulary = trace.vocabulary("MULT CODE", "Concept 108 Users Manual");
    controls = new CodeTable(vocabulary);
  }

  /** The MULT CODE character, which is ESC unless it has been changed, and then this identifier. */
  static Command multCode(String identifier) {
    return Command.escape(identifier);
  }

  Vocabulary vocabulary() {
    return vocabulary;
  }

  /** They act when they reach the display. */
  CodeTable controls() {
    return controls;
  }

  Kind anyone() {
    return new Kind(false);
  }

  /** For the commands that user mode refuses. */
  Kind programmer() {
    return new Kind(true);
  }

  /** The first character of an identifier of two is a space. */
  Optional<Row> find(boolean afterSpace, int code) {
    return code < CODES ? commands.get(index(afterSpace, code)) : Optional.empty();
  }

  private static int index(boolean afterSpace, int code) {
    return afterSpace ? CODES + code : code;
  }

  /** A number as a parameter (2.1.2). */
  static String number(int value) {
    return (value < BASE ? "" : Character.toString(value / BASE)) + (char) (' ' + value % BASE);
  }
}
