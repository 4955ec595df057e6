package org.afterglow.ui.plot.internal.keep;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.afterglow.ui.common.CommandActions;
import org.afterglow.ui.common.MessageBar;
import org.afterglow.ui.common.UiThread;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Control;

/** Lets the user take back the deletions that were made in one part, the last one first. */
public final class Deletions {
  private static final String TOPIC = "deleted";
  private static final int MAX_STEPS = 100;
  private static final int OFFER_MILLIS = 10_000;

  private final Deque<List<Runnable>> steps = new ArrayDeque<>();
  private final Control owner;
  private final MessageBar bar;
  private final IAction undo;

  public Deletions(Control owner, MessageBar bar, CommandActions commands) {
    this.owner = owner;
    this.bar = bar;
    undo = commands.undo(Messages.get("undo"), this::undo);
    undo.setEnabled(false);
  }

  public IAction action() {
    return undo;
  }

  /** Takes what brings back each page of one deletion. */
  public void add(List<Runnable> step) {
    steps.push(step);
    if (steps.size() > MAX_STEPS) {
      steps.removeLast();
    }
    undo.setEnabled(true);
    bar.show(
        TOPIC,
        Messages.get(step.size() == 1 ? "deleted.one" : "deleted.many", step.size()),
        new MessageBar.Offer(Messages.get("deleted.undo"), this::undo));
    UiThread.after(
        OFFER_MILLIS,
        owner,
        () -> {
          if (steps.peek() == step) {
            bar.remove(TOPIC);
          }
        });
  }

  private void undo() {
    if (!steps.isEmpty()) {
      List<Runnable> step = new ArrayList<>(steps.pop());
      Collections.reverse(step);
      step.forEach(Runnable::run);
    }
    undo.setEnabled(!steps.isEmpty());
    bar.remove(TOPIC);
  }
}
