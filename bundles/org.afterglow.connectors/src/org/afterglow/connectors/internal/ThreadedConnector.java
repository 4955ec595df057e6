package org.afterglow.connectors.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.afterglow.connection.internal.spi.HostLink;
import org.afterglow.support.address.Parameter;
import org.afterglow.support.address.Scheme;
import org.eclipse.core.runtime.ISafeRunnable;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.tm.internal.terminal.provisional.api.ISettingsStore;
import org.eclipse.tm.internal.terminal.provisional.api.ITerminalControl;
import org.eclipse.tm.internal.terminal.provisional.api.TerminalState;
import org.eclipse.tm.internal.terminal.provisional.api.provider.TerminalConnectorImpl;

/**
 * A connector that connects and reads on a thread of its own. Its settings are the parameters of
 * its {@link Scheme}, with {@code term} and the first {@code columns} and {@code rows}.
 */
public abstract class ThreadedConnector extends TerminalConnectorImpl implements HostLink {
  private static final List<String> TERMINAL_SETTINGS = List.of("term", "columns", "rows");

  private final Scheme scheme;
  private final Map<String, String> settings = new ConcurrentHashMap<>();
  private volatile Optional<Call> call = Optional.empty();

  protected ThreadedConnector(Scheme scheme) {
    this.scheme = scheme;
  }

  /** Connects, and passes on the host's output to its end. Gives the closing message. */
  protected abstract String run(Call current) throws IOException, InterruptedException;

  protected final Optional<String> setting(String name) {
    return Optional.ofNullable(settings.get(name)).filter(value -> !value.isEmpty());
  }

  protected final int number(String name, int fallback) {
    return setting(name).map(Integer::valueOf).orElse(fallback);
  }

  protected final String term() {
    return setting("term").orElse("xterm");
  }

  protected final Optional<Call> call() {
    return call;
  }

  /** The closing message after a failure. */
  protected String explain(IOException failure, boolean wasAnswered) {
    return Messages.get(
        wasAnswered ? "lost" : "cannotConnect", getSettingsSummary(), Network.cause(failure));
  }

  @Override
  @NonNullByDefault({})
  public final void load(ISettingsStore store) {
    Stream.concat(scheme.parameters().stream().map(Parameter::name), TERMINAL_SETTINGS.stream())
        .forEach(name -> settings.put(name, store.get(name, "")));
  }

  @Override
  @NonNullByDefault({})
  public final void save(ISettingsStore store) {
    settings.forEach(store::put);
  }

  @Override
  @NonNullByDefault({})
  public final void connect(ITerminalControl control) {
    super.connect(control);
    Call current = new Call(control);
    call = Optional.of(current);
    control.setState(TerminalState.CONNECTING);
    ISafeRunnable reading =
        new ISafeRunnable() {
          @Override
          public void run() throws InterruptedException {
            try {
              control.setMsg(ThreadedConnector.this.run(current));
            } catch (IOException failure) {
              control.setMsg(explain(failure, current.wasAnswered()));
            } catch (OutOfMemoryError full) {
              control.setMsg(Messages.get("outOfMemory"));
            }
          }

          @Override
          public void handleException(Throwable fault) {
            control.setMsg(Messages.get("failed", fault));
          }
        };
    Thread reader =
        new Thread(
            () -> {
              SafeRunner.run(reading);
              control.setState(TerminalState.CLOSED);
              current.hangUp();
            },
            "Afterglow " + scheme.id() + " reader");
    reader.setDaemon(true);
    reader.start();
  }

  @Override
  public final OutputStream getTerminalToRemoteStream() {
    return call.map(Call::toHost).orElseGet(OutputStream::nullOutputStream);
  }

  @Override
  protected final void doDisconnect() {
    call.ifPresent(Call::hangUp);
  }
}
