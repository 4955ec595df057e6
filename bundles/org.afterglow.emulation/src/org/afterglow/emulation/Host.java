package org.afterglow.emulation;

/** The far end of a terminal's line. No method may block, or call back into the terminal. */
@FunctionalInterface
public interface Host {
  void send(byte[] bytes);

  /** The screen has a new size. */
  default void resized(int columns, int rows) {}

  /** The BREAK key; {@code disconnect} is the long form that also drops DTR. */
  default void sendBreak(boolean disconnect) {}

  /**
   * Whether a real program is at the other end. Only then does the terminal wait for its operator,
   * and refuse to send back text that the host chose.
   */
  default boolean isLive() {
    return false;
  }

  /** The terminal's set-up of this line has changed, by its operator or by a host command. */
  default void formatChanged(LineFormat format) {}

  /**
   * Whether the far end is a Unix login, such as a local shell or SSH. The terminal then sets
   * itself up as its terminfo entry expects, when it is connected and after the operator resets it.
   */
  default boolean isUnixLogin() {
    return false;
  }
}
