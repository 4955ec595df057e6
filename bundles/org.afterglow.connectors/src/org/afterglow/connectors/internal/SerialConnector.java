package org.afterglow.connectors.internal;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.afterglow.connection.SerialControl.Signal;
import org.afterglow.connection.internal.spi.SerialLine;
import org.afterglow.emulation.Clock;
import org.afterglow.emulation.LineFormat;
import org.afterglow.support.address.Scheme;
import org.afterglow.support.files.IoErrors;

/** A serial port. If it is unplugged, the connector waits for it to come back. */
public final class SerialConnector extends ThreadedConnector implements SerialLine {
  private static final LineFormat USUAL = new LineFormat(9600, 8, LineFormat.Parity.NONE, 1, false);

  // The lengths of a VT100's BREAK and long disconnect.
  private static final int BREAK_MILLIS = 233;
  private static final int DISCONNECT_MILLIS = 3500;

  private static final int SIGNAL_MILLIS = 80;
  private static final int RETRY_MILLIS = 300;
  private static final int BUSY_RETRIES = 4;

  private volatile Optional<LineFormat> format = Optional.empty();
  private volatile Optional<SerialDevice> device = Optional.empty();
  private volatile Optional<Boolean> rtsCts = Optional.empty();
  private volatile Set<Signal> signals = Set.of();
  private volatile Runnable signalListener = () -> {};

  /** The outputs that the user has switched off. A port opens with both on. */
  private final Set<Signal> lowered = ConcurrentHashMap.newKeySet();

  private boolean transparent;

  public SerialConnector() {
    super(Scheme.SERIAL);
  }

  private String name() {
    return setting("device").orElse("");
  }

  @Override
  public LineFormat format() {
    return format.orElseGet(() -> formatFor(Optional.empty()));
  }

  @Override
  public String getSettingsSummary() {
    LineFormat now = format();
    return Messages.get(
        "serial.summary",
        new File(name()).getName(),
        now.baud(),
        now.dataBits(),
        now.parity().name().charAt(0),
        now.stopBits());
  }

  @Override
  protected String explain(IOException failure, boolean wasAnswered) {
    return Messages.get("cannotConnect", name(), IoErrors.cause(failure));
  }

  @Override
  protected String run(Call call) throws IOException, InterruptedException {
    relay(call, openWhenFree(call));
    while (call.lastsFor(RETRY_MILLIS)) {
      try {
        relay(call, open());
      } catch (IOException notBackYet) {
        continue;
      }
    }
    return "";
  }

  /** On Reconnect, the connection before this one may still be closing the port. */
  private SerialDevice openWhenFree(Call call) throws IOException, InterruptedException {
    for (int retry = 0; ; retry++) {
      try {
        return open();
      } catch (SerialDevice.BusyException busy) {
        if (retry == BUSY_RETRIES || !call.lastsFor(RETRY_MILLIS)) {
          throw busy;
        }
      }
    }
  }

  private SerialDevice open() throws IOException {
    return SerialDevice.open(name(), format().baud(), lowered);
  }

  private void relay(Call call, SerialDevice open) throws IOException {
    try (open) {
      device = Optional.of(open);
      configure();
      call.connected(open.output());
      byte[] bytes = new byte[4096];
      long nextLook = Clock.SYSTEM.millis();
      for (int count = 0; count >= 0 && !call.isHungUp(); count = open.read(bytes)) {
        if (count > 0) {
          call.toTerminal().write(bytes, 0, count);
        }
        if (Clock.SYSTEM.millis() >= nextLook) {
          nextLook = Clock.SYSTEM.millis() + SIGNAL_MILLIS;
          readSignals();
        }
      }
    } finally {
      device = Optional.empty();
      readSignals();
    }
    if (!call.isHungUp()) {
      call.waiting(Messages.get("serial.unplugged", name()));
    }
  }

  @Override
  public List<String> devices() {
    return SerialDevice.list();
  }

  @Override
  public LineFormat formatFor(Optional<LineFormat> ofTerminal) {
    LineFormat base = ofTerminal.orElse(USUAL);
    return new LineFormat(
        number("baud", base.baud()),
        number("bits", base.dataBits()),
        setting("parity")
            .map(parity -> LineFormat.Parity.valueOf(parity.toUpperCase(Locale.ROOT)))
            .orElse(base.parity()),
        number("stop", base.stopBits()),
        setting("flow").map("xonxoff"::equals).orElse(base.xonXoff()));
  }

  @Override
  public boolean usesRtsCts() {
    return rtsCts.orElseGet(() -> setting("flow").filter("rtscts"::equals).isPresent());
  }

  @Override
  public synchronized void setFormat(LineFormat next, boolean handshakes) {
    format = Optional.of(next);
    rtsCts = Optional.of(handshakes);
    if (handshakes && lowered.contains(Signal.RTS)) {
      setSignal(Signal.RTS, true);
    }
    configure();
  }

  @Override
  public synchronized boolean setTransparent(boolean on) {
    boolean changes = on != transparent && format().xonXoff();
    transparent = on;
    if (changes) {
      configure();
    }
    return format().dataBits() == Byte.SIZE;
  }

  private synchronized void configure() {
    LineFormat wanted = transparent ? format().withXonXoff(false) : format();
    if (device.filter(open -> !open.configure(wanted, usesRtsCts())).isPresent()) {
      warn(Messages.get("serial.refused", getSettingsSummary()));
    }
    // A driver may raise both outputs when its speed or flow control changes.
    device.ifPresent(open -> lowered.forEach(output -> open.set(output, false)));
  }

  private void warn(String message) {
    call().ifPresent(current -> current.operator().warn(message));
  }

  @Override
  public Set<Signal> signals() {
    return signals;
  }

  @Override
  public void setSignal(Signal output, boolean on) {
    if (device.filter(open -> !open.set(output, on)).isPresent()) {
      warn(Messages.get("serial.noSignal", name(), output));
    } else if (on) {
      lowered.remove(output);
    } else {
      lowered.add(output);
    }
    readSignals();
  }

  @Override
  public void onSignalChange(Runnable listener) {
    signalListener = listener;
  }

  private void readSignals() {
    Set<Signal> now = device.map(SerialDevice::signals).orElse(Set.of());
    if (!now.equals(signals)) {
      signals = now;
      signalListener.run();
    }
  }

  @Override
  public boolean sendBreak() throws InterruptedException {
    signal(BREAK_MILLIS, false);
    return true;
  }

  @Override
  public void sendLongDisconnect() throws InterruptedException {
    signal(DISCONNECT_MILLIS, true);
  }

  private void signal(int millis, boolean dropDtr) throws InterruptedException {
    Optional<SerialDevice> open = device;
    if (open.isPresent()) {
      open.get().sendBreak(millis, dropDtr && !lowered.contains(Signal.DTR));
    }
  }
}
