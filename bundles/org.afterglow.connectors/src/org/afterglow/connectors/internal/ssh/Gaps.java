package org.afterglow.connectors.internal.ssh;

import java.io.IOException;
import org.afterglow.connection.internal.spi.Operator;

/**
 * Hears of each thing that a host needs and the built-in client lacks. Where OpenSSH can take the
 * connection, each method ends the attempt with a {@link Handover}.
 */
record Gaps(boolean canHandOver, Operator operator) {
  /** The connection is for OpenSSH. The message names what it is needed for. */
  static final class Handover extends IOException {
    Handover(String need) {
      super(need);
    }
  }

  /** It bears on safety or routing, so the built-in client must not go on. */
  IOException vital(String need) {
    return canHandOver ? new Handover(need) : new IOException(Messages.get("gap.vital", need));
  }

  /** The built-in client can go on without it, and says so. */
  void useful(String need) throws Handover {
    minor(need);
    operator.warn(Messages.get("gap.useful", need));
  }

  /** The built-in client has an answer of its own, which may not be OpenSSH's. */
  void minor(String need) throws Handover {
    if (canHandOver) {
      throw new Handover(need);
    }
  }
}
