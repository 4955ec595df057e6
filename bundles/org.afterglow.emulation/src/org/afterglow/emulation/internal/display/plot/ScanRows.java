package org.afterglow.emulation.internal.display.plot;

import java.util.BitSet;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Remembers lines that run along one axis, and finds the gaps between those that are neighbours.
 */
final class ScanRows {
  /** Receives a gap, in the page's units: its ends along the lines, and the places of the two. */
  @FunctionalInterface
  interface Gaps {
    void gap(int from, int to, int low, int high);
  }

  /** Whether two lines at these places are neighbours. */
  @FunctionalInterface
  interface Pitch {
    boolean joins(int low, int high);
  }

  /** Rows, and steps along them, are Tek units of a page that is fitted on the screen. */
  private static final int SIDE = 4200;

  private final double startAlong;
  private final double startAcross;
  private final double resolution;
  private final Pitch pitch;
  private final Gaps gaps;
  private final @Nullable BitSet[] rows = new @Nullable BitSet[SIDE];
  private final int[] places = new int[SIDE];
  private final int[] used = new int[SIDE];
  private int usedCount;

  ScanRows(double startAlong, double startAcross, double resolution, Pitch pitch, Gaps gaps) {
    this.startAlong = startAlong;
    this.startAcross = startAcross;
    this.resolution = resolution;
    this.pitch = pitch;
    this.gaps = gaps;
  }

  /** Looks for neighbours up to {@code reach} rows away, beside the parts that are new. */
  void add(int place, int end1, int end2, int reach) {
    int index = (int) ((place - startAcross) / resolution);
    int first = (int) Math.max(0, Math.ceil((Math.min(end1, end2) - startAlong) / resolution));
    int end = (int) Math.min(SIDE, (Math.max(end1, end2) - startAlong) / resolution);
    if (index < 0 || index >= SIDE || first >= end) {
      return;
    }
    BitSet row = rows[index];
    if (row == null) {
      row = new BitSet();
      rows[index] = row;
      places[index] = place;
      used[usedCount++] = index;
    }
    for (int from = row.nextClearBit(first); from < end; from = row.nextClearBit(from)) {
      int known = row.nextSetBit(from);
      int to = known < 0 ? end : Math.min(known, end);
      lookBeside(index, from, to, Math.min(reach, index), -1);
      lookBeside(index, from, to, Math.min(reach, SIDE - 1 - index), 1);
      row.set(from, to);
    }
  }

  private void lookBeside(int index, int first, int end, int reach, int side) {
    for (int away = 1; away <= reach; away++) {
      int beside = index + side * away;
      BitSet other = rows[beside];
      int low = places[Math.min(index, beside)];
      int high = places[Math.max(index, beside)];
      if (other != null && pitch.joins(low, high) && joinAll(other, first, end, low, high)) {
        return;
      }
    }
  }

  /** True if the other row lies beside the whole stretch. */
  private boolean joinAll(BitSet other, int first, int end, int low, int high) {
    int from = other.nextSetBit(first);
    while (from >= 0 && from < end) {
      int to = Math.min(end, other.nextClearBit(from));
      gaps.gap(along(from), along(to), low, high);
      if (to == end) {
        return from == first;
      }
      from = other.nextSetBit(to);
    }
    return false;
  }

  private int along(int step) {
    return (int) Math.round(startAlong + step * resolution);
  }

  void clear() {
    while (usedCount > 0) {
      rows[used[--usedCount]] = null;
    }
  }
}
