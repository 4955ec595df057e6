package org.afterglow.connection.internal;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.afterglow.connection.Connection;
import org.afterglow.connection.internal.spi.HostLink;
import org.afterglow.connection.internal.spi.SerialLine;
import org.afterglow.emulation.Host;
import org.afterglow.emulation.LineFormat;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.Terminal;
import org.eclipse.core.runtime.SafeRunner;

/** What the terminal sees on one of its ports: the way to a connector, and from it. */
final class PortDevice implements Host {
  /**
   * How long a BREAK or a new format waits for earlier bytes. Flow control may hold them for good.
   */
  private static final Executor OVERDUE = CompletableFuture.delayedExecutor(2, TimeUnit.SECONDS);

  private final Terminal terminal;
  private final Port port;
  private final ConnectorDriver driver;
  private final Connection.Listener listener;
  private final Outbox outbox = new Outbox();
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
  }

  /** The far end is there. Only now does the terminal change, so a failure leaves it as it was. */
  synchronized void plugIn() {
    if (closed) {
      return;
    }
    accepting = true;
    if (!established) {
      listener.established();
      follower.ifPresent(FormatFollower::start);
      established = true;
      if (port == Port.HOST) {
        unixLogin = driver.adapter(HostLink.class).filter(HostLink::isUnixLogin).isPresent();
        terminal.connect(this);
      }
      ConnectorDriver.daemon(this::write, "Afterglow writer").start();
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
    int dropped = outbox.clear();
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

  private void write() {
    try {
      for (Optional<Outbox.Batch> batch = outbox.take(); batch.isPresent(); batch = outbox.take()) {
        if (driver.write(batch.get().bytes())) {
          SafeRunner.run(batch.get().then()::run);
        }
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void send(byte[] bytes) {
    if (!accepting) {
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
