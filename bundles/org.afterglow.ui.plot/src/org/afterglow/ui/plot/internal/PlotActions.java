package org.afterglow.ui.plot.internal;

import java.util.List;
import java.util.stream.Stream;
import org.afterglow.emulation.internal.archive.KeptPage;
import org.afterglow.ui.common.CommandActions;
import org.afterglow.ui.common.Menus;
import org.afterglow.ui.plot.internal.keep.Deletions;
import org.afterglow.ui.plot.internal.keep.PlotKeeper;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;

/** The commands that the plot view and the editor share, with their tool bar and context menu. */
final class PlotActions {
  static final double ZOOM_STEP = 1.5;

  private final PlotPanel panel;
  private final IWorkbenchPartSite site;
  private final CommandActions commands;

  /** {@code name} is what exported files are called at first. */
  PlotActions(PlotPanel panel, IWorkbenchPartSite site, String name, IToolBarManager toolBar) {
    this.panel = panel;
    this.site = site;
    commands = new CommandActions(site, PlotPanel.BUNDLE);
    PlotCanvas canvas = panel.canvas();
    IAction previous = commands.push("previous", () -> panel.go(panel.pager().index() - 1));
    IAction next = commands.push("next", () -> panel.go(panel.pager().index() + 1));
    IAction zoomIn = commands.push("zoomIn", () -> canvas.zoom(ZOOM_STEP));
    IAction zoomOut = commands.push("zoomOut", () -> canvas.zoom(1 / ZOOM_STEP));
    IAction fit = commands.push("fit", canvas::fit);
    IAction pin = commands.toggle("pin", pinned -> panel.pager().setPinned(pinned));
    Deletions deletions = new Deletions(canvas.control(), panel.messages(), commands);
    IAction delete = commands.push("delete", () -> deletions.add(List.of(panel.pager().delete())));
    IAction naming = commands.push("name", this::askName);
    IAction compare = commands.push("comparePrevious", this::compareWithPrevious);
    Outputs outputs = Outputs.of(site, commands, () -> panel.exportSource(name));
    commands.alsoHandle(IWorkbenchCommandConstants.EDIT_COPY, outputs.copy());
    Menus.fill(
        toolBar,
        List.of(List.of(previous, next), List.of(zoomIn, zoomOut, fit), List.of(outputs.export())));
    MenuManager menu = new MenuManager();
    Menus.fill(
        menu,
        List.of(
            outputs.all(),
            List.of(zoomIn, zoomOut, fit),
            List.of(previous, next, compare),
            List.of(naming, pin, delete, deletions.action())));
    canvas.control().setMenu(menu.createContextMenu(canvas.control()));
    canvas.control().addListener(SWT.Dispose, event -> menu.dispose());
    panel.addFrameListener(
        () -> {
          Pager pager = panel.pager();
          Stream.concat(Stream.of(zoomIn, pin, delete), outputs.all().stream())
              .forEach(action -> action.setEnabled(pager.index() >= 0));
          List.of(zoomOut, fit)
              .forEach(action -> action.setEnabled(canvas.zoomedPart().isPresent()));
          List.of(previous, compare).forEach(action -> action.setEnabled(pager.index() > 0));
          naming.setEnabled(pager.page() instanceof KeptPage);
          next.setEnabled(pager.index() < pager.pages().size() - 1);
          pin.setChecked(pager.isPinned());
        });
  }

  CommandActions commands() {
    return commands;
  }

  private void compareWithPrevious() {
    Pager pager = panel.pager();
    CompareView.show(
        site.getPage(),
        pager.pages().get(pager.index() - 1),
        pager.page(),
        false,
        panel.terminal().settings());
  }

  private void askName() {
    if (panel.pager().page() instanceof KeptPage page) {
      PlotKeeper.get().askName(site.getShell(), page);
    }
  }
}
