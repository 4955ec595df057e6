package org.afterglow.emulation.internal.budget;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.afterglow.emulation.Notice;

/**
 * Shares memory among terminals. A {@link Claim} may grow to twice what then remains for claims, so
 * one alone gets much, several get the same, and a newcomer finds some left. The {@link Store}s
 * have the rest, and when that is full the largest of them shrink.
 */
public final class MemoryBudget {
  private static final int MIB_SHIFT = 20;

  /** A claim may always be this large, so that an ordinary plot is never refused. */
  private static final long SMALL_BYTES = 1 << MIB_SHIFT;

  private final long limit;
  private final List<Account> accounts = new CopyOnWriteArrayList<>();
  private final AtomicLong claimed = new AtomicLong();
  private final AtomicLong stored = new AtomicLong();

  public MemoryBudget(long bytes) {
    limit = bytes;
  }

  /** The rest of the heap is for the workbench, its pictures and the collector. */
  public static MemoryBudget ofHeap() {
    return new MemoryBudget(Runtime.getRuntime().maxMemory() / 5 * 2);
  }

  /** For a terminal that only its own limits bound. */
  public static MemoryBudget unlimited() {
    return new MemoryBudget(Long.MAX_VALUE);
  }

  /** {@code underLock} runs an action at once, under the terminal's lock. */
  public Account open(Executor underLock, Consumer<Notice> notices) {
    Account account = new Account(this, underLock, notices);
    accounts.add(account);
    return account;
  }

  void close(Account account) {
    accounts.remove(account);
  }

  boolean isLimited() {
    return limit < Long.MAX_VALUE;
  }

  long mebibytes() {
    return limit >> MIB_SHIFT;
  }

  /**
   * Claims leave a quarter to the stores, so that a flood of plots does not take all scrollback.
   */
  private long forClaims() {
    return limit / 4 * 3;
  }

  private long forStores() {
    return limit - Math.min(claimed.get(), forClaims());
  }

  boolean hasRoom(long before, long after) {
    return after <= Math.max(before, SMALL_BYTES)
        || after / 2 <= forClaims() - claimed.get() - (after - before);
  }

  void addClaimed(long bytes) {
    claimed.addAndGet(bytes);
  }

  void addStored(long bytes) {
    stored.addAndGet(bytes);
  }

  /** It takes each terminal's lock in turn, so the caller must hold none. */
  void settle() {
    if (stored.get() > forStores()) {
      reclaim();
    }
  }

  /** Frees an eighth more than it must, so as not to be needed again at once. */
  private synchronized void reclaim() {
    if (stored.get() > forStores()) {
      accounts.forEach(Account::tidy);
      long level = level(forStores() / 8 * 7);
      accounts.forEach(account -> account.shrinkTo(level));
    }
  }

  /** The size to which the largest stores must be cut, for all to fit into the room. */
  private long level(long room) {
    long[] sizes = accounts.stream().flatMapToLong(Account::storeSizes).sorted().toArray();
    long left = room;
    for (int index = 0; index < sizes.length; index++) {
      long even = left / (sizes.length - index);
      if (sizes[index] > even) {
        return even;
      }
      left -= sizes[index];
    }
    return Long.MAX_VALUE;
  }
}
