package org.afterglow.connection.internal;

import java.io.ByteArrayOutputStream;

/**
 * Bytes on their way to the host. Adding never blocks, so a host that does not read cannot stop the
 * UI.
 */
final class Outbox {
  static final int MAX_MIB = 16;

  private ByteArrayOutputStream pending = new ByteArrayOutputStream();
  private boolean closed;

  /** False if the bytes did not fit. */
  synchronized boolean add(byte[] bytes) {
    boolean fits = pending.size() + bytes.length <= MAX_MIB << 20;
    if (fits && !closed) {
      pending.writeBytes(bytes);
      notifyAll();
    }
    return fits;
  }

  /** Waits for bytes; none come back once the outbox is closed. */
  synchronized byte[] take() throws InterruptedException {
    while (pending.size() == 0 && !closed) {
      wait();
    }
    byte[] bytes = closed ? new byte[0] : pending.toByteArray();
    pending = new ByteArrayOutputStream();
    return bytes;
  }

  synchronized void close() {
    closed = true;
    notifyAll();
  }
}
