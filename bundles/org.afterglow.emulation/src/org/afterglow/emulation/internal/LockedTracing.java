package org.afterglow.emulation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.function.Consumer;
import org.afterglow.emulation.internal.command.Trace;
import org.afterglow.emulation.trace.TraceEntry;
import org.afterglow.emulation.trace.Tracing;

/** One listener's place in a terminal's trace, safe for any thread. */
final class LockedTracing implements Tracing {
  private final Lock lock;
  private final Trace trace;
  private final Consumer<TraceEntry> listener;

  LockedTracing(Lock lock, Trace trace, Consumer<TraceEntry> listener) {
    this.lock = lock;
    this.trace = trace;
    this.listener = listener;
    locked(() -> trace.addListener(listener));
  }

  @Override
  public List<TraceEntry> unfinished() {
    List<TraceEntry> entries = new ArrayList<>();
    locked(() -> entries.addAll(trace.unfinished()));
    return entries;
  }

  @Override
  public void close() {
    locked(() -> trace.removeListener(listener));
  }

  private void locked(Runnable action) {
    lock.lock();
    try {
      action.run();
    } finally {
      lock.unlock();
    }
  }
}
