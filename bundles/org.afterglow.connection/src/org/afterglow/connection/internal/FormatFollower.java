package org.afterglow.connection.internal;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.afterglow.connection.internal.spi.SerialLine;
import org.afterglow.emulation.LineFormat;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.setup.Settings;

/**
 * Keeps a serial port and the terminal's set-up of it alike. A port can have a format that the
 * set-up cannot express, such as 115200 baud, so only what changes in the set-up is passed on.
 */
final class FormatFollower {
  private final Terminal terminal;
  private final Port port;
  private final SerialLine line;
  private LineFormat ofPort;
  private Optional<LineFormat> ofTerminal = Optional.empty();
  private String modelId = "";

  FormatFollower(Terminal terminal, Port port, SerialLine line) {
    this.terminal = terminal;
    this.port = port;
    this.line = line;
    ofPort = line.formatFor(terminal.lineFormat(port));
    line.setFormat(ofPort, line.usesRtsCts());
  }

  SerialLine line() {
    return line;
  }

  /** The user has changed the port itself. */
  synchronized void change(LineFormat format, boolean rtsCts) {
    ofPort = format;
    line.setFormat(format, rtsCts);
    adopt();
  }

  /** Once the port is open, its format becomes the terminal's. */
  synchronized void start() {
    adopt();
    // One part may depend on another, as a VT100's stop bits do on its speed.
    use(line.formatFor(ofTerminal));
  }

  /** The format is also saved, for this terminal only, so that a reset does not lose the line. */
  private void adopt() {
    Settings before = terminal.settings();
    terminal.adoptLineFormat(port, ofPort);
    Settings after = terminal.settings();
    terminal.updateSavedSettings(
        terminal.savedSettings().withValuesOf(after, before.differencesFrom(after)));
    modelId = terminal.model().id();
    ofTerminal = terminal.lineFormat(port);
  }

  synchronized void follow(LineFormat next) {
    if (!modelId.equals(terminal.model().id())) {
      adopt(); // Another model on the same wire.
    } else {
      LineFormat last = ofTerminal.orElse(next);
      ofTerminal = Optional.of(next);
      use(
          new LineFormat(
              newest(LineFormat::baud, last, next),
              newest(LineFormat::dataBits, last, next),
              newest(LineFormat::parity, last, next),
              newest(LineFormat::stopBits, last, next),
              newest(LineFormat::xonXoff, last, next)));
    }
  }

  private <T> T newest(Function<LineFormat, T> part, LineFormat last, LineFormat next) {
    return part.apply(Objects.equals(part.apply(last), part.apply(next)) ? ofPort : next);
  }

  private void use(LineFormat format) {
    if (!format.equals(ofPort)) {
      ofPort = format;
      line.setFormat(format, line.usesRtsCts());
    }
  }
}
