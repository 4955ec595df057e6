package org.afterglow.ui.terminal.internal.connect;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.afterglow.connection.Connection;
import org.afterglow.connection.Connectors;
import org.afterglow.connection.SerialControl;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.Terminal;
import org.afterglow.support.address.Address;
import org.afterglow.support.address.Scheme;
import org.afterglow.support.files.UserPaths;
import org.afterglow.ui.common.FileChooser;

/** The terminal's connection to its host, and the recording of it. */
public final class MainLine extends Link {
  /** Sees a host's bytes, on the connection's thread. */
  @FunctionalInterface
  public interface Watcher {
    void watch(byte[] bytes, int offset, int length);
  }

  private final Terminal terminal;
  private final Notices notices;
  private volatile Launch launch;
  private volatile Watcher rawWatcher = (bytes, offset, length) -> {};
  private volatile boolean isRaw;
  private List<Object> portFormat = List.of();
  private String startedTerm = "";
  private boolean waitsForUser;
  private volatile boolean hasLeftovers;
  private volatile Optional<FileSink> recording = Optional.empty();

  /** A view that the workbench restores waits for its user, and calls no host on its own. */
  public MainLine(Terminal terminal, Launch launch, boolean waitsForUser, Notices notices) {
    super(terminal, Port.HOST, notices);
    this.terminal = terminal;
    this.launch = launch;
    this.waitsForUser = waitsForUser;
    this.notices = notices;
    if (!launch.recording().isEmpty()) {
      record(Path.of(launch.recording()));
    }
  }

  public Launch launch() {
    return launch;
  }

  /** Takes another launch, unless it has started already. */
  public boolean redirect(Launch other) {
    boolean unstarted = connection().isEmpty() && !waitsForUser;
    if (unstarted) {
      launch = other;
    }
    return unstarted;
  }

  public void startUnlessWaiting() {
    if (waitsForUser) {
      notices.changed();
    } else {
      start();
    }
  }

  @Override
  public void start() {
    disconnect();
    waitsForUser = false;
    Address address = launch.address(terminal.settings());
    if (address.scheme() == Scheme.LOCAL) {
      clearLeftovers(); // The program looks at the screen's size as it starts.
    }
    isRaw = address.scheme() == Scheme.SERIAL || address.scheme() == Scheme.TCP;
    portFormat = List.of();
    startedTerm = Connectors.term(terminal);
    open(address.scheme(), launch.endpoint(address));
  }

  private void clearLeftovers() {
    if (hasLeftovers) {
      hasLeftovers = false;
      terminal.prepareForNewHost();
    }
  }

  @Override
  public void established() {
    clearLeftovers();
    hasLeftovers = true;
  }

  @Override
  public void received(byte[] bytes, int offset, int length) {
    recording.ifPresent(file -> file.write(Arrays.copyOfRange(bytes, offset, offset + length)));
    if (isRaw) {
      rawWatcher.watch(bytes, offset, length);
    }
  }

  /** For a serial port or raw TCP, where no system stands between a device and the terminal. */
  public void watchRawLine(Watcher watcher) {
    rawWatcher = watcher;
  }

  /** Puts a change to the open port into the address, so that Reconnect does not undo it. */
  public void rememberFormat(SerialControl port) {
    List<Object> now = List.of(port.format(), port.usesRtsCts());
    if (!portFormat.isEmpty() && !portFormat.equals(now)) {
      launch = launch.withFormat(terminal.settings(), port.format(), port.usesRtsCts());
    }
    portFormat = now;
  }

  /** Present if the host is a program on this machine. Any thread may call it. */
  public Optional<String> startFolder() {
    return Optional.of(launch.address(terminal.settings()))
        .filter(address -> address.scheme() == Scheme.LOCAL)
        .map(address -> address.get("folder"));
  }

  @Override
  Optional<Advice> advice() {
    if (waitsForUser) {
      return Optional.of(
          new Advice(
              Messages.get("link.idle", launch.address(terminal.settings())),
              Messages.get("link.reconnect"),
              this::start));
    }
    String term = Connectors.term(terminal);
    boolean stale = is(Connection.State.CONNECTED) && !startedTerm.equals(term) && passesTerm();
    return stale
        ? Optional.of(
            new Advice(
                Messages.get("link.staleTerm", startedTerm, term), againLabel(), this::start))
        : super.advice();
  }

  private boolean passesTerm() {
    return EnumSet.of(Scheme.LOCAL, Scheme.SSH, Scheme.TELNET)
        .contains(launch.address(terminal.settings()).scheme());
  }

  private boolean is(Connection.State state) {
    return connection().filter(open -> open.state() == state).isPresent();
  }

  public boolean isOver() {
    return waitsForUser || is(Connection.State.CLOSED);
  }

  public String name() {
    return connection().map(Connection::summary).orElse("");
  }

  public String summary() {
    String state =
        connection()
            .map(
                open ->
                    Messages.get(
                        "state." + open.state().name().toLowerCase(Locale.ROOT), open.summary()))
            .orElse("");
    String means = connection().map(Connection::means).orElse("");
    state = means.isEmpty() ? state : Messages.get("state.means", state, means);
    return isRecording() ? Messages.get("state.recording", state) : state;
  }

  public boolean canPause() {
    return connection().filter(Connection::canPause).isPresent();
  }

  public boolean isPaused() {
    return connection().filter(Connection::isPaused).isPresent();
  }

  public void setPaused(boolean paused) {
    connection().ifPresent(open -> open.setPaused(paused));
  }

  public boolean isRecording() {
    return recording.filter(FileSink::isOpen).isPresent();
  }

  /** Starting asks for a file. A recording goes on across reconnections. */
  public void setRecording(boolean on) {
    recording.ifPresent(FileSink::close);
    if (on) {
      FileChooser.toSave(notices.shell(), Messages.get("record.title"), "session.log")
          .ifPresent(this::record);
    }
    notices.changed();
  }

  private void record(Path file) {
    if (isReplayed(file)) {
      notices.warn(Messages.get("record.isReplayed", file));
      return;
    }
    recording =
        Optional.of(
            FileSink.replacing(
                file,
                problem -> {
                  notices.warn(Messages.get("record.failed", problem));
                  notices.changed();
                }));
  }

  private boolean isReplayed(Path file) {
    Address address = launch.address(terminal.settings());
    try {
      return address.scheme() == Scheme.REPLAY
          && Files.isSameFile(file, UserPaths.of(address.get("file")));
    } catch (IOException oneIsMissing) {
      return false;
    }
  }

  public void close() {
    disconnect();
    recording.ifPresent(FileSink::close);
  }
}
