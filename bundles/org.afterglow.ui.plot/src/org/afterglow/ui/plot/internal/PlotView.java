package org.afterglow.ui.plot.internal;

import java.util.List;
import java.util.Optional;
import org.afterglow.emulation.EmulationService;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.TerminalStatus;
import org.afterglow.ui.common.CommandActions;
import org.afterglow.ui.common.KeyCapture;
import org.afterglow.ui.common.KeyTranslator;
import org.afterglow.ui.common.Menus;
import org.afterglow.ui.common.MessageBar;
import org.afterglow.ui.common.Services;
import org.afterglow.ui.common.UiThread;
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

/**
 * Shows the plots of the active terminal, or of the one it is pinned to, and passes keys to its
 * host.
 */
public final class PlotView extends ViewPart {
  public static final String ID = "org.afterglow.ui.plot.view";

  private static final String CLOSED = "closed";
  private static final String WELCOMED = "welcomed";

  private final EmulationService emulation = Services.emulation();
  private Optional<PlotPanel> panel = Optional.empty();
  private Optional<IAction> stay = Optional.empty();
  private boolean showingSample;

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
                  showingSample = false;
                  followActive();
                }));
    Menus.fill(
        toolBar,
        List.of(
            List.of(
                commands.push("erase", () -> plots.terminal().press(Key.PAGE, Modifiers.NONE)),
                stay.get())));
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
    followActive();
    welcome(plots);
  }

  /** Only the first plot view of a workspace offers the sample. */
  private void welcome(PlotPanel plots) {
    IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode(PlotPanel.BUNDLE);
    if (!preferences.getBoolean(WELCOMED, false)) {
      preferences.putBoolean(WELCOMED, true);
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
    showingSample = true;
  }

  /** A closed terminal's plots stay in view, so that they can still be exported. */
  private void followActive() {
    if (showingSample) {
      return;
    }
    PlotPanel plots = panel.get();
    boolean open = emulation.terminals().contains(plots.terminal());
    if (!open) {
      stay.get().setChecked(false);
    }
    if (!open && !plots.terminal().plots().pages().isEmpty()) {
      plots
          .messages()
          .show(
              CLOSED,
              Messages.get("terminalClosed"),
              new MessageBar.Offer(
                  Messages.get("terminalClosed.discard"), () -> follow(emulation.active())));
    } else if (!stay.get().isChecked()) {
      follow(emulation.active());
    }
  }

  /** A terminal has begun a plot. Gives whether this view shows it. */
  boolean plotBegun(Terminal terminal) {
    if (panel.isPresent() && (showingSample || !stay.get().isChecked())) {
      showingSample = false;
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
          () -> Messages.get("hint.noTerminal"));
    } else if (terminal.get() != plots.terminal()) {
      plots.show(terminal.get(), true, () -> hint(terminal.get()));
      plots.canvas().fit();
    }
  }

  private static String hint(Terminal terminal) {
    return terminal.status().is(TerminalStatus.Flag.HAS_GRAPHICS)
        ? Messages.get("hint.noPlot", terminal.model() == Models.everyday() ? "xterm" : "tek40xx")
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
