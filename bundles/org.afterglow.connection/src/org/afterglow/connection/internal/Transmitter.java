package org.afterglow.connection.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.core.runtime.SafeRunner;

/** Empties an outbox into a connector, at the host's pace. */
final class Transmitter implements Runnable {
  private final Outbox outbox;
  private final Predicate<byte[]> line;
  private final Supplier<Pace> pace;

  /** What is left of the batch in hand. */
  private final AtomicInteger inHand = new AtomicInteger();

  /** {@code line} writes, and is false if the far end is gone. */
  Transmitter(Outbox outbox, Predicate<byte[]> line, Supplier<Pace> pace) {
    this.outbox = outbox;
    this.line = line;
    this.pace = pace;
  }

  @Override
  public void run() {
    try {
      for (Optional<Outbox.Batch> batch = outbox.take(); batch.isPresent(); batch = outbox.take()) {
        if (write(batch.get())) {
          SafeRunner.run(batch.get().then()::run);
        }
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private boolean write(Outbox.Batch batch) throws InterruptedException {
    byte[] bytes = batch.bytes();
    try {
      int at = 0;
      while (at < bytes.length) {
        Pace now = pace.get();
        int end = now.pieceEnd(bytes, at);
        inHand.set(bytes.length - end);
        if (outbox.wasCleared(batch) || !line.test(Arrays.copyOfRange(bytes, at, end))) {
          return false;
        }
        outbox.pause(batch, now.millisBefore(bytes, end));
        at = end;
      }
      return true;
    } finally {
      inHand.set(0);
    }
  }

  int unsent() {
    return outbox.size() + inHand.get();
  }

  /** Gives the number of bytes dropped. */
  int drop() {
    return inHand.getAndSet(0) + outbox.clear();
  }
}
