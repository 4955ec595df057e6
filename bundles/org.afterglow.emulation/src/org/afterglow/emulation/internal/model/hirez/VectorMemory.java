package org.afterglow.emulation.internal.model.hirez;

import java.util.Arrays;
import java.util.Optional;
import org.afterglow.emulation.internal.language.tek.GraphicInput;
import org.afterglow.emulation.plot.LineStyle;

/** The end points that the terminal has stored, and their upload to the host (13.1.4). */
final class VectorMemory {
  /** With the largest memory option. */
  static final int CAPACITY = 98_300;

  private static final int MOVE = 'M';
  private static final int MASK = 0xFFF;

  private final Runnable full;

  /** The letter that an upload starts with, then x and y in 12 bits each. */
  private int[] points = {};

  private int count;
  private int uploaded;
  private boolean told;

  VectorMemory(Runnable full) {
    this.full = full;
  }

  void clear() {
    count = 0;
    told = false;
  }

  void add(LineStyle style, int x1, int y1, int x2, int y2) {
    if (count == 0 || (points[count - 1] & (MASK << 12 | MASK)) != point(0, x1, y1)) {
      add(point(MOVE, x1, y1));
    }
    add(point('`' + (style == LineStyle.USER ? 0 : style.ordinal()), x2, y2));
  }

  private static int point(int letter, int x, int y) {
    return letter << 24 | Math.max(0, Math.min(x, MASK)) << 12 | Math.max(0, Math.min(y, MASK));
  }

  private void add(int point) {
    if (count < CAPACITY) {
      points = count < points.length ? points : Arrays.copyOf(points, 2 * count + 64);
      points[count++] = point;
    } else if (!told) {
      told = true;
      full.run();
    }
  }

  void rewind() {
    uploaded = 0;
  }

  /** The next record, or nothing at the end of the list. */
  Optional<String> next() {
    if (uploaded >= count) {
      return Optional.empty();
    }
    int point = points[uploaded++];
    return Optional.of(
        (char) (point >> 24) + GraphicInput.position(point >> 12 & MASK, point & MASK) + "\r");
  }
}
