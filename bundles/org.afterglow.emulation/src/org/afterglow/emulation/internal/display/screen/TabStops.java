package org.afterglow.emulation.internal.display.screen;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.afterglow.emulation.Terminal;

/** The columns at which HT stops. */
public final class TabStops {
  private static final int FACTORY_DISTANCE = 8;

  private final BitSet stops = new BitSet();

  public TabStops() {
    for (int column = FACTORY_DISTANCE; column < Terminal.MAX_SIDE; column += FACTORY_DISTANCE) {
      stops.set(column);
    }
  }

  public void set(int column, boolean stop) {
    stops.set(column, stop);
  }

  public boolean has(int column) {
    return stops.get(column);
  }

  /**
   * A dot for each stop and a digit for each other column; {@code first} is the first one's number.
   */
  public String ruler(int first) {
    return IntStream.range(0, 132)
        .mapToObj(column -> has(column) ? "." : String.valueOf((column + first) % 10))
        .collect(Collectors.joining());
  }

  public void clear() {
    stops.clear();
  }

  /** HT and CHT: to the right margin when no stop is left. A pending wrap stays pending. */
  public void forward(Window window, int count) {
    int column = window.column();
    int edge = window.rightEdge();
    for (int i = 0; i < count && column < edge; i++) {
      int next = stops.nextSetBit(column + 1);
      column = next < 0 ? edge : next;
    }
    if (column > window.column()) {
      window.right(column - window.column());
    }
  }

  /** CBT. The left margin stops it only in origin mode. */
  public void back(Window window, int count) {
    int column = window.column();
    for (int i = 0; i < count && column > 0; i++) {
      column = Math.max(0, stops.previousSetBit(column - 1));
    }
    window.place(window.row(), Math.max(column, window.addressable().left()));
  }

  /** The stops up to a column, numbered from 1 as set-up shows them. */
  public List<Integer> numbered(int lastColumn) {
    return stops.get(0, lastColumn).stream().mapToObj(column -> column + 1).toList();
  }

  public void setNumbered(List<Integer> columns) {
    stops.clear();
    columns.forEach(column -> stops.set(column - 1));
  }
}
