package org.afterglow.ui.terminal.internal.console;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.afterglow.connection.Connection;
import org.afterglow.connection.SerialControl;
import org.afterglow.connection.Transfer;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.setup.ConnectionSettings;
import org.afterglow.emulation.setup.ConnectionSettings.IncomingLineEnd;
import org.afterglow.ui.common.CommandActions;
import org.afterglow.ui.common.MessageBar;
import org.afterglow.ui.common.UiThread;
import org.afterglow.ui.terminal.internal.canvas.TerminalCanvas;
import org.afterglow.ui.terminal.internal.connect.MainLine;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IViewSite;

/** Puts the console's tools into a terminal view. All but the strip work on any connection. */
public final class Console {
  private final Terminal terminal;
  private final Control screen;
  private final MainLine line;
  private final MessageBar messages;
  private final Runnable refresh;
  private final TransferBar transfers;
  private final SerialStrip strip;
  private final MenuManager serialMenu = new MenuManager(Messages.get("serial.menu"));
  private final Staircase staircase = new Staircase();
  private final IAction send;
  private final IAction receive;
  private final IAction log;
  private final IAction times;
  private Optional<LogFile> logFile = Optional.empty();
  private boolean offeredCure;
  private TransferDialog.Request lastSent =
      new TransferDialog.Request(false, Transfer.Protocol.TEXT, List.of());
  private TransferDialog.Request lastReceived =
      new TransferDialog.Request(true, Transfer.Protocol.YMODEM, List.of());
  private LogDialog.Request lastLog =
      new LogDialog.Request(Path.of(System.getProperty("user.home"), "terminal.log"), true, true);

  /** Adds its bars below the view's controls so far. Any thread may run {@code refresh}. */
  public Console(
      IViewSite site, TerminalCanvas canvas, MainLine line, MessageBar messages, Runnable refresh) {
    this.line = line;
    this.messages = messages;
    this.refresh = refresh;
    terminal = canvas.terminal();
    screen = canvas.control();
    transfers = new TransferBar(screen.getParent(), messages, refresh);
    strip = new SerialStrip(screen.getParent(), screen);
    CommandActions commands = new CommandActions(site, site.getPluginId());
    send = commands.push("sendFile", () -> askForTransfer(lastSent));
    receive = commands.push("receiveFile", () -> askForTransfer(lastReceived));
    log = commands.toggle("log", this::setLogging);
    times =
        commands.toggle(
            "timeStamps", on -> OwnSettings.change(terminal, ConnectionSettings.LINE_TIMES, on));
    serialMenu.setRemoveAllWhenShown(true);
    serialMenu.addMenuListener(menu -> serialMenus().ifPresent(menus -> menus.fillAll(menu)));
    serialMenu.setVisible(false);
    line.watchRawLine(staircase::watch);
    screen.addListener(SWT.Dispose, event -> stopLogging());
  }

  public List<IAction> actions() {
    return List.of(send, receive, log, times);
  }

  /** What the strip offers, for the view's menu. */
  public MenuManager serialMenu() {
    return serialMenu;
  }

  /** What closing the view would cut off. */
  public List<String> unfinished() {
    List<String> work = new ArrayList<>();
    if (transfers.isTransferring()) {
      work.add(Messages.get("busy.transfer"));
    }
    if (isLogging()) {
      work.add(Messages.get("busy.log"));
    }
    return work;
  }

  /** The connection's words for the status strip, with the log's. */
  public String describe(String connection) {
    return isLogging() ? Messages.get("state.logging", connection) : connection;
  }

  private Optional<Connection> connected() {
    return line.connection().filter(open -> open.state() == Connection.State.CONNECTED);
  }

  private Optional<SerialMenus> serialMenus() {
    return connected()
        .flatMap(Connection::serial)
        .map(port -> new SerialMenus(port, terminal, screen.getShell()));
  }

  /** Call it once a frame. */
  public void update() {
    transfers.update(connected());
    Optional<SerialMenus> serial = serialMenus();
    strip.update(serial);
    Optional<SerialControl> port = serial.map(SerialMenus::port);
    port.ifPresent(line::rememberFormat);
    if (serialMenu.isVisible() != serial.isPresent()) {
      serialMenu.setVisible(serial.isPresent());
      serialMenu.getParent().update(true);
    }
    send.setEnabled(connected().isPresent() && !transfers.isTransferring());
    receive.setEnabled(send.isEnabled());
    log.setChecked(isLogging());
    times.setChecked(terminal.settings().get(ConnectionSettings.LINE_TIMES));
    if (staircase.isSeen() && !offeredCure) {
      offeredCure = true;
      offerCure();
    }
  }

  private void offerCure() {
    if (terminal.settings().get(ConnectionSettings.LINE_RECEIVE) == IncomingLineEnd.CRLF) {
      messages.show(
          ConnectionSettings.LINE_RECEIVE.key(),
          Messages.get("staircase"),
          new MessageBar.Offer(
              Messages.get("staircase.cure"),
              () ->
                  OwnSettings.change(
                      terminal, ConnectionSettings.LINE_RECEIVE, IncomingLineEnd.LF)));
    }
  }

  private void askForTransfer(TransferDialog.Request last) {
    new TransferDialog(screen.getShell(), last, this::start).open();
  }

  private void start(TransferDialog.Request request) {
    Connection connection = line.connection().orElseThrow();
    if (request.receiving()) {
      lastReceived = request;
      transfers.follow(connection.receive(request.protocol(), request.paths().get(0)), true);
    } else {
      lastSent = request;
      transfers.follow(connection.send(request.protocol(), request.paths()), false);
    }
  }

  private boolean isLogging() {
    return logFile.filter(file -> file.sink().isOpen()).isPresent();
  }

  /** Starting asks for a file. A log goes on across reconnections. */
  private void setLogging(boolean on) {
    stopLogging();
    if (on) {
      new LogDialog(screen.getShell(), lastLog, this::startLogging).open();
    }
    refresh.run();
  }

  private void startLogging(LogDialog.Request request) {
    lastLog = request;
    LogFile file = LogFile.open(request, problem -> UiThread.post(screen, () -> failed(problem)));
    logFile = Optional.of(file);
    terminal.logTo(Optional.of(file));
  }

  private void failed(String problem) {
    if (!isLogging()) {
      stopLogging();
    }
    messages.show("log", Messages.get("log.failed", problem));
  }

  private void stopLogging() {
    terminal.logTo(Optional.empty());
    logFile.ifPresent(file -> file.sink().close());
    logFile = Optional.empty();
  }
}
