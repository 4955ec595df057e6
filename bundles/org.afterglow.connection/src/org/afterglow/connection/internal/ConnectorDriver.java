package org.afterglow.connection.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.afterglow.connection.Connection;
import org.afterglow.connection.Endpoint;
import org.afterglow.emulation.Host;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.internal.support.MessageCatalog;
import org.afterglow.emulation.screen.ScreenSnapshot;
import org.eclipse.core.runtime.ISafeRunnable;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.tm.internal.terminal.provisional.api.ITerminalConnector;
import org.eclipse.tm.internal.terminal.provisional.api.TerminalConnectorExtension;
import org.eclipse.tm.internal.terminal.provisional.api.TerminalState;

/**
 * Drives a connector through {@link ITerminalConnector}. Connecting, sizing and disconnecting share
 * one thread and writing has another, so a blocked write holds up none of them.
 */
public final class ConnectorDriver implements Connection, Host {
  private static final MessageCatalog TEXTS = new MessageCatalog(ConnectorDriver.class);

  private final Terminal terminal;
  private final Listener listener;
  private final TerminalControl control;
  private final Outbox outbox = new Outbox();
  private final AtomicBoolean toldOfFullOutbox = new AtomicBoolean();

  /** Its thread ends when it is idle, so it needs no shutdown. */
  private final Executor commands =
      new ThreadPoolExecutor(
          0,
          1,
          1,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          task -> daemon(task, "Afterglow connector"));

  private volatile Optional<ITerminalConnector> connector = Optional.empty();
  private volatile String summary = "";

  private ConnectorDriver(Terminal terminal, Shell shell, Listener listener) {
    this.terminal = terminal;
    this.listener = listener;
    control = new TerminalControl(terminal, shell, this::stateChanged);
  }

  public static Connection start(
      Terminal terminal, Endpoint endpoint, Shell shell, Listener listener) {
    ConnectorDriver driver = new ConnectorDriver(terminal, shell, listener);
    terminal.connect(driver);
    driver.commands.execute(
        () ->
            SafeRunner.run(
                new ISafeRunnable() {
                  @Override
                  public void run() {
                    driver.connect(endpoint);
                  }

                  @Override
                  public void handleException(@Nullable Throwable fault) {
                    driver.fail(TEXTS.get("failed", String.valueOf(fault)));
                  }
                }));
    return driver;
  }

  private static Thread daemon(Runnable task, String name) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    return thread;
  }

  private void connect(Endpoint endpoint) {
    ITerminalConnector made =
        TerminalConnectorExtension.makeTerminalConnector(endpoint.connectorId());
    if (made == null) {
      fail(TEXTS.get("noConnector", endpoint.connectorId()));
      return;
    }
    ScreenSnapshot screen = terminal.screen();
    MapSettings settings = new MapSettings(endpoint.settings());
    settings.put("term", terminal.model().terminfoName());
    settings.put("columns", Integer.toString(screen.columns()));
    settings.put("rows", Integer.toString(screen.rows().size()));
    made.load(settings);
    String problem = made.getInitializationErrorMessage();
    if (problem != null) {
      fail(TEXTS.get("failed", problem));
    } else if (state() != State.CLOSED) {
      summary = made.getSettingsSummary();
      connector = Optional.of(made);
      made.connect(control);
    }
  }

  private void fail(String message) {
    control.setMsg(message);
    close();
  }

  private void stateChanged() {
    if (state() == State.CONNECTED) {
      ScreenSnapshot screen = terminal.screen();
      resized(screen.columns(), screen.rows().size());
      connector.ifPresent(
          connected -> daemon(() -> writeTo(connected), "Afterglow writer").start());
    } else if (state() == State.CLOSED) {
      outbox.close();
      terminal.disconnect();
      commands.execute(() -> connector.ifPresent(ITerminalConnector::disconnect));
    }
    listener.stateChanged();
  }

  private void writeTo(ITerminalConnector connected) {
    try {
      for (byte[] bytes = outbox.take(); bytes.length > 0; bytes = outbox.take()) {
        OutputStream stream = connected.getTerminalToRemoteStream();
        if (stream != null) {
          stream.write(bytes);
          stream.flush();
        }
      }
    } catch (IOException hostGone) {
      outbox.close(); // The connector reports the end, after the last of the host's output.
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public State state() {
    TerminalState state = control.getState();
    return state == TerminalState.CLOSED
        ? State.CLOSED
        : state == TerminalState.CONNECTED ? State.CONNECTED : State.CONNECTING;
  }

  @Override
  public String summary() {
    return summary;
  }

  @Override
  public String message() {
    return control.message();
  }

  @Override
  public void close() {
    control.setState(TerminalState.CLOSED);
  }

  @Override
  public boolean isLive() {
    return true;
  }

  @Override
  public void send(byte[] bytes) {
    if (!outbox.add(bytes) && !toldOfFullOutbox.getAndSet(true)) {
      listener.warn(TEXTS.get("outboxFull", Outbox.MAX_MIB));
    }
  }

  @Override
  public void resized(int columns, int rows) {
    commands.execute(
        () ->
            connector
                .filter(any -> state() == State.CONNECTED)
                .ifPresent(connected -> connected.setTerminalSize(columns, rows)));
  }

  /**
   * TM Terminal's API has no BREAK. The long one, which hangs up a modem, closes the connection.
   */
  @Override
  public void sendBreak(boolean disconnect) {
    if (disconnect) {
      commands.execute(() -> fail(TEXTS.get("disconnected")));
    } else {
      listener.warn(TEXTS.get("noBreak"));
    }
  }
}
