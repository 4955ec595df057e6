package org.afterglow.ui.terminal.internal.connect;

import java.util.List;
import java.util.Optional;
import org.afterglow.connection.Connection;
import org.afterglow.connection.Endpoint;
import org.afterglow.connection.Question;
import org.afterglow.emulation.Clock;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.Terminal;
import org.afterglow.support.address.Scheme;
import org.afterglow.ui.common.MessageBar;

/**
 * One port's connection in the view: tells how it stands, asks its questions, and starts it again.
 */
abstract class Link implements Connection.Listener {
  /** A message, and the one thing that the user can do about it. */
  record Advice(String text, String label, Runnable action) {}

  /** A connection that is made sooner than this needs no message. */
  private static final int QUIET_MILLIS = 700;

  private final Terminal terminal;
  private final Port port;
  private final Notices notices;
  private Optional<Connection> connection = Optional.empty();
  private Optional<QuestionForm> form = Optional.empty();
  private Scheme scheme = Scheme.LOCAL;
  private long quietUntil;
  private List<String> told = List.of();

  Link(Terminal terminal, Port port, Notices notices) {
    this.terminal = terminal;
    this.port = port;
    this.notices = notices;
  }

  /** Connects, in place of any connection that is open. */
  public abstract void start();

  final void open(Scheme kind, Endpoint endpoint) {
    disconnect();
    scheme = kind;
    tell(Optional.empty());
    quietUntil = Clock.SYSTEM.millis() + QUIET_MILLIS;
    connection = Optional.of(Connection.open(terminal, port, endpoint, notices.shell(), this));
    notices.changed();
  }

  public final void disconnect() {
    connection.ifPresent(Connection::close);
  }

  /** Disconnects without a word, for good. */
  final void remove() {
    disconnect();
    connection = Optional.empty();
    update();
  }

  public final Optional<Connection> connection() {
    return connection;
  }

  /** Brings the bar and the question up to date. */
  public final void update() {
    Optional<Question> question = connection.flatMap(Connection::question);
    // Two questions in a row may read the same, so identity tells them apart.
    if (form.isPresent()
        ? question.filter(asked -> asked == form.get().question()).isEmpty()
        : question.isPresent()) {
      form.ifPresent(notices::withdraw);
      form =
          question.map(
              asked ->
                  notices.ask(
                      asked,
                      answer -> connection.orElseThrow().answer(asked, answer),
                      this::disconnect));
    }
    tell(advice());
  }

  Optional<Advice> advice() {
    return connection.flatMap(
        open ->
            switch (open.state()) {
              case CONNECTING -> whileConnecting(open);
              case CONNECTED -> whileReplaying(open);
              case CLOSED ->
                  Optional.of(
                      new Advice(
                          open.message().isEmpty() ? Messages.get("link.ended") : open.message(),
                          againLabel(),
                          this::start));
            });
  }

  private Optional<Advice> whileConnecting(Connection open) {
    long quiet = quietUntil - Clock.SYSTEM.millis();
    if (open.message().isEmpty() && (form.isPresent() || scheme == Scheme.LOCAL)) {
      return Optional.empty();
    } else if (open.message().isEmpty() && quiet > 0) {
      notices.changedAfter((int) quiet + 1);
      return Optional.empty();
    }
    return Optional.of(
        new Advice(
            open.message().isEmpty()
                ? Messages.get("link.connecting", open.summary())
                : open.message(),
            Messages.get("link.cancel"),
            this::disconnect));
  }

  private static Optional<Advice> whileReplaying(Connection open) {
    boolean paused = open.isPaused();
    return open.canPause()
        ? Optional.of(
            new Advice(
                Messages.get(paused ? "link.paused" : "link.playing", open.summary()),
                Messages.get(paused ? "link.resume" : "link.pause"),
                () -> open.setPaused(!paused)))
        : Optional.empty();
  }

  final String againLabel() {
    return switch (scheme) {
      case LOCAL -> Messages.get("link.startAgain");
      case REPLAY -> Messages.get("link.playAgain");
      default -> Messages.get("link.reconnect");
    };
  }

  /** A message is shown once, so that it stays away when the user dismisses it. */
  private void tell(Optional<Advice> advice) {
    List<String> words = advice.map(next -> List.of(next.text(), next.label())).orElse(List.of());
    if (!words.equals(told)) {
      told = words;
      notices.messages().remove(port.name());
      advice.ifPresent(
          next ->
              notices
                  .messages()
                  .show(
                      port.name(),
                      onPort(next.text()),
                      new MessageBar.Offer(next.label(), next.action())));
    }
  }

  private String onPort(String text) {
    return port == Port.HOST ? text : Messages.get("link.onPort", port.label(), text);
  }

  @Override
  public final void stateChanged() {
    notices.changed();
  }

  @Override
  public final void warn(String message) {
    notices.warn(onPort(message));
  }
}
