package org.afterglow.ui.plot.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.ui.plot.internal.keep.PlotKeeper;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.statushandlers.StatusManager;

/** Finds the pages that a command from outside a plot part means. */
final class ActivePages {
  private ActivePages() {}

  /** Those of the active terminal or plot part, or else of the editor or the plot view. */
  static Optional<ExportSource> in(IWorkbenchPage page) {
    Terminal terminal = Adapters.adapt(page.getActivePart(), Terminal.class);
    if (terminal != null && !PlotKeeper.get().pagesOf(terminal).pages().isEmpty()) {
      return of(terminal, page);
    }
    return Stream.of(page.getActivePart(), page.getActiveEditor(), page.findView(PlotView.ID))
        .filter(part -> part != null && part.getAdapter(PlotPanel.class) != null)
        .flatMap(part -> of(part).stream())
        .findFirst();
  }

  private static Optional<ExportSource> of(IWorkbenchPart part) {
    return part.getAdapter(PlotPanel.class)
        .exportSource(part instanceof PlotEditor editor ? editor.baseName() : "plot");
  }

  /** The plot view comes forward, to tell of the outcome. It may be pinned to another terminal. */
  private static Optional<ExportSource> of(Terminal terminal, IWorkbenchPage page) {
    try {
      IWorkbenchPart view = page.showView(PlotView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
      PlotPanel panel = view.getAdapter(PlotPanel.class);
      List<PlotPage> pages = PlotKeeper.get().pagesOf(terminal).pages();
      return panel.terminal() == terminal || pages.isEmpty()
          ? of(view)
          : Optional.of(
              new ExportSource(
                  "plot",
                  pages,
                  pages.size() - 1,
                  Optional.empty(),
                  false,
                  terminal.settings(),
                  panel.messages()));
    } catch (PartInitException failure) {
      StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW);
      return Optional.empty();
    }
  }
}
