package org.afterglow.connection.internal;

import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.afterglow.connection.Connection;
import org.afterglow.connection.Question;
import org.afterglow.connection.internal.spi.Operator;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.setup.ConnectionSettings;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.tm.internal.terminal.control.ITerminalListener3;
import org.eclipse.tm.internal.terminal.provisional.api.ITerminalControl;
import org.eclipse.tm.internal.terminal.provisional.api.TerminalState;

/**
 * Afterglow's {@link ITerminalControl}. Bytes go straight to the terminal, on the connector's
 * thread.
 */
@NonNullByDefault({})
final class TerminalControl implements ITerminalControl, Operator {
  private static final int MAX_TEXT = 2000;
  private static final int MAX_LINES = 12;
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}&&[^\n]]");

  private final Terminal terminal;
  private final PortDevice device;
  private final Questions questions;
  private final Connection.Listener listener;
  private final Shell shell;
  private final Runnable stateChanged;
  private final AtomicReference<TerminalState> state =
      new AtomicReference<>(TerminalState.CONNECTING);
  private volatile String message = "";
  private volatile Optional<String> ourReason = Optional.empty();

  private final OutputStream toTerminal =
      new OutputStream() {
        @Override
        public void write(int code) {
          write(new byte[] {(byte) code}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
          if (getState() != TerminalState.CLOSED) {
            device.receive(bytes, offset, length);
          }
        }
      };

  TerminalControl(
      Terminal terminal,
      Shell shell,
      PortDevice device,
      Questions questions,
      Connection.Listener listener,
      Runnable stateChanged) {
    this.terminal = terminal;
    this.device = device;
    this.questions = questions;
    this.listener = listener;
    this.shell = shell;
    this.stateChanged = stateChanged;
  }

  /** A connector's text may come from its host, so it is cut short and loses its controls. */
  static String plain(String text) {
    String printable =
        UNPRINTABLE.matcher(Objects.toString(text, "").replace('\t', ' ')).replaceAll("").strip();
    String cut = printable.lines().limit(MAX_LINES).collect(Collectors.joining("\n"));
    return cut.length() > MAX_TEXT ? cut.substring(0, MAX_TEXT) + "…" : cut;
  }

  String message() {
    return ourReason.orElse(message);
  }

  /** Closes from this side. What the connector says of that is only a consequence. */
  void end(String reason) {
    if (getState() != TerminalState.CLOSED) {
      ourReason = Optional.of(plain(reason));
      setState(TerminalState.CLOSED);
    }
  }

  @Override
  public void warn(@NonNull String text) {
    listener.warn(plain(text));
  }

  @Override
  public @NonNull Optional<Question.@NonNull Answer> ask(@NonNull Question question) {
    device.unplug();
    return questions.ask(
        new Question(
            plain(question.text()),
            question.fields().stream()
                .map(field -> new Question.Field(plain(field.label()), field.secret()))
                .toList(),
            question.choices(),
            question.offersToRemember()));
  }

  @Override
  public boolean sendsCrLf() {
    return terminal.settings().get(ConnectionSettings.LINE_SEND) == ConnectionSettings.LineEnd.CRLF;
  }

  @Override
  public TerminalState getState() {
    return state.get();
  }

  /** Connectors report CLOSED more than once, and from any thread; only the first time counts. */
  @Override
  public void setState(TerminalState next) {
    TerminalState previous = state.getAndUpdate(now -> now == TerminalState.CLOSED ? now : next);
    if (previous != next && previous != TerminalState.CLOSED) {
      if (next == TerminalState.CONNECTED) {
        message = ""; // It told of the wait.
      }
      stateChanged.run();
    }
  }

  @Override
  public OutputStream getRemoteToTerminalOutputStream() {
    return toTerminal;
  }

  /** Connectors report failures this way too, and those must leave the screen alone. */
  @Override
  public void displayTextInTerminal(String text) {
    if (getState() == TerminalState.CONNECTED) {
      byte[] line = ("\r\n" + text + "\r\n").getBytes(getCharset());
      device.show(line, 0, line.length);
    } else {
      setMsg(text);
    }
  }

  @Override
  public void setMsg(String text) {
    message = plain(text);
    listener.stateChanged();
  }

  @Override
  public Shell getShell() {
    return shell;
  }

  @Override
  public Charset getCharset() {
    return terminal.model().charset();
  }

  @Deprecated
  @Override
  public String getEncoding() {
    return getCharset().name();
  }

  @Override
  public boolean isVT100LineWrapping() {
    return true;
  }

  @Override
  public boolean isConnectOnEnterIfClosed() {
    return false;
  }

  // The rest configure TM Terminal's own widget. Here the model and the view decide these things.

  @Override
  public void setupTerminal(Composite parent) {}

  @Override
  public void setCharset(Charset charset) {}

  @Deprecated
  @Override
  public void setEncoding(String encoding) {}

  @Deprecated
  @Override
  public void setTerminalTitle(String title) {}

  @Override
  public void setTerminalTitle(String title, ITerminalListener3.TerminalTitleRequestor requestor) {}

  @Override
  public void setConnectOnEnterIfClosed(boolean on) {}

  @Override
  public void setVT100LineWrapping(boolean on) {}
}
