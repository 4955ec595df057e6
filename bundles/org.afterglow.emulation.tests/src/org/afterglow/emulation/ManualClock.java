package org.afterglow.emulation;

import java.util.Comparator;
import java.util.PriorityQueue;

/** Time that passes only when a test says so. */
final class ManualClock implements Clock {
  private record Alarm(long millis, Runnable action) {}

  private final PriorityQueue<Alarm> alarms =
      new PriorityQueue<>(Comparator.comparingLong(Alarm::millis));
  private long now;

  void advance(long millis) {
    long end = now + millis;
    while (!alarms.isEmpty() && alarms.peek().millis() <= end) {
      Alarm due = alarms.remove();
      now = due.millis();
      due.action().run();
    }
    now = end;
  }

  @Override
  public long millis() {
    return now;
  }

  @Override
  public long epochMillis() {
    return now;
  }

  @Override
  public void pause(long millis) {}

  @Override
  public void schedule(long millis, Runnable action) {
    alarms.add(new Alarm(now + millis, action));
  }
}
