package org.afterglow.ui.terminal.internal;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.TerminalStatus;
import org.afterglow.emulation.screen.Palette;
import org.afterglow.emulation.screen.Row;
import org.afterglow.emulation.screen.ScreenSnapshot;
import org.afterglow.emulation.setup.Appearance;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.hardcopy.TextExport;
import org.afterglow.ui.common.CommandActions;
import org.afterglow.ui.common.FileChooser;
import org.afterglow.ui.common.Menus;
import org.afterglow.ui.terminal.internal.canvas.TerminalCanvas;
import org.afterglow.ui.terminal.internal.connect.ConnectionActions;
import org.afterglow.ui.terminal.internal.console.Console;
import org.afterglow.ui.terminal.internal.keys.Keypad;
import org.afterglow.ui.terminal.internal.keys.SpecialKeys;
import org.afterglow.ui.terminal.internal.selection.FindBar;
import org.afterglow.ui.terminal.internal.selection.Prompts;
import org.afterglow.ui.terminal.internal.selection.TextTransfers;
import org.afterglow.ui.terminal.internal.tabs.TabMenu;
import org.afterglow.ui.terminal.internal.tabs.Tabs;
import org.afterglow.ui.terminal.internal.text.Position;
import org.afterglow.ui.terminal.internal.text.Span;
import org.afterglow.ui.terminal.internal.trace.ShowTraceHandler;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.handlers.IHandlerService;

/** The view's commands, and its tool bar and menus. */
final class TerminalActions {
  private static final String SET_UP = "org.afterglow.ui.setup.setUp";

  private final TerminalCanvas canvas;
  private final Terminal terminal;
  private final ConnectionActions connections;
  private final IAction copy;
  private final Clearing clearing;
  private final IAction undo;
  private final IAction graphics;
  private final IAction spool;
  private final IAction setupKey;
  private final List<IAction> zooms;
  private final MenuManager contextMenu = new MenuManager();

  TerminalActions(
      TerminalView view,
      TerminalCanvas canvas,
      TextTransfers transfers,
      FindBar findBar,
      Prompts prompts,
      ConnectionActions connections,
      Console console) {
    IViewSite site = view.getViewSite();
    this.connections = connections;
    this.canvas = canvas;
    terminal = canvas.terminal();
    CommandActions commands = new CommandActions(site, TerminalView.BUNDLE);
    copy = commands.push("copy", transfers::copy);
    canvas.onSelection(this::enableCopy);
    IAction paste = commands.push("paste", transfers::paste);
    IAction selectAll = commands.push("selectAll", this::selectAll);
    IAction find = commands.push("find", findBar::open);
    IAction selectOutput = commands.push("selectOutput", prompts::selectOutput);
    commands.push("previousPrompt", prompts::previous);
    commands.push("nextPrompt", prompts::next);
    clearing = new Clearing(terminal);
    IAction clear = commands.push("clear", clearing::clear);
    undo = commands.undo(Messages.get("undo.clear"), clearing::undo);
    IAction reset = commands.push("reset", terminal::reset);

    IAction saveScreen =
        commands.push(
            "saveScreen",
            () -> save(canvas.screen().lines().first(), canvas.screen().lines().end()));
    IAction saveAll = commands.push("saveScrollback", () -> save(0, Long.MAX_VALUE));
    IAction keypad = commands.toggle("keypad", new Keypad(canvas)::setShown);
    setupKey = commands.toggle("setupKey", any -> terminal.press(Key.SETUP, Modifiers.NONE));
    IAction setUp = commands.delegate(SET_UP, "setUp");
    IAction open = commands.delegate(NewTerminalHandler.COMMAND, "new");
    graphics = commands.toggle("graphics", terminal::setGraphics);
    spool = commands.push("spool", () -> new SpoolDialog(site.getShell(), terminal).open());
    zooms =
        List.of(
            commands.push("zoomIn", () -> zoom(1)),
            commands.push("zoomOut", () -> zoom(-1)),
            commands.push("zoomReset", () -> zoom(0)));
    commands.push("pageUp", () -> canvas.scrollBy(1 - canvas.screen().rows().size()));
    commands.push("pageDown", () -> canvas.scrollBy(canvas.screen().rows().size() - 1));
    site.getService(IHandlerService.class)
        .activateHandler(SpecialKeys.COMMAND, SpecialKeys.handler(terminal));

    List<IAction> tab = tabActions(view, commands);
    TabMenu.extend(site, canvas.control(), tab);
    MenuManager profiles = new MenuManager(Messages.get("menu.newFromProfile"));
    profiles.add(new ProfileMenu());
    Menus.fill(
        site.getActionBars().getToolBarManager(),
        List.of(List.of(open, connections.connect(), graphics, keypad, find, setUp)));
    Menus.fill(
        site.getActionBars().getMenuManager(),
        List.of(
            tab,
            connections.all(),
            console.actions(),
            zooms,
            List.of(
                saveScreen, saveAll, spool, commands.delegate(ShowTraceHandler.COMMAND, "trace")),
            List.of(clear, undo, reset, setupKey)));
    site.getActionBars().getMenuManager().add(new Separator());
    site.getActionBars().getMenuManager().add(console.serialMenu());
    site.getActionBars().getMenuManager().add(profiles);
    site.getActionBars().getMenuManager().add(connections.recentMenu());
    Menus.fill(
        contextMenu,
        List.of(
            List.of(copy, paste, selectAll, selectOutput, find),
            List.of(saveScreen, saveAll),
            tab,
            List.of(clear, undo, reset, setupKey, setUp)));
    canvas.control().addListener(SWT.Dispose, event -> contextMenu.dispose());
  }

  /** Gives those for the menus. */
  private static List<IAction> tabActions(TerminalView view, CommandActions commands) {
    commands.push("nextTab", () -> Tabs.step(view.getSite(), 1));
    commands.push("previousTab", () -> Tabs.step(view.getSite(), -1));
    commands.push("close", () -> view.getSite().getPage().hideView(view));
    return List.of(
        commands.push("splitRight", () -> view.split(Tabs.Place.RIGHT)),
        commands.push("splitDown", () -> view.split(Tabs.Place.BELOW)),
        commands.push("rename", view::rename));
  }

  Menu contextMenu() {
    return contextMenu.createContextMenu(canvas.control());
  }

  void update(TerminalStatus status) {
    connections.update();
    undo.setEnabled(clearing.canUndo());
    enableCopy();
    graphics.setEnabled(
        status.is(TerminalStatus.Flag.HAS_GRAPHICS) && status.is(TerminalStatus.Flag.HAS_TEXT));
    graphics.setChecked(status.is(TerminalStatus.Flag.GRAPHICS));
    setupKey.setEnabled(terminal.model().specialKeys().contains(Key.SETUP));
    setupKey.setChecked(status.is(TerminalStatus.Flag.SETUP));
    spool.setEnabled(status.is(TerminalStatus.Flag.PRINTED));
    zooms.forEach(zoom -> zoom.setEnabled(terminal.model().isResizable()));
  }

  private void enableCopy() {
    copy.setEnabled(!canvas.selection().isEmpty());
  }

  private void selectAll() {
    ScreenSnapshot screen = terminal.screen();
    long last = screen.lines().end() - 1;
    while (last > screen.lines().first() && screen.lines().row(last).text().isEmpty()) {
      last--;
    }
    canvas.select(
        new Span(
            new Position(screen.oldestLine(), 0), new Position(last, screen.columns()), false));
  }

  /** A step of 0 returns to the saved size. */
  private void zoom(int step) {
    Setting<Integer> setting = Appearance.FONT_SIZE;
    int size =
        step == 0 ? terminal.savedSettings().get(setting) : terminal.settings().get(setting) + step;
    setting
        .type()
        .parse(Integer.toString(size))
        .ifPresent(allowed -> terminal.configure(terminal.settings().with(setting, allowed)));
  }

  /** Writes HTML if the chosen name says so, else plain text. */
  private void save(long from, long to) {
    Palette palette = canvas.screen().palette();
    String title =
        terminal.status().title().isEmpty() ? terminal.model().label() : terminal.status().title();
    List<Row> rows = terminal.lines(from, to).rows();
    FileChooser.toSave(canvas.control().getShell(), Messages.get("save.title"), "terminal.txt")
        .ifPresent(
            file -> {
              boolean html = file.toString().matches("(?is).*\\.html?");
              FileChooser.saveInBackground(
                  file,
                  out ->
                      out.write(
                          (html ? TextExport.html(rows, palette, title) : TextExport.plain(rows))
                              .getBytes(StandardCharsets.UTF_8)));
            });
  }
}
