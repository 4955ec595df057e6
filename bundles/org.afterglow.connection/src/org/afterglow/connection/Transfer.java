package org.afterglow.connection;

import java.util.Optional;

/**
 * Files on their way over a connection. No method blocks.
 *
 * @noimplement
 */
public interface Transfer {
  /** How files travel. */
  enum Protocol {
    /** As if typed, with the terminal's line end. */
    TEXT,
    /** Byte for byte. */
    BINARY,
    XMODEM,
    XMODEM_1K,
    YMODEM;

    /** Whether it has blocks that the far end answers. Only then can it receive. */
    public boolean hasBlocks() {
      return this != TEXT && this != BINARY;
    }
  }

  /**
   * How far a transfer is.
   *
   * @param file the name of the one that is under way; empty until the far end has answered
   * @param size negative if it is not known
   * @param retries how many blocks had to be repeated
   */
  record Progress(String file, long bytes, long size, int retries) {}

  /** How a transfer ended, and that in a sentence. */
  record Outcome(boolean succeeded, String message) {}

  Progress progress();

  /** Empty while it runs. The connection's listener hears of the change. */
  Optional<Outcome> outcome();

  /** Stops it, and tells the far end. A file that is only partly received is not kept. */
  void cancel();
}
