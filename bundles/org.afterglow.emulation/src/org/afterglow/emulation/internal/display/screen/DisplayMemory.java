package org.afterglow.emulation.internal.display.screen;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/** The lines that a host can address. There may be more of them than the screen shows. */
public final class DisplayMemory {
  /** A ring, since moving every line for each line feed would keep the garbage collector busy. */
  private final Line[] lines;

  private final List<Line> asList;
  private final int columns;
  private int first;

  DisplayMemory(List<Line> content, int lineCount, int columns) {
    this.columns = columns;
    lines = new Line[lineCount];
    asList = Arrays.asList(lines);
    for (int row = 0; row < lineCount; row++) {
      lines[row] = row < content.size() ? content.get(row) : new Line();
    }
  }

  public int lineCount() {
    return lines.length;
  }

  public int columns() {
    return columns;
  }

  public Line line(int row) {
    int index = first + row;
    return lines[index < lines.length ? index : index - lines.length];
  }

  List<Line> lines() {
    straighten();
    return List.of(lines);
  }

  private void straighten() {
    if (first > 0) {
      Collections.rotate(asList, -first);
      first = 0;
    }
  }

  public boolean spansAllColumns(Area area) {
    return area.left() == 0 && area.right() == columns - 1;
  }

  /** Moves an area's text up. Each whole line that leaves is offered to {@code exchange}. */
  void scrollUp(Area area, int count, long blank, UnaryOperator<Line> exchange) {
    int distance = Math.min(count, area.rows());
    if (!spansAllColumns(area)) {
      for (int row = area.top(); row <= area.bottom(); row++) {
        copyPart(area, row + distance, row, blank);
      }
      return;
    }
    for (int i = 0; i < distance; i++) {
      Line fresh = exchange.apply(line(area.top()));
      fresh.clear(columns, blank);
      if (area.rows() == lines.length) {
        lines[first] = fresh;
        first = first + 1 < lines.length ? first + 1 : 0;
      } else {
        straighten();
        System.arraycopy(lines, area.top() + 1, lines, area.top(), area.rows() - 1);
        lines[area.bottom()] = fresh;
      }
    }
  }

  public void scrollUp(Area area, int count, long blank) {
    scrollUp(area, count, blank, UnaryOperator.identity());
  }

  public void scrollDown(Area area, int count, long blank) {
    int distance = Math.min(count, area.rows());
    if (!spansAllColumns(area)) {
      for (int row = area.bottom(); row >= area.top(); row--) {
        copyPart(area, row - distance, row, blank);
      }
      return;
    }
    straighten();
    for (int i = 0; i < distance; i++) {
      Line fresh = lines[area.bottom()];
      fresh.clear(columns, blank);
      System.arraycopy(lines, area.top(), lines, area.top() + 1, area.rows() - 1);
      lines[area.top()] = fresh;
    }
  }

  private void copyPart(Area area, int from, int to, long blank) {
    if (area.hasRow(from)) {
      line(to).copy(line(from), area.left(), area.right() + 1, area.left());
    } else {
      line(to).fill(area.left(), area.right() + 1, Line.UNWRITTEN, blank);
    }
  }
}
