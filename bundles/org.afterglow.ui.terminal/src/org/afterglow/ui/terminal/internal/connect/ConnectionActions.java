package org.afterglow.ui.terminal.internal.connect;

import java.util.List;
import org.afterglow.ui.common.CommandActions;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.ui.IViewSite;

/** The view's commands that act on its connections. */
public final class ConnectionActions {
  static final String CONNECT_COMMAND = "org.afterglow.ui.terminal.connect";

  private final MainLine line;
  private final SidePorts sidePorts;
  private final IAction connect;
  private final IAction restart;
  private final IAction disconnect;
  private final IAction record;
  private final IAction pause;
  private final IAction ports;

  public ConnectionActions(IViewSite site, MainLine line, SidePorts sidePorts) {
    this.line = line;
    this.sidePorts = sidePorts;
    CommandActions commands = new CommandActions(site, site.getPluginId());
    connect = commands.delegate(CONNECT_COMMAND, "connect");
    restart = commands.push("restart", line::start);
    disconnect = commands.push("disconnect", line::disconnect);
    record = commands.toggle("record", line::setRecording);
    pause = commands.toggle("pause", line::setPaused);
    ports = commands.push("ports", sidePorts::edit);
  }

  public IAction connect() {
    return connect;
  }

  public List<IAction> all() {
    return List.of(restart, disconnect, record, pause, ports);
  }

  public MenuManager recentMenu() {
    MenuManager menu = new MenuManager(Messages.get("recent.menu"));
    menu.add(new RecentMenu());
    return menu;
  }

  public void update() {
    disconnect.setEnabled(!line.isOver());
    record.setChecked(line.isRecording());
    pause.setEnabled(line.canPause());
    pause.setChecked(line.isPaused());
    ports.setEnabled(!sidePorts.ports().isEmpty());
  }
}
