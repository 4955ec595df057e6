package org.afterglow.connection;

import java.util.Set;
import org.afterglow.emulation.LineFormat;

/**
 * A serial port while it is in use. No method blocks: a change shows a moment later, and one that
 * the port refuses is told as a warning.
 *
 * @noimplement
 */
public interface SerialControl {
  /** A modem line. */
  enum Signal {
    DTR,
    RTS,
    CTS,
    DSR,
    DCD,
    RI;

    /** Whether it is the terminal that drives the line. */
    public boolean isOutput() {
      return this == DTR || this == RTS;
    }
  }

  LineFormat format();

  /** While this is so, the port drives RTS itself, and does not use XON/XOFF. */
  boolean usesRtsCts();

  /** Changes the port, and the terminal's set-up as far as that can express the format. */
  void configure(LineFormat format, boolean rtsCts);

  /** The lines that are on. */
  Set<Signal> signals();

  /** Drives DTR or RTS. */
  void set(Signal output, boolean on);
}
