package org.afterglow.connection.internal;

import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * Bytes on their way to the host, and what is to be done between them. Adding never blocks, so a
 * host that does not read cannot stop the UI.
 */
final class Outbox {
  static final int MAX_MIB = 16;

  /** Bytes to write, what follows them, and how often the outbox had been cleared before. */
  record Batch(byte[] bytes, Runnable then, long clearings) {}

  private static final int MAX_BATCHES = 1024;

  private final Deque<Batch> batches = new ArrayDeque<>();
  private ByteArrayOutputStream last = new ByteArrayOutputStream();
  private int size;
  private long clearings;
  private boolean closed;

  /** False if the bytes did not fit. */
  synchronized boolean add(byte[] bytes) {
    boolean fits = size + bytes.length <= MAX_MIB << 20;
    if (fits && !closed) {
      last.writeBytes(bytes);
      size += bytes.length;
      notifyAll();
    }
    return fits;
  }

  /** Has the action follow the bytes that wait. False if too many actions wait already. */
  synchronized boolean add(Runnable action) {
    boolean fits = batches.size() < MAX_BATCHES;
    if (fits && !closed) {
      endBatch(action);
      notifyAll();
    }
    return fits;
  }

  private void endBatch(Runnable action) {
    batches.add(new Batch(last.toByteArray(), action, clearings));
    last = new ByteArrayOutputStream();
  }

  /** Waits for a batch; none comes back once the outbox is closed. */
  synchronized Optional<Batch> take() throws InterruptedException {
    while (size == 0 && batches.isEmpty() && !closed) {
      wait();
    }
    if (closed) {
      return Optional.empty();
    }
    if (batches.isEmpty()) {
      endBatch(() -> {});
    }
    Batch batch = batches.remove();
    size -= batch.bytes().length;
    return Optional.of(batch);
  }

  synchronized int size() {
    return size;
  }

  /** Whether the rest of a batch that was taken is to be dropped too. */
  synchronized boolean wasCleared(Batch batch) {
    return batch.clearings() != clearings;
  }

  /** Lets time pass within a batch, but not beyond its being dropped. */
  synchronized void pause(Batch batch, int millis) throws InterruptedException {
    long left = TimeUnit.MILLISECONDS.toNanos(millis);
    long end = System.nanoTime() + left;
    while (left > 0 && !wasCleared(batch)) {
      TimeUnit.NANOSECONDS.timedWait(this, left);
      left = end - System.nanoTime();
    }
  }

  /** Drops all that waits, and gives the number of bytes. */
  synchronized int clear() {
    int dropped = size;
    batches.clear();
    last.reset();
    size = 0;
    clearings++;
    notifyAll();
    return dropped;
  }

  synchronized void close() {
    closed = true;
    notifyAll();
  }
}
