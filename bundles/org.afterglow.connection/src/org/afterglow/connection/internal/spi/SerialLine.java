package org.afterglow.connection.internal.spi;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.afterglow.connection.SerialControl;
import org.afterglow.emulation.LineFormat;

/** A connector to a serial port. */
public interface SerialLine {
  List<String> devices();

  /** The format in the connector's settings, with the terminal's where they are silent. */
  LineFormat formatFor(Optional<LineFormat> ofTerminal);

  /** Holds from now on, also for a port that is opened later. */
  void setFormat(LineFormat format, boolean rtsCts);

  LineFormat format();

  boolean usesRtsCts();

  /** Lets XON and XOFF pass as data, whatever the format. False if that has too few data bits. */
  boolean setTransparent(boolean on);

  /** The modem lines that are on. */
  Set<SerialControl.Signal> signals();

  /** Drives DTR or RTS, also of a port that is opened later. */
  void setSignal(SerialControl.Signal output, boolean on);

  void onSignalChange(Runnable listener);

  /** The long BREAK, with DTR off, which hangs up a modem. The port stays open. */
  void sendLongDisconnect() throws InterruptedException;
}
