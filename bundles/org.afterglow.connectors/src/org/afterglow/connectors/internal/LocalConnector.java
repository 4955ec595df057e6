package org.afterglow.connectors.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.Optional;
import org.afterglow.connection.internal.spi.HostLink;
import org.afterglow.connection.internal.spi.Operator;
import org.afterglow.emulation.screen.CellSize;
import org.afterglow.support.platform.OperatingSystem;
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
  private volatile LocalProgram program = new LocalProgram(new NullSettingsStore());
  private volatile Optional<PtyProgram> process = Optional.empty();
  private volatile CellSize cell = CellSize.STANDARD;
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
      Terminfo.mend(environment);
      PtyProgram started = program.start(environment, cell);
      if (!OperatingSystem.CURRENT.isWindows()
          && Terminfo.isMissing(environment)
          && control instanceof Operator operator) {
        operator.warn(Messages.get("noTerminfo", environment.get("TERM")));
      }
      process = Optional.of(started);
      if (disconnected) {
        started.close();
      }
      control.setState(TerminalState.CONNECTED);
      int status = started.relay(control.getRemoteToTerminalOutputStream());
      control.setMsg(Messages.get("ended", program.name(), status));
    } catch (IOException failure) {
      control.setMsg(Messages.get("cannotStart", program.name(), failure.getMessage()));
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    } finally {
      process = Optional.empty();
      control.setState(TerminalState.CLOSED);
    }
  }

  @Override
  public @Nullable OutputStream getTerminalToRemoteStream() {
    Optional<PtyProgram> running = process;
    return running.isEmpty() ? null : running.get().input();
  }

  @Override
  public void setTerminalSize(int columns, int rows) {
    Operator operator = fControl instanceof Operator present ? present : Operator.ABSENT;
    process.ifPresent(running -> running.resize(columns, rows, cell, operator));
  }

  @Override
  public void setCellSize(CellSize size) {
    cell = size;
  }

  @Override
  public boolean isUnixLogin() {
    return true;
  }

  @Override
  public Optional<ProcessHandle> process() {
    return process.flatMap(PtyProgram::handle);
  }

  @Override
  protected void doDisconnect() {
    disconnected = true;
    process.ifPresent(PtyProgram::close);
  }
}
