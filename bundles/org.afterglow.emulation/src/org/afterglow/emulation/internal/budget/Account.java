package org.afterglow.emulation.internal.budget;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.afterglow.emulation.Notice;
import org.afterglow.emulation.internal.messages.Messages;

/** One terminal's part in a {@link MemoryBudget}. */
public final class Account {
  /** A store, with its size when it was last measured. */
  private static final class Entry {
    final Store store;
    final String lossKey;
    long bytes;
    boolean told;

    Entry(Store store, String lossKey) {
      this.store = store;
      this.lossKey = lossKey;
    }
  }

  private final MemoryBudget budget;
  private final Executor underLock;
  private final Consumer<Notice> notices;
  private final List<Entry> entries = new ArrayList<>();
  private final long[] claims = new long[Claim.values().length];
  private boolean closed;

  Account(MemoryBudget budget, Executor underLock, Consumer<Notice> notices) {
    this.budget = budget;
    this.underLock = underLock;
    this.notices = notices;
  }

  /** For devices that belong to no terminal. */
  public static Account unlimited() {
    return MemoryBudget.unlimited().open(Runnable::run, notice -> {});
  }

  /** Only while the terminal is built. The key names the message that tells of a loss. */
  public synchronized void add(Store store, String lossKey) {
    entries.add(new Entry(store, lossKey));
  }

  /** Gives a claim a new size. False, and no change, if there is no room for that. */
  public synchronized boolean request(Claim claim, long bytes) {
    boolean granted = closed || budget.hasRoom(claims[claim.ordinal()], bytes);
    if (granted) {
      set(claim, bytes);
    }
    return granted;
  }

  /** The same for memory that is taken already, or freed. */
  public synchronized void set(Claim claim, long bytes) {
    if (!closed) {
      budget.addClaimed(bytes - claims[claim.ordinal()]);
      claims[claim.ordinal()] = bytes;
    }
  }

  /** Tells the user what the budget has cost. */
  public void tell(String key) {
    notices.accept(new Notice(Messages.get(key, budget.mebibytes())));
  }

  /** Under the terminal's lock, after the stores may have changed. */
  public void measure() {
    for (int index = 0; budget.isLimited() && index < entries.size(); index++) {
      record(entries.get(index), entries.get(index).store.bytes());
    }
  }

  private synchronized void record(Entry entry, long bytes) {
    if (!closed) {
      budget.addStored(bytes - entry.bytes);
      entry.bytes = bytes;
    }
  }

  /** Makes room if the budget is overdrawn. The caller must hold no terminal's lock. */
  public void settle() {
    budget.settle();
  }

  synchronized LongStream storeSizes() {
    return LongStream.of(entries.stream().mapToLong(entry -> entry.bytes).toArray());
  }

  void tidy() {
    changeIfAbove(0, entry -> entry.store.tidy());
  }

  void shrinkTo(long level) {
    changeIfAbove(level, entry -> shrink(entry, level));
  }

  /** A terminal that is still being built has measured nothing, and so is left alone. */
  private void changeIfAbove(long level, Consumer<Entry> change) {
    if (storeSizes().anyMatch(bytes -> bytes > level)) {
      underLock.execute(
          () -> {
            entries.forEach(change);
            measure();
          });
    }
  }

  private void shrink(Entry entry, long level) {
    if (entry.store.bytes() > level && entry.store.shrinkTo(level) && !entry.told) {
      entry.told = true;
      tell(entry.lossKey);
    }
  }

  /** Gives everything back. */
  public synchronized void close() {
    entries.forEach(entry -> record(entry, 0));
    for (Claim claim : Claim.values()) {
      set(claim, 0);
    }
    closed = true;
    budget.close(this);
  }
}
