package org.afterglow.emulation;

import java.util.concurrent.TimeUnit;

/** Where a terminal gets its time, so that tests and replays never wait. */
public interface Clock {
  /** Real time. */
  Clock SYSTEM =
      new Clock() {
        @Override
        public long millis() {
          return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
        }

        @Override
        public void pause(long millis) throws InterruptedException {
          Thread.sleep(millis);
        }
      };

  /** Time stands still, and a pause is over at once. */
  Clock STOPPED =
      new Clock() {
        @Override
        public long millis() {
          return 0;
        }

        @Override
        public void pause(long millis) {}
      };

  /** Milliseconds since some fixed moment. */
  long millis();

  void pause(long millis) throws InterruptedException;
}
