package org.afterglow.emulation.internal.model.concept;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;

/** The Concept's command table. A command is named by its identifier, of one or two characters. */
final class MultCodes {
  /** A number's value if its character is a control that is no prefix. */
  static final int ILLEGAL = -1;

  static final int BASE = 96;
  static final int MAX_PARAMETERS = 4;
  private static final int CODES = 128;

  /**
   * One command.
   *
   * @param parameters a letter for each: {@code c} any character, {@code n} a number up to 287,
   *     {@code l} one up to 3071
   * @param action gets the values in an array that it must not keep, and may give a reader for the
   *     text that follows
   */
  record Command(
      boolean needsProgrammer, String parameters, Function<int[], Optional<IntPredicate>> action) {}

  /** Adds commands of one kind. */
  final class Kind {
    private final boolean needsProgrammer;

    private Kind(boolean needsProgrammer) {
      this.needsProgrammer = needsProgrammer;
    }

    void plain(String name, Runnable action) {
      with(name, "", values -> action.run());
    }

    void with(String name, String parameters, Consumer<int[]> action) {
      reading(
          name,
          parameters,
          values -> {
            action.accept(values);
            return Optional.empty();
          });
    }

    void reading(String name, String parameters, Function<int[], Optional<IntPredicate>> action) {
      Command command = new Command(needsProgrammer, parameters, action);
      commands.set(index(name.length() > 1, name.charAt(name.length() - 1)), Optional.of(command));
      // A command that is a control has a second form, for hosts that cannot send one.
      if (name.charAt(0) < ' ') {
        commands.set(index(true, name.charAt(0) + ' '), Optional.of(command));
      }
    }
  }

  private final List<Optional<Command>> commands =
      new ArrayList<>(Collections.nCopies(2 * CODES, Optional.empty()));

  Kind anyone() {
    return new Kind(false);
  }

  /** For the commands that user mode refuses. */
  Kind programmer() {
    return new Kind(true);
  }

  /** The first character of an identifier of two is a space. */
  Optional<Command> find(boolean afterSpace, int code) {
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
