package org.afterglow.ui.common;

import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;

/**
 * Background work that follows changes. Any number of requests, from any thread, lead to one run a
 * little later, and a request during a run leads to another.
 */
public final class Chore {
  private final AtomicBoolean requested = new AtomicBoolean();
  private final Job job;
  private volatile long delayMillis;
  private volatile boolean stopped;

  public Chore(String name, long delayMillis, Runnable work) {
    this.delayMillis = delayMillis;
    job =
        Job.createSystem(
            name,
            (ICoreRunnable)
                monitor -> {
                  requested.set(false);
                  if (!stopped) {
                    work.run();
                  }
                });
    job.setPriority(Job.SHORT);
  }

  public void request() {
    if (!stopped && !requested.get() && requested.compareAndSet(false, true)) {
      job.schedule(delayMillis);
    }
  }

  public void setDelay(long millis) {
    delayMillis = millis;
  }

  /** No run starts after this. One that has begun goes on. */
  public void stop() {
    stopped = true;
    job.cancel();
  }
}
