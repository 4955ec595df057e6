package org.afterglow.connection.internal.transfer;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.afterglow.emulation.Clock;
import org.afterglow.support.codes.Ascii;

/** The line for one transfer: bytes both ways, with time-outs. Stopping it ends every wait. */
final class Wire {
  /** What a read gives if its time is up. */
  static final int SILENCE = -1;

  private static final int CAPACITY = 1 << 16;
  private static final int FOR_GOOD = Integer.MAX_VALUE;

  private final Carrier carrier;
  private final byte[] inbox = new byte[CAPACITY];
  private int first;
  private int size;
  private boolean open = true;
  private boolean held;
  private long queued;
  private long sent;
  private Optional<TransferFailure> stop = Optional.empty();

  Wire(Carrier carrier) {
    this.carrier = carrier;
  }

  /**
   * Takes bytes from the far end, and gives their number: fewer once the wire has been released.
   */
  synchronized int offer(byte[] bytes, int offset, int length) throws InterruptedException {
    int taken = 0;
    while (taken < length && open) {
      if (size == CAPACITY) {
        notifyAll();
        wait();
      } else {
        inbox[(first + size++) % CAPACITY] = bytes[offset + taken++];
      }
    }
    notifyAll();
    return taken;
  }

  /** Makes writes wait between the far end's XOFF and its XON. */
  synchronized void obeyFlowControl(byte[] bytes, int offset, int length) {
    for (int at = offset; at < offset + length; at++) {
      held = bytes[at] == Ascii.XOFF || held && bytes[at] != Ascii.XON;
    }
    notifyAll();
  }

  /** The next byte, which stays to be read. */
  synchronized int peek(long millis) throws IOException {
    return await(millis, () -> size > 0) ? inbox[first] & 0xFF : SILENCE;
  }

  synchronized int read(long millis) throws IOException {
    int code = peek(millis);
    if (code != SILENCE) {
      first = (first + 1) % CAPACITY;
      if (size-- == CAPACITY) {
        notifyAll();
      }
    }
    return code;
  }

  /** Drops what arrives until the line is quiet, but not for longer than the limit. */
  void drain(int quietMillis, int limitMillis) throws IOException {
    long end = Clock.SYSTEM.millis() + limitMillis;
    boolean busy = true;
    while (busy && Clock.SYSTEM.millis() < end) {
      busy = read(quietMillis) != SILENCE;
    }
  }

  /** Passes a byte that was read on to the terminal. */
  void show(int code) {
    carrier.deliver(new byte[] {(byte) code}, 0, 1);
  }

  /** Returns once the bytes have left, which flow control may put off for good. */
  void write(byte... bytes) throws IOException {
    long number;
    synchronized (this) {
      await(FOR_GOOD, () -> !held);
      number = ++queued;
    }
    carrier.transmit(bytes, this::hasSent);
    await(FOR_GOOD, () -> sent >= number);
  }

  /** Last words, after which the far end may hang up at once. */
  void post(byte... bytes) {
    carrier.transmit(bytes, () -> {});
  }

  private synchronized void hasSent() {
    sent++;
    notifyAll();
  }

  private synchronized boolean await(long millis, BooleanSupplier condition) throws IOException {
    long end = Clock.SYSTEM.millis() + millis;
    try {
      for (long left = millis;
          stop.isEmpty() && !condition.getAsBoolean() && left > 0;
          left = end - Clock.SYSTEM.millis()) {
        wait(left);
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
    if (stop.isPresent() && (stop.get().farEndWaits() || !condition.getAsBoolean())) {
      TransferFailure reason = stop.get();
      // A cancel is thrown once, since the far end has then to be heard out.
      stop = stop.filter(failure -> !failure.farEndWaits());
      throw reason;
    }
    return condition.getAsBoolean();
  }

  synchronized void stop(TransferFailure reason) {
    stop = stop.filter(earlier -> !earlier.farEndWaits()).or(() -> Optional.of(reason));
    notifyAll();
  }

  /** Gives the line back to the terminal, and first what has arrived since the last read. */
  void release() {
    for (byte[] rest = takeRest(); rest.length > 0; rest = takeRest()) {
      carrier.deliver(rest, 0, rest.length);
    }
  }

  private synchronized byte[] takeRest() {
    byte[] rest = new byte[size];
    for (int at = 0; at < size; at++) {
      rest[at] = inbox[(first + at) % CAPACITY];
    }
    open = size > 0;
    size = 0;
    notifyAll();
    return rest;
  }
}
