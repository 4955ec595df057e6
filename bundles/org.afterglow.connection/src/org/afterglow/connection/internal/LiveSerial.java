package org.afterglow.connection.internal;

import java.util.Set;
import org.afterglow.connection.SerialControl;
import org.afterglow.connection.internal.spi.SerialLine;
import org.afterglow.emulation.LineFormat;

/**
 * The user's changes to a port. They do not wait behind earlier bytes, since a wrong flow control
 * may be what holds those.
 */
record LiveSerial(ConnectorDriver driver, SerialLine line, FormatFollower follower)
    implements SerialControl {
  @Override
  public LineFormat format() {
    return line.format();
  }

  @Override
  public boolean usesRtsCts() {
    return line.usesRtsCts();
  }

  @Override
  public void configure(LineFormat format, boolean rtsCts) {
    driver.later(
        () -> {
          follower.change(format, rtsCts);
          driver.describeAgain();
        });
  }

  @Override
  public Set<Signal> signals() {
    return line.signals();
  }

  @Override
  public void set(Signal output, boolean on) {
    if (!output.isOutput()) {
      throw new IllegalArgumentException(output.name());
    }
    driver.later(() -> line.setSignal(output, on));
  }
}
