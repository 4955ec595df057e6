package org.afterglow.connection.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.afterglow.connection.Connection;
import org.afterglow.connection.Connectors;
import org.afterglow.connection.Endpoint;
import org.afterglow.connection.Question;
import org.afterglow.connection.SerialControl;
import org.afterglow.connection.Transfer;
import org.afterglow.connection.internal.spi.HostLink;
import org.afterglow.connection.internal.spi.Pausable;
import org.afterglow.connection.internal.spi.SerialLine;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.screen.ScreenSnapshot;
import org.afterglow.support.files.IoErrors;
import org.afterglow.support.text.MessageCatalog;
import org.eclipse.core.runtime.ISafeRunnable;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.tm.internal.terminal.provisional.api.ITerminalConnector;
import org.eclipse.tm.internal.terminal.provisional.api.TerminalConnectorExtension;
import org.eclipse.tm.internal.terminal.provisional.api.TerminalState;

/**
 * Drives a connector through {@link ITerminalConnector}. Connecting and sizing share one thread;
 * writing and disconnecting each have their own.
 */
public final class ConnectorDriver implements Connection {
  static final MessageCatalog TEXTS = new MessageCatalog(ConnectorDriver.class);

  private final Terminal terminal;
  private final Listener listener;
  private final Questions questions;
  private final TerminalControl control;
  private final PortDevice device;

  /** Its thread ends when it is idle, so it needs no shutdown. */
  private final Executor commands =
      new ThreadPoolExecutor(
          0,
          1,
          1,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          task -> daemon(task, "Afterglow connector"));

  private final CompletableFuture<ITerminalConnector> started = new CompletableFuture<>();
  private volatile Optional<ITerminalConnector> connector = Optional.empty();
  private volatile String summary = "";
  private volatile boolean pluggedIn;

  private ConnectorDriver(Terminal terminal, Port port, Shell shell, Listener listener) {
    this.terminal = terminal;
    this.listener = listener;
    questions = new Questions(listener::stateChanged);
    device = new PortDevice(terminal, port, this, listener);
    control = new TerminalControl(terminal, shell, device, questions, listener, this::stateChanged);
  }

  public static Connection start(
      Terminal terminal, Port port, Endpoint endpoint, Shell shell, Listener listener) {
    ConnectorDriver driver = new ConnectorDriver(terminal, port, shell, listener);
    driver.device.open();
    driver.later(() -> driver.connect(endpoint));
    return driver;
  }

  /** TM Terminal's Local, Process and Remote connectors cast their control to its own class. */
  public static boolean needsStockTerminal(String connectorId) {
    return connectorId.matches("org\\.eclipse\\.tm\\.(.*\\.)?(local|process|remote)\\..*");
  }

  static Thread daemon(Runnable task, String name) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    return thread;
  }

  /** Runs a call to the connector. A fault in it is logged, and ends the connection. */
  void later(Runnable call) {
    commands.execute(
        () ->
            SafeRunner.run(
                new ISafeRunnable() {
                  @Override
                  public void run() {
                    call.run();
                  }

                  @Override
                  public void handleException(@Nullable Throwable fault) {
                    control.end(TEXTS.get("failed", String.valueOf(fault)));
                  }
                }));
  }

  private void connect(Endpoint endpoint) {
    if (needsStockTerminal(endpoint.connectorId())) {
      control.end(TEXTS.get("stockOnly", endpoint.connectorId()));
      return;
    }
    ITerminalConnector made =
        TerminalConnectorExtension.makeTerminalConnector(endpoint.connectorId());
    if (made == null) {
      control.end(TEXTS.get("noConnector", endpoint.connectorId()));
      return;
    }
    ScreenSnapshot screen = terminal.screen();
    MapSettings settings = new MapSettings(endpoint.settings());
    settings.put("term", Connectors.term(terminal));
    settings.put("gnuterm", terminal.model().gnuplotTerminal());
    settings.put("columns", Integer.toString(screen.columns()));
    settings.put("rows", Integer.toString(terminal.hostRows()));
    made.load(settings);
    String problem = made.getInitializationErrorMessage();
    if (problem != null) {
      control.end(TEXTS.get("failed", problem));
    } else if (state() != State.CLOSED) {
      connector = Optional.of(made);
      device.prepare();
      describeAgain();
      tellCellSize();
      made.connect(control);
      started.complete(made);
    }
  }

  private void stateChanged() {
    switch (reportedState()) {
      case CONNECTING -> {
        pluggedIn = false;
        device.unplug();
      }
      case CONNECTED -> {
        device.plugIn();
        pluggedIn = true;
        describeAgain();
        resize(terminal.screen().columns(), terminal.hostRows());
      }
      case CLOSED -> {
        questions.close();
        device.close();
        // In a thread of its own: it must also free a resize that is stuck behind a blocked write.
        started.thenAccept(
            made -> daemon(() -> SafeRunner.run(made::disconnect), "Afterglow disconnect").start());
      }
    }
    listener.stateChanged();
  }

  <T> Optional<T> adapter(Class<T> type) {
    return connector.map(made -> made.getAdapter(type));
  }

  void describeAgain() {
    summary =
        connector
            .map(ITerminalConnector::getSettingsSummary)
            .map(TerminalControl::plain)
            .orElse("");
    listener.stateChanged();
  }

  boolean wantsLocalEcho() {
    return connector.filter(made -> state() == State.CONNECTED && made.isLocalEcho()).isPresent();
  }

  /** False if the far end is gone, which the connector reports after the last of its output. */
  boolean write(byte[] bytes) {
    try {
      OutputStream stream = connector.orElseThrow().getTerminalToRemoteStream();
      if (stream != null && bytes.length > 0) {
        stream.write(bytes);
        stream.flush();
      }
      return true;
    } catch (IOException hostGone) {
      return false;
    }
  }

  void resize(int columns, int rows) {
    later(
        () -> {
          tellCellSize();
          connector
              .filter(any -> state() == State.CONNECTED)
              .ifPresent(connected -> connected.setTerminalSize(columns, rows));
        });
  }

  private void tellCellSize() {
    adapter(HostLink.class).ifPresent(link -> link.setCellSize(terminal.screen().cellSize()));
  }

  /** TM Terminal's API has no BREAK, so only Afterglow's own connectors can send one. */
  void sendBreak(boolean disconnect) {
    Optional<HostLink> link = adapter(HostLink.class);
    try {
      if (disconnect) {
        adapter(SerialLine.class).orElseThrow().sendLongDisconnect();
      } else if (link.isEmpty() || !link.get().sendBreak()) {
        listener.warn(TEXTS.get("noBreak"));
      }
    } catch (IOException failure) {
      listener.warn(TEXTS.get("breakFailed", IoErrors.cause(failure)));
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Where there is no modem to hang up, the long BREAK ends the connection. */
  void disconnectLater() {
    later(this::close);
  }

  /** CONNECTED only once the terminal has been set up for the far end. */
  @Override
  public State state() {
    State reported = reportedState();
    return reported == State.CONNECTED && !pluggedIn ? State.CONNECTING : reported;
  }

  private State reportedState() {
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
  public String means() {
    return adapter(HostLink.class).map(HostLink::means).map(TerminalControl::plain).orElse("");
  }

  @Override
  public String message() {
    return control.message();
  }

  @Override
  public Optional<Question> question() {
    return questions.current();
  }

  @Override
  public void answer(Question question, Question.Answer answer) {
    questions.answer(question, answer);
  }

  @Override
  public boolean canPause() {
    return state() == State.CONNECTED && adapter(Pausable.class).isPresent();
  }

  @Override
  public boolean isPaused() {
    return canPause() && adapter(Pausable.class).orElseThrow().isPaused();
  }

  @Override
  public void setPaused(boolean paused) {
    adapter(Pausable.class).ifPresent(replay -> replay.setPaused(paused));
    listener.stateChanged();
  }

  @Override
  public Optional<ProcessHandle> process() {
    return adapter(HostLink.class).flatMap(HostLink::process);
  }

  @Override
  public Optional<SerialControl> serial() {
    return device.serial();
  }

  @Override
  public Transfer send(Transfer.Protocol protocol, List<Path> files) {
    return device.transfers().send(protocol, files);
  }

  @Override
  public Transfer receive(Transfer.Protocol protocol, Path target) {
    return device.transfers().receive(protocol, target);
  }

  @Override
  public int unsent() {
    return device.unsent();
  }

  @Override
  public void dropUnsent() {
    device.dropUnsent();
  }

  @Override
  public void close() {
    control.end(TEXTS.get(state() == State.CONNECTING ? "cancelled" : "disconnected"));
  }
}
