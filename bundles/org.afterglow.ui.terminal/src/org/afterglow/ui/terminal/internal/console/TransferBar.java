package org.afterglow.ui.terminal.internal.console;

import java.util.Locale;
import java.util.Optional;
import org.afterglow.connection.Connection;
import org.afterglow.connection.Transfer;
import org.afterglow.emulation.Clock;
import org.afterglow.ui.common.MessageBar;
import org.afterglow.ui.common.UiThread;
import org.afterglow.ui.common.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;

/** Shows how far a transfer or a slow paste is, and cancels it. */
final class TransferBar {
  private static final String TOPIC = "transfer";
  private static final int TICK_MILLIS = 150;
  private static final int STEPS = 1000;

  /** A paste that is out sooner than this needs no bar. */
  private static final int QUIET_MILLIS = 700;

  private final Composite bar;
  private final Label text;
  private final ProgressBar gauge;
  private final MessageBar messages;
  private final Runnable refresh;
  private Optional<Transfer> transfer = Optional.empty();
  private boolean receiving;
  private Runnable cancel = () -> {};
  private boolean ticking;
  private long waitingSince;
  private int mostUnsent;

  TransferBar(Composite parent, MessageBar messages, Runnable refresh) {
    this.messages = messages;
    this.refresh = refresh;
    bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(6, 3).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    text = Widgets.label(bar, "");
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(1, SWT.DEFAULT)
        .applyTo(text);
    gauge = new ProgressBar(bar, SWT.SMOOTH);
    gauge.setMaximum(STEPS);
    GridDataFactory.swtDefaults().hint(160, SWT.DEFAULT).applyTo(gauge);
    Widgets.button(
        bar,
        Messages.get("transfer.cancel"),
        () -> {
          cancel.run();
          parent.setFocus();
        });
    Widgets.setShown(bar, false);
  }

  void follow(Transfer started, boolean receives) {
    transfer = Optional.of(started);
    receiving = receives;
    messages.remove(TOPIC);
    refresh.run();
  }

  boolean isTransferring() {
    return transfer.filter(started -> started.outcome().isEmpty()).isPresent();
  }

  void update(Optional<Connection> connection) {
    transfer
        .flatMap(Transfer::outcome)
        .ifPresent(
            outcome -> {
              transfer = Optional.empty();
              messages.show(TOPIC, outcome.message());
            });
    int unsent = transfer.isPresent() ? 0 : connection.map(Connection::unsent).orElse(0);
    long now = Clock.SYSTEM.millis();
    waitingSince = mostUnsent == 0 ? now : waitingSince;
    mostUnsent = unsent == 0 ? 0 : Math.max(mostUnsent, unsent);
    boolean slowPaste = unsent > 0 && now - waitingSince > QUIET_MILLIS;
    transfer.ifPresent(this::show);
    if (slowPaste) {
      show(Messages.get("transfer.unsent", count(unsent)), mostUnsent - unsent, mostUnsent);
      cancel = connection.orElseThrow()::dropUnsent;
    }
    Widgets.setShown(bar, transfer.isPresent() || slowPaste);
    if ((transfer.isPresent() || unsent > 0) && !ticking) {
      ticking = true;
      UiThread.after(
          TICK_MILLIS,
          bar,
          () -> {
            ticking = false;
            refresh.run();
          });
    }
  }

  private void show(Transfer running) {
    Transfer.Progress progress = running.progress();
    String direction = receiving ? "receiving" : "sending";
    String amount =
        Messages.get(
            progress.size() < 0 ? "transfer.bytes" : "transfer.bytesOf",
            count(progress.bytes()),
            count(progress.size()));
    String line = Messages.get("transfer." + direction, progress.file(), amount);
    if (progress.file().isEmpty()) {
      line = Messages.get("transfer." + direction + ".waiting");
    } else if (progress.retries() > 0) {
      line = Messages.get("transfer.retries", line, progress.retries());
    }
    show(line, progress.bytes(), progress.size());
    cancel = running::cancel;
  }

  private void show(String line, long done, long all) {
    Widgets.setPlainText(text, line);
    Widgets.setShown(gauge, all > 0);
    gauge.setSelection(all > 0 ? (int) ((double) done / all * STEPS) : 0);
  }

  private static String count(long number) {
    return String.format(Locale.getDefault(), "%,d", number);
  }
}
