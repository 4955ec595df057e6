package org.afterglow.connection.internal.spi;

import java.util.List;
import java.util.Optional;
import org.afterglow.emulation.LineFormat;

/** A connector to a serial port. */
public interface SerialLine {
  List<String> devices();

  /** The format in the connector's settings, with the terminal's where they are silent. */
  LineFormat formatFor(Optional<LineFormat> ofTerminal);

  /** Holds from now on, also for a port that is opened later. */
  void setFormat(LineFormat format);

  /** The long BREAK, with DTR off, which hangs up a modem. The port stays open. */
  void sendLongDisconnect() throws InterruptedException;
}
