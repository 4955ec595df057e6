package org.afterglow.emulation.internal.display.screen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.afterglow.emulation.internal.budget.Store;

/** The lines that left the top of display memory. When full, it hands its oldest back for reuse. */
final class Scrollback implements Store {
  /** The most lines beyond the capacity that a narrower screen may make of the same text. */
  private static final int MAX_SURPLUS = 500_000;

  /** Stands in the unused part of the ring, so that a dropped line can be collected. */
  private static final Line GONE = new Line();

  private static final int SAMPLES = 32;

  private Line[] ring = {};
  private int capacity;
  private int oldest;
  private int size;
  private long total;
  private long sampledAt;
  private long meanLineBytes;

  int size() {
    return size;
  }

  /** How many lines ever came in, which is the number of the first line of display memory. */
  long total() {
    return total;
  }

  /** Counted from the oldest line kept. */
  Line get(int index) {
    return ring[slot(index)];
  }

  /** Takes a line, and gives one that the caller must clear. A surplus shrinks by one. */
  Line push(Line line) {
    total++;
    if (capacity == 0) {
      return line;
    }
    if (size < capacity) {
      append(line, capacity);
      return new Line();
    }
    if (size > capacity) {
      ring[oldest] = GONE;
      oldest = slot(1);
      size--;
    }
    Line spare = ring[oldest];
    ring[slot(size)] = line;
    oldest = slot(1);
    return spare;
  }

  /** Takes back what was drained and rewrapped, even if it is now more than the capacity. */
  void refill(List<Line> lines) {
    int kept = capacity == 0 ? 0 : Math.min(lines.size(), capacity + MAX_SURPLUS);
    total += lines.size();
    lines.subList(lines.size() - kept, lines.size()).forEach(line -> append(line, kept));
  }

  private int slot(int index) {
    return oldest + index < ring.length ? oldest + index : oldest + index - ring.length;
  }

  /** Only a ring that has not yet turned has to grow. */
  private void append(Line line, int limit) {
    if (size == ring.length) {
      ring = Arrays.copyOf(ring, Math.min(limit, size * 2 + 64));
    }
    ring[size++] = line;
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

  /** From a sample, which is taken again once an eighth of the lines are new. */
  @Override
  public long bytes() {
    if (size > 0 && Math.abs(total - sampledAt) > size / 8) {
      sampledAt = total;
      long sum = 0;
      for (int sample = 0; sample < SAMPLES; sample++) {
        sum += get((int) ((long) size * sample / SAMPLES)).bytes();
      }
      meanLineBytes = sum / SAMPLES;
    }
    return size * meanLineBytes;
  }

  @Override
  public boolean shrinkTo(long bytes) {
    List<Line> lines = drain();
    int dropped = lines.size() - (int) Math.min(lines.size(), bytes / Math.max(1, meanLineBytes));
    total += dropped;
    refill(lines.subList(dropped, lines.size()));
    return dropped > 0;
  }

  void setCapacity(int lines) {
    if (lines != capacity) {
      capacity = lines;
      drain().forEach(this::push);
    }
  }
}
