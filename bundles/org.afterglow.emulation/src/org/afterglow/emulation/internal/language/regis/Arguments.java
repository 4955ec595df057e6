package org.afterglow.emulation.internal.language.regis;

/** What a command does with the arguments that follow its letter. Each ignores most kinds. */
interface Arguments {
  /** Between commands, where a string is a comment. */
  Arguments NONE = new Arguments() {};

  /** The command's letter has come. */
  default void begin() {}

  default void position(Position position) {}

  /** A digit from 0 to 7: a step in that direction, anticlockwise from the east. */
  default void direction(int digit) {}

  /** A character of a quoted string. */
  default void character(int code, boolean first) {}

  /** Offered every other character first; true if the command has a use of its own for it. */
  default boolean takes(int code) {
    return false;
  }

  /** Another command, or a semicolon, has come. */
  default void end() {}
}
