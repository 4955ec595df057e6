package org.afterglow.emulation;

import java.time.Instant;

/** Takes a terminal's finished lines. It may not block, or call back into the terminal. */
@FunctionalInterface
public interface TextLog {
  /**
   * @param time when the line's first character arrived
   * @param text as it was shown, without controls or a line end
   */
  void line(Instant time, String text);
}
