package org.afterglow.ui.terminal.internal.trace;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.afterglow.emulation.trace.TraceEntry;
import org.afterglow.ui.common.Clipboards;
import org.afterglow.ui.common.CommandActions;
import org.afterglow.ui.common.FileChooser;
import org.afterglow.ui.common.FramePacer;
import org.afterglow.ui.common.Menus;
import org.afterglow.ui.common.Widgets;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchCommandConstants;

/** The Trace view's controls and commands. */
final class TracePanel {
  private static final String BUNDLE = "org.afterglow.ui.terminal";

  /** Nobody reads a list that changes more often. */
  private static final int REFRESH_MILLIS = 100;

  private final TraceLog log = new TraceLog();
  private final FramePacer pacer;
  private final TraceTable table;
  private final Label status;
  private final Tap tap;

  /** What the log held when the view was paused. */
  private Optional<TraceLog> paused = Optional.empty();

  TracePanel(Composite parent, IViewSite site) {
    GridLayoutFactory.fillDefaults().numColumns(2).margins(3, 3).spacing(8, 3).applyTo(parent);
    pacer = new FramePacer(parent, this::refresh);
    Text filter = new Text(parent, SWT.SEARCH | SWT.ICON_CANCEL);
    filter.setMessage(Messages.get("filter"));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(filter);
    filter.addListener(SWT.Modify, event -> change(each -> each.setFilter(filter.getText())));
    Button typed = new Button(parent, SWT.CHECK);
    typed.setText(Messages.get("showTyped"));
    typed.setToolTipText(Messages.get("showTyped.tip"));
    typed.addListener(
        SWT.Selection, event -> change(each -> each.setShowsTyped(typed.getSelection())));
    table = new TraceTable(parent, pacer::request);
    status = Widgets.label(parent, "");
    GridDataFactory.fillDefaults().span(2, 1).applyTo(status);
    tap = new Tap(log, pacer::request);
    parent.addListener(SWT.Dispose, event -> tap.close());
    addCommands(site);
  }

  private void addCommands(IViewSite site) {
    CommandActions commands = new CommandActions(site, BUNDLE);
    IAction copy = commands.push("copy", this::copy);
    IAction clear = commands.push("traceClear", () -> change(TraceLog::clear));
    IAction save = commands.push("traceSave", this::save);
    commands.alsoHandle(IWorkbenchCommandConstants.EDIT_COPY, copy);
    Menus.fill(
        site.getActionBars().getToolBarManager(),
        List.of(
            List.of(
                commands.toggle("tracePause", this::setPaused),
                commands.toggle("traceStay", tap::setStays),
                clear,
                save)));
    MenuManager menu = new MenuManager();
    Menus.fill(menu, List.of(List.of(copy), List.of(clear, save)));
    table.control().setMenu(menu.createContextMenu(table.control()));
    table.control().addListener(SWT.Dispose, event -> menu.dispose());
  }

  private void change(Consumer<TraceLog> change) {
    change.accept(log);
    paused.ifPresent(change);
    pacer.request();
  }

  private void setPaused(boolean pause) {
    paused = pause ? Optional.of(log.copy()) : Optional.empty();
    paused.ifPresent(copy -> tap.unfinished().forEach(copy::add));
    pacer.request();
  }

  private void refresh() {
    TraceLog shown = paused.orElse(log);
    List<TraceEntry> entries = shown.matching();
    if (paused.isEmpty()) {
      tap.unfinished().stream().filter(log::matches).forEach(entries::add);
    }
    table.show(entries);
    String state =
        tap.terminalName()
            .map(
                name ->
                    Messages.get(
                        paused.isEmpty() ? "status.tracing" : "status.paused",
                        name,
                        entries.size()))
            .orElse(Messages.get("status.none"));
    String dropped =
        shown.dropped() == 0 ? "" : " " + Messages.get("status.dropped", shown.dropped());
    Widgets.setPlainText(status, state + dropped + selectedCommand());
    pacer.rest(REFRESH_MILLIS);
  }

  /** Its syntax, and where its manual has it. */
  private String selectedCommand() {
    return table.selection().stream()
        .limit(1)
        .map(TraceEntry::name)
        .filter(name -> !name.source().isEmpty())
        .map(name -> "    " + name.syntax() + "  —  " + name.source())
        .collect(Collectors.joining());
  }

  private static String lines(List<TraceEntry> entries) {
    return entries.stream()
        .map(entry -> TraceColumn.line(entry) + System.lineSeparator())
        .collect(Collectors.joining());
  }

  private void copy() {
    if (!table.selection().isEmpty()) {
      Clipboards.copy(status, lines(table.selection()), TextTransfer.getInstance());
    }
  }

  /** The lines are those of now, though more come while the dialog is open. */
  private void save() {
    List<TraceEntry> entries = table.entries();
    FileChooser.toSave(status.getShell(), Messages.get("save.title"), "trace.txt")
        .ifPresent(file -> write(entries, file));
  }

  void saveTo(Path file) {
    write(table.entries(), file);
  }

  private static void write(List<TraceEntry> entries, Path file) {
    FileChooser.saveInBackground(
        file,
        out ->
            out.write(
                (TraceColumn.heading() + System.lineSeparator() + lines(entries))
                    .getBytes(StandardCharsets.UTF_8)));
  }

  void setFocus() {
    table.control().setFocus();
  }
}
