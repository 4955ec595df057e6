package org.afterglow.connection.internal;

import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/**
 * Bytes on their way to the host, and what is to be done between them. Adding never blocks, so a
 * host that does not read cannot stop the UI.
 */
final class Outbox {
  static final int MAX_MIB = 16;

  /** Bytes to write, and what follows them. */
  record Batch(byte[] bytes, Runnable then) {}

  private static final int MAX_BATCHES = 1024;

  private final Deque<Batch> batches = new ArrayDeque<>();
  private ByteArrayOutputStream last = new ByteArrayOutputStream();
  private int size;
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
    batches.add(new Batch(last.toByteArray(), action));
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

  /** Drops all that waits, and gives the number of bytes. */
  synchronized int clear() {
    int dropped = size;
    batches.clear();
    last.reset();
    size = 0;
    return dropped;
  }

  synchronized void close() {
    closed = true;
    notifyAll();
  }
}
