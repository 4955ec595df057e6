package org.afterglow.emulation.screen;

/** A place at which a shell said, by OSC 133, that a part of a command begins. */
public record ShellMark(Kind kind, long line, int column) {
  /** What begins there. */
  public enum Kind {
    PROMPT,
    /** What the user types. */
    COMMAND,
    OUTPUT,
    /** Whatever follows the output. */
    END
  }
}
