package org.afterglow.ui.plot.internal;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Stream;
import org.afterglow.emulation.EmulationService;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.TerminalStatus;
import org.afterglow.emulation.internal.archive.KeptPage;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.ui.common.CommandActions;
import org.afterglow.ui.common.KeyCapture;
import org.afterglow.ui.common.KeyTranslator;
import org.afterglow.ui.common.Menus;
import org.afterglow.ui.common.MessageBar;
import org.afterglow.ui.common.Services;
import org.afterglow.ui.common.UiThread;
import org.afterglow.ui.plot.internal.keep.PlotKeeper;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.ViewPart;
import org.osgi.service.prefs.BackingStoreException;

/**
 * Shows the plots of the active terminal, or of the one it is pinned to, and passes keys to its
 * host.
 */
public final class PlotView extends ViewPart {
  public static final String ID = "org.afterglow.ui.plot.view";

  private static final String CLOSED = "closed";
  private static final String WELCOMED = "welcomed";

  private final EmulationService emulation = Services.emulation();
  private final PlotKeeper keeper = PlotKeeper.get();
  private Optional<PlotPanel> panel = Optional.empty();
  private Optional<IAction> stay = Optional.empty();
  private Optional<Terminal> lastActive = Optional.empty();

  /** The sample, or the pages of a closed terminal, are in view. */
  private boolean visiting;

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    PlotPanel plots = new PlotPanel(parent, getSite());
    panel = Optional.of(plots);
    IToolBarManager toolBar = getViewSite().getActionBars().getToolBarManager();
    CommandActions commands = new PlotActions(plots, getSite(), "plot", toolBar).commands();
    stay =
        Optional.of(
            commands.toggle(
                "stay",
                pinned -> {
                  if (!pinned || visiting) {
                    visiting = false;
                    follow(emulation.active());
                  }
                }));
    Menus.fill(
        toolBar,
        List.of(
            List.of(
                commands.push("erase", () -> plots.terminal().press(Key.PAGE, Modifiers.NONE)),
                stay.get()),
            List.of(commands.delegate(PlotPanel.BUNDLE + ".showHistory", "history"))));
    Control control = plots.canvas().control();
    KeyTranslator keys = new KeyTranslator(control);
    new KeyCapture(
        control,
        getSite(),
        PlotPanel.CONTEXT,
        event -> {
          if (!plots.navigate(event)) {
            keys.send(event, plots.terminal());
          }
        });
    Runnable terminalsChanged = () -> UiThread.post(parent, this::followActive);
    emulation.addListener(terminalsChanged);
    parent.addListener(SWT.Dispose, event -> emulation.removeListener(terminalsChanged));
    AtomicBoolean hasEarlierPages = new AtomicBoolean();
    keeper.serve(
        parent,
        plots.messages(),
        () -> {
          plots.requestFrame();
          if (keeper.archive().isOpen() && !hasEarlierPages.getAndSet(true)) {
            terminalsChanged.run();
          }
        });
    followActive();
    welcome(plots);
  }

  /** Only the first plot view of a workspace offers the sample. */
  private void welcome(PlotPanel plots) {
    IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode(PlotPanel.BUNDLE);
    if (!preferences.getBoolean(WELCOMED, false)) {
      preferences.putBoolean(WELCOMED, true);
      try {
        preferences.flush(); // Otherwise it is stored only by a clean exit.
      } catch (BackingStoreException failure) {
        ILog.of(PlotView.class).warn(failure.getMessage(), failure);
      }
      plots
          .messages()
          .show(
              WELCOMED,
              Messages.get("welcome"),
              new MessageBar.Offer(Messages.get("welcome.sample"), this::showSample));
    }
  }

  /** It stays until a terminal draws. */
  void showSample() {
    PlotPanel plots = panel.get();
    List.of(WELCOMED, CLOSED).forEach(plots.messages()::remove);
    stay.get().setChecked(false);
    plots.show(SamplePlot.drawn(), false, () -> "");
    plots.canvas().fit();
    visiting = true;
  }

  /** Shows a page of the history, among the others of its terminal. */
  public void showKept(KeptPage page) {
    PlotPanel plots = panel.get();
    Optional<Terminal> terminal = keeper.terminalOf(page);
    if (terminal.isPresent()) {
      visiting = false;
      follow(terminal);
      plots.pager().refresh();
      plots.go(plots.pager().pages().indexOf(page));
    } else {
      visit(page, Services.profiles().defaultProfile().settings());
    }
    plots.canvas().fit();
  }

  private void visit(KeptPage page, Settings settings) {
    PlotPanel plots = panel.get();
    Terminal blank = Models.offline(settings);
    stay.get().setChecked(false);
    visiting = true;
    plots.show(
        blank,
        keeper.storedPages(page.note().terminalId(), blank),
        false,
        () -> Messages.withKeys("hint.noTerminal"));
    plots.go(plots.pager().pages().indexOf(page));
    plots.messages().remove(WELCOMED);
    plots.messages().show(CLOSED, Messages.get("terminalClosed.kept", page.note().terminalName()));
  }

  /** A closed terminal's plots stay in view, until the user turns to a terminal that has some. */
  private void followActive() {
    Optional<Terminal> active = emulation.active();
    boolean turned = !active.equals(lastActive);
    lastActive = active;
    if (visiting
        && !(turned
            && active.filter(next -> !keeper.pagesOf(next).pages().isEmpty()).isPresent())) {
      return;
    }
    PlotPanel plots = panel.get();
    boolean open = emulation.terminals().contains(plots.terminal());
    if (!open) {
      stay.get().setChecked(false);
    }
    plots.pager().refresh();
    if (!open && !visiting && !plots.pager().pages().isEmpty()) {
      outliveTerminal(plots);
    } else if (!stay.get().isChecked() && (turned || !open || plots.pager().pages().isEmpty())) {
      visiting = false;
      follow(worthShowing(active));
    }
  }

  /** Turning to a terminal without plots, such as one with an editor, takes no plot out of view. */
  private Optional<Terminal> worthShowing(Optional<Terminal> active) {
    List<Terminal> open = emulation.terminals();
    return Stream.of(active.stream(), Stream.of(panel.get().terminal()), open.stream())
        .flatMap(Function.identity())
        .filter(terminal -> open.contains(terminal) && !keeper.pagesOf(terminal).pages().isEmpty())
        .findFirst()
        .or(() -> active);
  }

  private void outliveTerminal(PlotPanel plots) {
    if (plots.pager().pages().stream().allMatch(KeptPage.class::isInstance)
        && plots.pager().page() instanceof KeptPage page) {
      visit(page, plots.terminal().settings());
    } else {
      plots
          .messages()
          .show(
              CLOSED,
              Messages.get("terminalClosed"),
              new MessageBar.Offer(
                  Messages.get("terminalClosed.discard"), () -> follow(emulation.active())));
    }
  }

  /** A terminal has begun a plot. Gives whether this view shows it. */
  boolean plotBegun(Terminal terminal) {
    if (panel.isPresent() && (visiting || !stay.get().isChecked())) {
      visiting = false;
      panel.get().messages().remove(WELCOMED);
      follow(Optional.of(terminal));
    }
    return panel.isPresent() && panel.get().terminal() == terminal;
  }

  private void follow(Optional<Terminal> terminal) {
    PlotPanel plots = panel.get();
    plots.messages().remove(CLOSED);
    if (terminal.isEmpty()) {
      plots.show(
          Models.offline(Services.profiles().defaultProfile().settings()),
          false,
          () -> Messages.withKeys("hint.noTerminal"));
    } else if (terminal.get() != plots.terminal()) {
      plots.show(terminal.get(), keeper.pagesOf(terminal.get()), true, () -> hint(terminal.get()));
      plots.canvas().fit();
    }
  }

  private static String hint(Terminal terminal) {
    return terminal.status().is(TerminalStatus.Flag.HAS_GRAPHICS)
        ? Messages.withKeys("hint.noPlot", terminal.model().gnuplotTerminal())
        : Messages.get("hint.noGraphics", terminal.model().label());
  }

  @Override
  public void setFocus() {
    panel.ifPresent(plots -> plots.canvas().control().setFocus());
  }

  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Class<T> type) {
    return type == PlotPanel.class && panel.isPresent()
        ? type.cast(panel.get())
        : super.getAdapter(type);
  }
}
