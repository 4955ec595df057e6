package org.afterglow.emulation.internal.machine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/** Sends bytes in order, with the pauses that a terminal makes for a slow host. */
final class Pacer {
  /** With this much waiting, the pauses are left out, so that a host cannot fill the memory. */
  private static final int MAX_WAITING = 1 << 16;

  private record Piece(byte[] bytes, int millisAfter) {}

  private final Deque<Piece> pieces = new ArrayDeque<>();
  private final Chassis.Timer timer;
  private final Consumer<byte[]> line;
  private boolean pausing;
  private int waiting;

  Pacer(Chassis.Timer timer, Consumer<byte[]> line) {
    this.timer = timer;
    this.line = line;
  }

  boolean isBusy() {
    return !pieces.isEmpty();
  }

  /** Whether what goes out now has waited, and goes only because too much has piled up. */
  boolean isOverdue() {
    return pausing;
  }

  void send(byte[] bytes, int millisAfter) {
    pieces.add(new Piece(bytes, millisAfter));
    waiting += bytes.length + 1;
    sendDue();
  }

  void abort() {
    pieces.clear();
    waiting = 0;
  }

  private void sendDue() {
    while (!pieces.isEmpty() && (!pausing || waiting > MAX_WAITING)) {
      Piece piece = pieces.remove();
      waiting -= piece.bytes().length + 1;
      line.accept(piece.bytes());
      if (piece.millisAfter() > 0 && !pausing) {
        pausing = true;
        timer.after(piece.millisAfter(), this::resume);
      }
    }
  }

  private void resume() {
    pausing = false;
    sendDue();
  }
}
