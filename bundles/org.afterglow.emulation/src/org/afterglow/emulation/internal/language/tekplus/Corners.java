package org.afterglow.emulation.internal.language.tekplus;

import java.util.Arrays;

/** The corners of an area as they come, in the form that a page takes. */
final class Corners {
  /** Further corners are left out. */
  private static final int MAX_CORNERS = 100_000;

  private int[] points = new int[16];
  private int end;
  private int ringStart;

  boolean isEmpty() {
    return end == 0;
  }

  /** A corner that repeats the last is left out. */
  void add(int x, int y) {
    boolean repeats = end > ringStart && points[end - 2] == x && points[end - 1] == y;
    if (repeats || end >= 2 * MAX_CORNERS) {
      return;
    }
    boolean closes = end > ringStart && points[ringStart] == x && points[ringStart + 1] == y;
    if (end == points.length) {
      points = Arrays.copyOf(points, 2 * end);
    }
    points[end++] = x;
    points[end++] = y;
    ringStart = closes ? end : ringStart;
  }

  void closeRing() {
    if (end > ringStart + 2) {
      add(points[ringStart], points[ringStart + 1]);
    }
    end = ringStart;
  }

  /** Gives the corners, and starts afresh. */
  int[] take() {
    int[] taken = Arrays.copyOf(points, end);
    end = 0;
    ringStart = 0;
    return taken;
  }
}
