package org.afterglow.ui.terminal.internal;

import java.util.Locale;
import java.util.Optional;
import org.afterglow.connection.Connection;
import org.afterglow.emulation.Terminal;
import org.afterglow.ui.common.MessageBar;
import org.afterglow.ui.common.UiThread;
import org.eclipse.swt.widgets.Control;

/** The terminal's connection: starts it, tells the user when it ends, and starts it again. */
final class Session implements Connection.Listener {
  private static final String TOPIC = "connection";

  private final Terminal terminal;
  private final Launch launch;
  private final MessageBar messages;
  private final Control owner;
  private final Runnable changed;
  private Optional<Connection> connection = Optional.empty();
  private String startedTerm = "";
  private String told = "";

  Session(Terminal terminal, Launch launch, MessageBar messages, Control owner, Runnable changed) {
    this.terminal = terminal;
    this.launch = launch;
    this.messages = messages;
    this.owner = owner;
    this.changed = changed;
  }

  void start() {
    if (connection.isPresent()) {
      close();
      terminal.prepareForNewHost();
    }
    startedTerm = terminal.model().terminfoName();
    connection =
        Optional.of(
            Connection.open(
                terminal, launch.endpoint(terminal.settings()), owner.getShell(), this));
    changed.run();
  }

  void close() {
    connection.ifPresent(Connection::close);
  }

  boolean isOver() {
    return connection.filter(open -> open.state() == Connection.State.CLOSED).isPresent();
  }

  String name() {
    return connection.map(Connection::summary).orElse("");
  }

  String summary() {
    return connection
        .map(
            open ->
                Messages.get(
                    "connection." + open.state().name().toLowerCase(Locale.ROOT), open.summary()))
        .orElse("");
  }

  /** Shows why the connection ended, or that the program still believes in another model. */
  void update() {
    String message = "";
    if (isOver()) {
      message =
          connection.get().message().isEmpty()
              ? Messages.get("connection.ended")
              : connection.get().message();
    } else if (connection.isPresent() && !startedTerm.equals(terminal.model().terminfoName())) {
      message = Messages.get("connection.staleTerm", startedTerm, terminal.model().terminfoName());
    }
    if (!message.equals(told)) {
      told = message;
      messages.remove(TOPIC);
      if (!message.isEmpty()) {
        messages.show(
            TOPIC,
            message,
            new MessageBar.Offer(Messages.get("connection.startAgain"), this::startAgain));
      }
    }
  }

  private void startAgain() {
    told = "";
    start();
  }

  @Override
  public void stateChanged() {
    changed.run();
  }

  @Override
  public void warn(String message) {
    UiThread.post(owner, () -> messages.show(message, message));
  }
}
