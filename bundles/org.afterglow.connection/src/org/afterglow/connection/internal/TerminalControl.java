package org.afterglow.connection.internal;

import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.afterglow.emulation.Terminal;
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
final class TerminalControl implements ITerminalControl {
  private final Terminal terminal;
  private final Shell shell;
  private final Runnable stateChanged;
  private final AtomicReference<TerminalState> state =
      new AtomicReference<>(TerminalState.CONNECTING);
  private volatile String message = "";

  private final OutputStream toTerminal =
      new OutputStream() {
        @Override
        public void write(int code) {
          write(new byte[] {(byte) code}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
          if (getState() != TerminalState.CLOSED) {
            terminal.receive(bytes, offset, length);
          }
        }
      };

  TerminalControl(Terminal terminal, Shell shell, Runnable stateChanged) {
    this.terminal = terminal;
    this.shell = shell;
    this.stateChanged = stateChanged;
  }

  String message() {
    return message;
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
      stateChanged.run();
    }
  }

  @Override
  public OutputStream getRemoteToTerminalOutputStream() {
    return toTerminal;
  }

  @Override
  public void displayTextInTerminal(String text) {
    byte[] line = ("\r\n" + text + "\r\n").getBytes(getCharset());
    terminal.receive(line, 0, line.length);
  }

  @Override
  public void setMsg(String text) {
    message = Objects.toString(text, "");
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
