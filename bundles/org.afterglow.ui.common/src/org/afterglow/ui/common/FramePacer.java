package org.afterglow.ui.common;

import java.util.concurrent.atomic.AtomicBoolean;
import org.afterglow.emulation.Clock;
import org.eclipse.swt.widgets.Widget;

/**
 * Turns any number of requests, from any thread, into one update a frame. Idle, it costs nothing.
 */
public final class FramePacer {
  private static final int FRAME_MILLIS = 16;
  private static final int FRAMES_OF_A_KEY = 3;

  private final Widget widget;
  private final Runnable update;
  private final AtomicBoolean requested = new AtomicBoolean();
  private long nextFrame;
  private int hurriedFrames;

  public FramePacer(Widget widget, Runnable update) {
    this.widget = widget;
    this.update = update;
    nextFrame = Clock.SYSTEM.millis();
  }

  public void request() {
    if (!requested.get() && requested.compareAndSet(false, true)) {
      UiThread.post(widget, this::runWhenDue);
    }
  }

  /** Keeps the next update back for longer than usual. Call it from the update. */
  public void rest(int millis) {
    nextFrame = Clock.SYSTEM.millis() + millis;
  }

  /** Lets the next updates come at once: that of a key, and then those of its echo. */
  public void hurry() {
    hurriedFrames = FRAMES_OF_A_KEY;
  }

  private void runWhenDue() {
    long wait = hurriedFrames > 0 ? 0 : nextFrame - Clock.SYSTEM.millis();
    hurriedFrames = Math.max(0, hurriedFrames - 1);
    if (wait > 0) {
      UiThread.after((int) wait, widget, this::run);
    } else {
      run();
    }
  }

  private void run() {
    requested.set(false);
    update.run();
    nextFrame = Math.max(nextFrame, Clock.SYSTEM.millis() + FRAME_MILLIS);
  }
}
