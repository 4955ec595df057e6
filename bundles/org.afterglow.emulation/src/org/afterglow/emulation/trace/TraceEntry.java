package org.afterglow.emulation.trace;

import java.util.List;

/**
 * One command, run of text or vector from the host, or one burst of bytes to it.
 *
 * @param millis when its first byte passed, since 1970
 * @param offset how many bytes passed in the same direction before its first
 * @param length how many bytes it has. A control inside a sequence is an entry of its own
 * @param bytes the first {@link #MAX_BYTES} of them, one character a byte
 */
public record TraceEntry(
    Kind kind,
    long millis,
    long offset,
    long length,
    String bytes,
    CommandName name,
    List<Argument> arguments) {
  public static final int MAX_BYTES = 4096;

  /** What the bytes were to the terminal. */
  public enum Kind {
    COMMAND,
    TEXT,
    /** A move, a line or a point. */
    VECTOR,
    /** The model ignored it. It has a name if only its arguments were unknown. */
    UNKNOWN,
    /** The start of a command whose end has not come. */
    INCOMPLETE,
    /** The terminal's answer to a command. */
    REPLY,
    /** All else that the terminal sent: keys, pastes, the mouse. It may hold a password. */
    TYPED;

    public boolean isSent() {
      return this == REPLY || this == TYPED;
    }
  }
}
