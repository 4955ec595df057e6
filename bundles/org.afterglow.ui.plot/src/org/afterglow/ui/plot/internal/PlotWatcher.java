package org.afterglow.ui.plot.internal;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.afterglow.emulation.EmulationService;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.TerminalLabel;
import org.afterglow.emulation.TerminalListener;
import org.afterglow.emulation.TerminalObserver;
import org.afterglow.emulation.internal.archive.TerminalPages;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.setup.PlotSettings;
import org.afterglow.hardcopy.Export;
import org.afterglow.ui.common.Services;
import org.afterglow.ui.plot.internal.keep.PlotKeeper;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Watches every terminal, even while no plot view is open: raises the view, and has pages kept and
 * saved.
 */
@Component(service = TerminalObserver.class)
public final class PlotWatcher implements TerminalObserver {
  private final Map<Terminal, Watch> watches = new ConcurrentHashMap<>();

  private final PlotKeeper keeper;

  @Activate
  public PlotWatcher(@Reference PlotKeeper keeper) {
    this.keeper = keeper;
  }

  @Override
  public void opened(Terminal terminal) {
    Watch watch = new Watch(terminal, keeper);
    watches.put(terminal, watch);
    terminal.useGraphicsPrinter(Export::print);
    terminal.addListener(watch);
    watch.emulation.addListener(watch.relabel);
    terminal.plots().addFinishedListener(watch.saver);
    terminal.plots().addFinishedListener(watch.whenFinished);
  }

  @Override
  public void closed(Terminal terminal) {
    if (watches.containsKey(terminal)) {
      Watch watch = watches.remove(terminal);
      terminal.removeListener(watch);
      terminal.plots().removeFinishedListener(watch.saver);
      terminal.plots().removeFinishedListener(watch.whenFinished);
      watch.emulation.removeListener(watch.relabel);
      keeper.closed(terminal);
      watch.saver.finish();
    }
  }

  private static final class Watch implements TerminalListener {
    private final Terminal terminal;
    private final EmulationService emulation = Services.emulation();
    private final Runnable relabel = this::relabel;
    private final Consumer<PlotPage> whenFinished = this::finished;
    private final PlotKeeper keeper;
    private final TerminalPages pages;
    private final PageSaver saver;
    private volatile TerminalLabel label;
    private final AtomicBoolean raising = new AtomicBoolean();
    private volatile Optional<PlotPage> announced = Optional.empty();

    Watch(Terminal terminal, PlotKeeper keeper) {
      this.terminal = terminal;
      this.keeper = keeper;
      label = emulation.label(terminal);
      pages = keeper.opened(terminal, () -> label);
      saver = new PageSaver(terminal);
    }

    private void relabel() {
      TerminalLabel before = label;
      label = emulation.label(terminal);
      if (label.isChosen() && label.id().equals(before.id()) && !label.equals(before)) {
        pages.renamed(label.name());
      }
    }

    @Override
    public void changed() {
      keeper.follow(pages);
      saver.changed();
      announce(terminal.plots().current());
    }

    /** A short plot may end before it is seen on the tube. Images and copies raise nothing. */
    private void finished(PlotPage page) {
      if (page == terminal.plots().current()) {
        announce(page);
      }
    }

    private void announce(PlotPage page) {
      if (page.hasMarks() && (announced.isEmpty() || announced.get() != page)) {
        announced = Optional.of(page);
        if (PlatformUI.isWorkbenchRunning() && !raising.getAndSet(true)) {
          PlatformUI.getWorkbench().getDisplay().asyncExec(this::raise);
        }
      }
    }

    private void raise() {
      raising.set(false);
      IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
      if (window == null
          || window.getActivePage() == null
          || !emulation.terminals().contains(terminal)) {
        return;
      }
      IWorkbenchPage page = window.getActivePage();
      boolean shown =
          !(page.findView(PlotView.ID) instanceof PlotView view) || view.plotBegun(terminal);
      try {
        if (shown
            && terminal.settings().get(PlotSettings.RAISE)
            && page.showView(PlotView.ID, null, IWorkbenchPage.VIEW_VISIBLE)
                instanceof PlotView raised) {
          raised.plotBegun(terminal);
        }
      } catch (PartInitException failure) {
        ILog.of(PlotWatcher.class).log(failure.getStatus());
      }
    }
  }
}
