package org.afterglow.ui.plot.internal;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jdt.annotation.Nullable;

/** Adapts a job's monitor to the progress callbacks of reading and exporting. */
final class Progress {
  private static final int STEPS = 1000;

  private Progress() {}

  /** The callback throws when the user cancels. */
  static DoubleConsumer of(@Nullable IProgressMonitor monitor) {
    SubMonitor steps = SubMonitor.convert(monitor, STEPS);
    AtomicInteger reported = new AtomicInteger();
    return done -> {
      steps.checkCanceled();
      int now = (int) (done * STEPS);
      steps.worked(Math.max(0, now - reported.getAndAccumulate(now, Math::max)));
    };
  }
}
