package org.afterglow.ui.plot.internal;

import java.util.List;
import org.afterglow.emulation.internal.archive.KeptPage;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.hardcopy.internal.render.Inks;
import org.afterglow.ui.common.CommandActions;
import org.afterglow.ui.common.Menus;
import org.afterglow.ui.common.UiThread;
import org.afterglow.ui.common.plot.Rendering;
import org.afterglow.ui.common.plot.Scene;
import org.afterglow.ui.plot.internal.keep.Deletions;
import org.afterglow.ui.plot.internal.keep.PlotKeeper;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;

/** The commands that the plot view and the editor share, with their tool bar and context menu. */
final class PlotActions {
  static final double ZOOM_STEP = 1.5;
  private static final int COPY_WIDTH = 2048;

  private final PlotPanel panel;
  private final IWorkbenchPartSite site;
  private final String name;
  private final CommandActions commands;

  /** {@code name} is what exported files are called at first. */
  PlotActions(PlotPanel panel, IWorkbenchPartSite site, String name, IToolBarManager toolBar) {
    this.panel = panel;
    this.site = site;
    this.name = name;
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
    IAction export = commands.push("export", this::export);
    IAction copy = commands.push("copy", this::copy);
    IAction print =
        commands.push(
            "print",
            () ->
                panel
                    .exportSource(name)
                    .ifPresent(source -> PlotPrinter.ask(site.getShell(), source)));
    commands.alsoHandle(IWorkbenchCommandConstants.EDIT_COPY, copy);
    commands.alsoHandle(IWorkbenchCommandConstants.FILE_PRINT, print);
    Menus.fill(
        toolBar, List.of(List.of(previous, next), List.of(zoomIn, zoomOut, fit), List.of(export)));
    MenuManager menu = new MenuManager();
    Menus.fill(
        menu,
        List.of(
            List.of(export, copy, print),
            List.of(zoomIn, zoomOut, fit),
            List.of(previous, next, compare),
            List.of(naming, pin, delete, deletions.action())));
    canvas.control().setMenu(menu.createContextMenu(canvas.control()));
    canvas.control().addListener(SWT.Dispose, event -> menu.dispose());
    panel.addFrameListener(
        () -> {
          Pager pager = panel.pager();
          List.of(zoomIn, pin, delete, export, copy, print)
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

  private void export() {
    panel
        .exportSource(name)
        .ifPresent(source -> new WizardDialog(site.getShell(), new ExportWizard(source)).open());
  }

  /** Copies what is in view, in the colours of hardcopy, since it is bound for a document. */
  private void copy() {
    Control control = panel.canvas().control();
    panel
        .exportSource(name)
        .ifPresent(
            source ->
                Job.createSystem(
                        "Afterglow copy",
                        (ICoreRunnable)
                            monitor -> {
                              PlotArea part = source.shownPart();
                              double scale = COPY_WIDTH / Math.max(part.width(), part.height());
                              Point size =
                                  new Point(
                                      (int) Math.ceil(part.width() * scale),
                                      (int) Math.ceil(part.height() * scale));
                              ImageData pixels =
                                  new Rendering(
                                          Scene.fitted(
                                              source.shown().frozen(),
                                              part,
                                              size,
                                              Inks.forHardcopy(
                                                  source.settings(), source.shown(), part),
                                              100))
                                      .finish();
                              UiThread.post(
                                  control,
                                  () -> {
                                    Clipboard clipboard = new Clipboard(control.getDisplay());
                                    clipboard.setContents(
                                        new Object[] {pixels},
                                        new Transfer[] {ImageTransfer.getInstance()});
                                    clipboard.dispose();
                                  });
                            })
                    .schedule());
  }
}
