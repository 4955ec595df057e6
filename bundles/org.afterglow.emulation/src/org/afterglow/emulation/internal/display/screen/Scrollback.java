package org.afterglow.emulation.internal.display.screen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The lines that left the top of display memory. When full, it hands its oldest back for reuse. */
final class Scrollback {
  private Line[] ring = {};
  private int capacity;
  private int oldest;
  private int size;
  private long total;

  int size() {
    return size;
  }

  /** How many lines ever came in, which is the number of the first line of display memory. */
  long total() {
    return total;
  }

  /** Counted from the oldest line kept. */
  Line get(int index) {
    return ring[(oldest + index) % ring.length];
  }

  /** Takes a line, and gives one that the caller must clear. */
  Line push(Line line) {
    total++;
    if (capacity == 0) {
      return line;
    }
    if (size < capacity) {
      if (size == ring.length) {
        ring = Arrays.copyOf(ring, Math.min(capacity, size * 2 + 64));
      }
      ring[size++] = line;
      return new Line();
    }
    Line spare = ring[oldest];
    ring[oldest] = line;
    oldest = oldest + 1 == size ? 0 : oldest + 1;
    return spare;
  }

  /** Removes all lines, and takes back their numbers. */
  List<Line> drain() {
    List<Line> lines = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      lines.add(get(i));
    }
    total -= size;
    clear();
    return lines;
  }

  void clear() {
    ring = new Line[0];
    oldest = 0;
    size = 0;
  }

  void setCapacity(int lines) {
    if (lines != capacity) {
      capacity = lines;
      drain().forEach(this::push);
    }
  }
}
