package org.afterglow.emulation.internal.language.hpgl;

import java.util.function.Consumer;
import org.afterglow.emulation.internal.command.Command;

/**
 * An instruction's declaration, with how to read it and what it does.
 *
 * @param fewest the numbers without which it is an error
 */
record Instruction(Command command, Form form, int fewest, Consumer<Numbers> operation) {
  /** What follows the two letters. */
  enum Form {
    /** Nothing. It acts at once, since a host may wait for the answer before it ends it. */
    NOTHING,
    /** One number at most, so that a line feed ends it too. */
    NUMBER,
    NUMBERS,
    /** Any number of points, each plotted as it comes, after the operation. */
    POINTS,
    /** A character, which the operation gets as its first number. */
    CHARACTER,
    /** Text up to the label terminator, after the operation. */
    LABEL,
    /** Encoded points, after the operation. */
    ENCODED,
    /** Text in quotes, or up to a semicolon. */
    COMMENT
  }
}
