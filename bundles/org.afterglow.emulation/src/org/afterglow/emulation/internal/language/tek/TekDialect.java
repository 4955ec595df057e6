package org.afterglow.emulation.internal.language.tek;

import org.afterglow.emulation.setup.Settings;

/**
 * What a model adds to the 4014's commands. Each method gives true if it took the command, which it
 * then also names to the trace.
 */
public interface TekDialect {
  TekDialect NONE =
      new TekDialect() {
        @Override
        public boolean watchesVectors() {
          return false;
        }
      };

  default boolean control(int code) {
    return false;
  }

  /** The character after ESC. */
  default boolean escape(int code) {
    return false;
  }

  /**
   * A whole sequence that began with ESC and {@code [}, {@code /} or {@code "}, without the ESC.
   */
  default boolean sequence(String characters) {
    return false;
  }

  /** The reply to ESC ENQ starts with this character. */
  default int status(boolean alpha, boolean centreMargin) {
    return 0x30 | (alpha ? 0x04 : 0x08) | (centreMargin ? 0x02 : 0);
  }

  /** A report of a position, with what goes before and after it. */
  default String framed(String report, Settings settings) {
    return report + settings.get(TekSetup.TERMINATOR).codes();
  }

  /**
   * Whether a control ends the bypass, and acts. The character after an ESC has ESC in its high
   * byte.
   */
  default boolean endsBypass(int code) {
    return true;
  }

  /** Runs before the character is drawn. */
  default void printing(int code) {}

  /** True if the model drew something else in place of the vector. */
  default boolean vector(int x1, int y1, int x2, int y2) {
    return false;
  }

  /** True if the model erased only a part of the page, so that it goes on. */
  default boolean erase() {
    return false;
  }

  /** While this is false, {@link #vector} may be passed over, which is faster. */
  default boolean watchesVectors() {
    return true;
  }

  default boolean command4100(Command4100 command) {
    return false;
  }

  /** Whether {@link TekMode.Exit#PARKED} comes for any host. */
  default boolean leavesWhenParked() {
    return false;
  }
}
