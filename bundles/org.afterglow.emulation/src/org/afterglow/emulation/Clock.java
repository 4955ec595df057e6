package org.afterglow.emulation;

import java.util.concurrent.CompletableFuture;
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

        @Override
        public void schedule(long millis, Runnable action) {
          if (millis == 0) {
            action.run();
          }
        }
      };

  /** Milliseconds since some fixed moment. */
  long millis();

  /** The date and time, in milliseconds since 1970. Unlike {@link #millis}, it may jump. */
  default long epochMillis() {
    return System.currentTimeMillis();
  }

  void pause(long millis) throws InterruptedException;

  /** Runs an action later, on another thread. */
  default void schedule(long millis, Runnable action) {
    CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS).execute(action);
  }
}
