package org.afterglow.ui.plot.internal;

import java.util.List;
import java.util.Optional;
import org.afterglow.emulation.Clock;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.Terminal;
import org.afterglow.ui.common.CommandActions;
import org.afterglow.ui.common.Menus;
import org.afterglow.ui.common.UiThread;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.ControlContribution;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Draws an editor's file again at the pace of a serial line. */
final class Playback {
  private static final List<Integer> BAUD_RATES =
      List.of(300, 1200, 2400, 4800, 9600, 19_200, 38_400, 115_200);
  private static final int BITS_A_CHARACTER = 10;
  private static final int TICK_MILLIS = 20;

  private final PlotPanel panel;
  private final FileLoader loader;
  private final IAction play;
  private Optional<Job> feeder = Optional.empty();
  private volatile int baud = 9600;

  Playback(PlotPanel panel, FileLoader loader, CommandActions commands, IToolBarManager toolBar) {
    this.panel = panel;
    this.loader = loader;
    play = commands.toggle("play", this::setPlaying);
    Menus.fill(toolBar, List.of(List.of(play)));
    toolBar.add(
        new ControlContribution("baud") {
          @Override
          @NonNullByDefault({})
          protected Control createControl(Composite parent) {
            Combo rates = new Combo(parent, SWT.READ_ONLY);
            BAUD_RATES.forEach(rate -> rates.add(Messages.get("play.baud", rate)));
            rates.select(BAUD_RATES.indexOf(baud));
            rates.addListener(
                SWT.Selection, event -> baud = BAUD_RATES.get(rates.getSelectionIndex()));
            return rates;
          }
        });
    loader.onLoaded(this::stop);
    panel.canvas().control().addListener(SWT.Dispose, event -> feeder.ifPresent(Job::cancel));
  }

  private void setPlaying(boolean playing) {
    stop();
    if (!playing || loader.file().isEmpty()) {
      loader.showDrawn();
      return;
    }
    Terminal terminal = Models.create(panel.terminal().savedSettings(), Clock.SYSTEM);
    byte[] codes = loader.file().get().codes();
    panel.show(terminal, true, () -> "");
    play.setChecked(true);
    feeder = Optional.of(new Feeder(terminal, codes));
    feeder.get().schedule();
  }

  private void stop() {
    feeder.ifPresent(Job::cancel);
    feeder = Optional.empty();
    play.setChecked(false);
  }

  private final class Feeder extends Job {
    private final Terminal terminal;
    private final byte[] codes;
    private long lastMillis = Clock.SYSTEM.millis();
    private double due;
    private int sent;

    Feeder(Terminal terminal, byte[] codes) {
      super("Afterglow playback");
      this.terminal = terminal;
      this.codes = codes;
      setSystem(true);
    }

    @Override
    @NonNullByDefault({})
    protected IStatus run(IProgressMonitor monitor) {
      long now = Clock.SYSTEM.millis();
      due = Math.min(codes.length, due + (now - lastMillis) / 1000.0 * baud / BITS_A_CHARACTER);
      lastMillis = now;
      terminal.receive(codes, sent, (int) due - sent);
      sent = (int) due;
      if (sent == codes.length) {
        UiThread.post(panel.canvas().control(), this::ended);
      } else if (!monitor.isCanceled()) {
        schedule(TICK_MILLIS);
      }
      return Status.OK_STATUS;
    }

    private void ended() {
      if (feeder.equals(Optional.of(this))) {
        setPlaying(false);
      }
    }
  }
}
