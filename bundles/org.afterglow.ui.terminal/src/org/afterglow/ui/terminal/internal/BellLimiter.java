package org.afterglow.ui.terminal.internal;

import org.afterglow.emulation.Clock;

/** Keeps a burst of bells from becoming a burst of beeps. */
final class BellLimiter {
  private static final int QUIET_MILLIS = 250;

  private long heard;
  private long quietUntil = Clock.SYSTEM.millis();

  boolean isDue(long bells) {
    boolean due = bells > heard && Clock.SYSTEM.millis() >= quietUntil;
    heard = bells;
    if (due) {
      quietUntil = Clock.SYSTEM.millis() + QUIET_MILLIS;
    }
    return due;
  }
}
