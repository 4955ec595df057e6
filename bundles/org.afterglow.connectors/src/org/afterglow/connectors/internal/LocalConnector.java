package org.afterglow.connectors.internal;

import com.pty4j.PtyProcess;
import com.pty4j.WinSize;
import com.pty4j.unix.UnixPtyProcess;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.afterglow.connection.internal.spi.HostLink;
import org.afterglow.connection.internal.spi.Operator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.tm.internal.terminal.provisional.api.ISettingsStore;
import org.eclipse.tm.internal.terminal.provisional.api.ITerminalControl;
import org.eclipse.tm.internal.terminal.provisional.api.NullSettingsStore;
import org.eclipse.tm.internal.terminal.provisional.api.TerminalState;
import org.eclipse.tm.internal.terminal.provisional.api.provider.TerminalConnectorImpl;

/**
 * Runs a program on a pseudo-terminal. Its settings are {@code argument.0} and so on, or a {@code
 * command} line for the shell; {@code folder}; {@code environment}; {@code term}; and the first
 * {@code columns} and {@code rows}. The exit status comes as the control's message.
 */
public final class LocalConnector extends TerminalConnectorImpl implements HostLink {
  private static final int GRACE_SECONDS = 2;

  private volatile LocalProgram program = new LocalProgram(new NullSettingsStore());
  private volatile @Nullable PtyProcess process;
  private volatile boolean disconnected;

  @Override
  @NonNullByDefault({})
  public void load(ISettingsStore store) {
    program = new LocalProgram(store);
  }

  @Override
  @NonNullByDefault({})
  public void save(ISettingsStore store) {
    program.save(store);
  }

  @Override
  public String getSettingsSummary() {
    return program.name();
  }

  @Override
  @NonNullByDefault({})
  public void connect(ITerminalControl control) {
    super.connect(control);
    disconnected = false;
    control.setState(TerminalState.CONNECTING);
    Thread reader = new Thread(() -> run(control), "Afterglow local reader");
    reader.setDaemon(true);
    reader.start();
  }

  private void run(ITerminalControl control) {
    try {
      Map<String, String> environment = program.environment(control.getCharset());
      PtyProcess started = program.start(environment);
      if (!LocalProgram.WINDOWS
          && Terminfo.isMissing(environment)
          && control instanceof Operator operator) {
        operator.warn(Messages.get("noTerminfo", environment.get("TERM")));
      }
      process = started;
      if (disconnected) {
        end(started);
      }
      relay(started, control);
      control.setMsg(Messages.get("ended", program.name(), started.waitFor()));
    } catch (IOException failure) {
      control.setMsg(Messages.get("cannotStart", program.name(), failure.getMessage()));
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    } finally {
      process = null;
      control.setState(TerminalState.CLOSED);
    }
  }

  private static void relay(PtyProcess started, ITerminalControl control) throws IOException {
    try (InputStream fromProgram = LinuxPtyInput.of(started);
        OutputStream toProgram = started.getOutputStream()) {
      int early = LocalProgram.WINDOWS ? 0 : fromProgram.read();
      while (early > 0) {
        control.getRemoteToTerminalOutputStream().write(early);
        early = fromProgram.read();
      }
      control.setState(TerminalState.CONNECTED);
      fromProgram.transferTo(control.getRemoteToTerminalOutputStream());
      // A program may close its terminal and run on; closing this side now would hang it up.
      started.onExit().join();
    }
  }

  @Override
  public @Nullable OutputStream getTerminalToRemoteStream() {
    PtyProcess running = process;
    return running == null ? null : running.getOutputStream();
  }

  @Override
  public void setTerminalSize(int columns, int rows) {
    PtyProcess running = process;
    try {
      if (running != null) {
        running.setWinSize(new WinSize(columns, rows));
      }
    } catch (IllegalStateException failure) {
      if (running != null && running.isAlive()) {
        throw failure;
      }
    }
  }

  @Override
  public boolean isUnixLogin() {
    return true;
  }

  @Override
  public Optional<ProcessHandle> process() {
    PtyProcess running = process;
    return running == null ? Optional.empty() : ProcessHandle.of(running.pid());
  }

  @Override
  protected void doDisconnect() {
    disconnected = true;
    PtyProcess running = process;
    if (running != null) {
      end(running);
    }
  }

  /** Hangs up, as a terminal does, and kills a program that takes no notice. */
  private static void end(PtyProcess running) {
    if (running instanceof UnixPtyProcess unix && unix.isAlive()) {
      unix.hangup();
    } else if (running.isAlive()) {
      running.destroy();
    }
    try {
      if (!running.waitFor(GRACE_SECONDS, TimeUnit.SECONDS)) {
        running.destroyForcibly();
      }
    } catch (InterruptedException interrupted) {
      running.destroyForcibly();
      Thread.currentThread().interrupt();
    }
  }
}
