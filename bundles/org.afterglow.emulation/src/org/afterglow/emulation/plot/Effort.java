package org.afterglow.emulation.plot;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.atomic.AtomicLong;
import org.afterglow.emulation.internal.messages.Messages;

/**
 * Counts the steps of one picture, so that none takes without end. A step is a pixel or a dot that
 * is looked at. Several threads may share it.
 *
 * @noreference
 */
public final class Effort {
  public static final long MAX_STEPS = 4_000_000_000L;

  /** Its cause has the message for the user. */
  public static final class Exceeded extends UncheckedIOException {
    private static final long serialVersionUID = 1;

    public Exceeded(String message) {
      super(message, new IOException(message));
    }
  }

  private final long limit;
  private final AtomicLong spent = new AtomicLong();

  public Effort() {
    this(MAX_STEPS);
  }

  public Effort(long limit) {
    this.limit = limit;
  }

  /**
   * Adds steps that were taken.
   *
   * @throws Exceeded once they are more than the limit
   */
  public void spend(long steps) {
    if (spent.addAndGet(steps) > limit) {
      throw new Exceeded(Messages.get("limit.steps", limit));
    }
  }
}
