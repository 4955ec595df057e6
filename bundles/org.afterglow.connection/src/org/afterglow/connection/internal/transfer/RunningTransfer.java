package org.afterglow.connection.internal.transfer;

import java.io.IOException;
import java.util.Optional;
import org.afterglow.connection.Transfer;
import org.afterglow.support.files.IoErrors;

/** One transfer, on a thread of its own, from taking the line to giving it back. */
final class RunningTransfer implements Transfer {
  /** Moves the files, and gives the key of the message for that. */
  @FunctionalInterface
  interface Work {
    String run(Wire wire, Tally tally) throws IOException;
  }

  private static final int QUIET_MILLIS = 300;
  private static final int MAX_DRAIN_MILLIS = 15_000;

  private final Carrier carrier;
  private final Protocol protocol;
  private final boolean receiving;
  private final Wire wire;
  private final Tally tally = new Tally();
  private volatile Optional<Outcome> outcome = Optional.empty();

  RunningTransfer(Carrier carrier, Protocol protocol, boolean receiving) {
    this.carrier = carrier;
    this.protocol = protocol;
    this.receiving = receiving;
    wire = new Wire(carrier);
  }

  Wire wire() {
    return wire;
  }

  /** Whether keys and the terminal are cut off from the far end. */
  boolean ownsLine() {
    return protocol.hasBlocks() && outcome.isEmpty();
  }

  void start(Work work) {
    Thread thread = new Thread(() -> run(work), "Afterglow transfer");
    thread.setDaemon(true);
    thread.start();
  }

  /** Ends one that never had the line. */
  RunningTransfer refuse(String key) {
    outcome = Optional.of(new Outcome(false, TransferFailure.TEXTS.get(key)));
    return this;
  }

  private void run(Work work) {
    Outcome result = failed(TransferFailure.TEXTS.get("fault"));
    try {
      if (protocol.hasBlocks() && !carrier.setTransparent(true)) {
        throw TransferFailure.theirs("needsEightBits");
      }
      result = new Outcome(true, TransferFailure.TEXTS.get(work.run(wire, tally), tally.summary()));
    } catch (TransferFailure failure) {
      result = failed(failure.getMessage());
      giveUp(failure.farEndWaits());
    } catch (IOException failure) {
      String key = receiving ? "cannotWrite" : "cannotRead";
      result = failed(TransferFailure.TEXTS.get(key, tally.inHand(), IoErrors.cause(failure)));
      giveUp(tally.hasBegun()); // If none has begun, another can be chosen.
    } finally {
      wire.release();
      carrier.setTransparent(false);
      outcome = Optional.of(result);
      carrier.transferEnded();
    }
  }

  private Outcome failed(String reason) {
    return new Outcome(
        false,
        tally.isEmpty() ? reason : TransferFailure.TEXTS.get("partly", reason, tally.summary()));
  }

  /**
   * A block that is under way is let through first, in either direction: the far end would take the
   * CANs for its rest, and the screen would show it.
   */
  private void giveUp(boolean farEndWaits) {
    if (!protocol.hasBlocks()) {
      carrier.dropUnsent();
    } else if (farEndWaits) {
      try {
        wire.drain(QUIET_MILLIS, tally.hasBegun() ? MAX_DRAIN_MILLIS : 0);
      } catch (IOException stoppedAgain) {
        carrier.dropUnsent();
      }
      wire.post(Blocks.cancellation());
    }
  }

  @Override
  public Progress progress() {
    return tally.progress();
  }

  @Override
  public Optional<Outcome> outcome() {
    return outcome;
  }

  @Override
  public void cancel() {
    wire.stop(TransferFailure.ours("cancelled"));
  }
}
