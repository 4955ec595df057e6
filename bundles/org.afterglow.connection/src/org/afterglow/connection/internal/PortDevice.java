package org.afterglow.connection.internal;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.afterglow.connection.Connection;
import org.afterglow.connection.SerialControl;
import org.afterglow.connection.internal.spi.HostLink;
import org.afterglow.connection.internal.spi.SerialLine;
import org.afterglow.connection.internal.transfer.Carrier;
import org.afterglow.connection.internal.transfer.Transfers;
import org.afterglow.emulation.Host;
import org.afterglow.emulation.LineFormat;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.Terminal;

/** What the terminal sees on one of its ports: the way to a connector, and from it. */
final class PortDevice implements Host, Carrier {
  /**
   * How long a BREAK or a new format waits for earlier bytes. Flow control may hold them for good.
   */
  private static final Executor OVERDUE = CompletableFuture.delayedExecutor(2, TimeUnit.SECONDS);

  private final Terminal terminal;
  private final Port port;
  private final ConnectorDriver driver;
  private final Connection.Listener listener;
  private final Outbox outbox = new Outbox();
  private final Transmitter transmitter;
  private final Transfers transfers;
  private final AtomicBoolean toldOfFullOutbox = new AtomicBoolean();

  /** Whether this thread is feeding the terminal, so that what it sends is a report and no key. */
  private final ThreadLocal<Boolean> feeding = ThreadLocal.withInitial(() -> false);

  private volatile Optional<FormatFollower> follower = Optional.empty();
  private volatile boolean established;
  private volatile boolean accepting = true;
  private volatile boolean unixLogin;

  private boolean closed;

  PortDevice(Terminal terminal, Port port, ConnectorDriver driver, Connection.Listener listener) {
    this.terminal = terminal;
    this.port = port;
    this.driver = driver;
    this.listener = listener;
    transfers = new Transfers(terminal, this);
    transmitter = new Transmitter(outbox, driver::write, this::pace);
  }

  /** What is typed from now on waits in the outbox. */
  void open() {
    if (port == Port.HOST) {
      terminal.connect(this);
    }
  }

  /** Called before the connector starts. */
  void prepare() {
    follower =
        driver.adapter(SerialLine.class).map(line -> new FormatFollower(terminal, port, line));
    driver.adapter(SerialLine.class).ifPresent(line -> line.onSignalChange(listener::stateChanged));
  }

  /** The far end is there. Only now does the terminal change, so a failure leaves it as it was. */
  synchronized void plugIn() {
    if (closed) {
      return;
    }
    accepting = true;
    transfers.setLineUp(true);
    if (!established) {
      listener.established();
      follower.ifPresent(FormatFollower::start);
      established = true;
      if (port == Port.HOST) {
        unixLogin = driver.adapter(HostLink.class).filter(HostLink::isUnixLogin).isPresent();
        terminal.connect(this);
      }
      ConnectorDriver.daemon(transmitter, "Afterglow writer").start();
    }
    if (port != Port.HOST) {
      terminal.attach(port, this);
      terminal.lineFormat(port).ifPresent(this::formatChanged);
    }
  }

  /**
   * Takes no input until the far end is there. Keys typed at a password question, or at an
   * unplugged port, must not arrive later.
   */
  synchronized void unplug() {
    if (closed) {
      return;
    }
    if (port != Port.HOST && established) {
      terminal.detach(port);
    }
    accepting = false;
    transfers.setLineUp(false);
    int dropped = transmitter.drop();
    if (port != Port.HOST && dropped > 0) {
      listener.warn(ConnectorDriver.TEXTS.get("unsent", port.label(), dropped));
    }
  }

  synchronized void close() {
    unplug();
    closed = true;
    outbox.close();
    if (port == Port.HOST) {
      terminal.disconnect();
    }
  }

  void receive(byte[] bytes, int offset, int length) {
    if (!established) {
      plugIn();
    }
    int taken = transfers.take(bytes, offset, length);
    if (taken < length) {
      deliver(bytes, offset + taken, length - taken);
    }
  }

  @Override
  public void deliver(byte[] bytes, int offset, int length) {
    listener.received(bytes, offset, length);
    show(bytes, offset, length);
  }

  void show(byte[] bytes, int offset, int length) {
    feeding.set(true);
    try {
      terminal.receive(port, bytes, offset, length);
    } finally {
      feeding.set(false);
    }
  }

  private Pace pace() {
    return port == Port.HOST && !transfers.ownsLine() ? Pace.of(terminal.settings()) : Pace.NONE;
  }

  Transfers transfers() {
    return transfers;
  }

  Optional<SerialControl> serial() {
    return follower
        .filter(any -> established)
        .map(following -> new LiveSerial(driver, following.line(), following));
  }

  int unsent() {
    return transmitter.unsent();
  }

  @Override
  public void dropUnsent() {
    transmitter.drop();
  }

  @Override
  public void transmit(byte[] bytes, Runnable sent) {
    if (accepting && !(outbox.add(bytes) && outbox.add(sent))) {
      listener.warn(ConnectorDriver.TEXTS.get("outboxFull", Outbox.MAX_MIB));
    }
  }

  @Override
  public boolean setTransparent(boolean on) {
    return follower.map(following -> following.line().setTransparent(on)).orElse(true);
  }

  @Override
  public void transferEnded() {
    listener.stateChanged();
  }

  @Override
  public void send(byte[] bytes) {
    if (!accepting || transfers.ownsLine()) {
      return;
    }
    if (port == Port.HOST && !feeding.get() && driver.wantsLocalEcho()) {
      echo(bytes);
    }
    if (!outbox.add(bytes) && !toldOfFullOutbox.getAndSet(true)) {
      listener.warn(ConnectorDriver.TEXTS.get("outboxFull", Outbox.MAX_MIB));
    }
  }

  /** Return also starts a new line. XON and XOFF are left out, as they would stop the keyboard. */
  private void echo(byte[] typed) {
    byte[] shown =
        new String(typed, StandardCharsets.ISO_8859_1)
            .replaceAll("[\021\023]", "")
            .replaceAll("\r\n?", "\r\n")
            .getBytes(StandardCharsets.ISO_8859_1);
    outbox.add(() -> show(shown, 0, shown.length));
  }

  @Override
  public boolean isLive() {
    return true;
  }

  @Override
  public boolean isUnixLogin() {
    return unixLogin;
  }

  @Override
  public void resized(int columns, int rows) {
    driver.resize(columns, rows);
  }

  @Override
  public void sendBreak(boolean disconnect) {
    if (disconnect && follower.isEmpty()) {
      driver.disconnectLater();
    } else if (established && accepting) {
      afterEarlierBytes(() -> driver.sendBreak(disconnect));
    }
  }

  @Override
  public void formatChanged(LineFormat format) {
    if (established) {
      follower.ifPresent(
          following ->
              afterEarlierBytes(
                  () -> {
                    following.follow(format);
                    driver.describeAgain();
                  }));
    }
  }

  private void afterEarlierBytes(Runnable action) {
    AtomicBoolean done = new AtomicBoolean();
    Runnable once =
        () -> {
          if (!done.getAndSet(true) && driver.state() != Connection.State.CLOSED) {
            action.run();
          }
        };
    if (outbox.add(once)) {
      OVERDUE.execute(() -> driver.later(once));
    }
  }
}
