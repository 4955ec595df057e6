package org.afterglow.emulation.internal.display.screen;

import java.util.ArrayList;
import java.util.List;
import org.afterglow.emulation.screen.ImageSpan;
import org.afterglow.emulation.screen.LineSize;

/**
 * Lays scrollback and screen out again at a new size, and tells where each character went. Nothing
 * is cut off, so the old size brings the old text back.
 */
final class Reflow {
  /** A row and a column. The column may be one past the last, when a wrap is pending. */
  record Place(int row, int column) {}

  /** Where an old line's first cell went, and the last row that has a part of it. */
  private record Destination(int row, int column, int lastRow) {}

  private final int columns;
  private final int rows;
  private final List<Line> lines = new ArrayList<>();
  private final List<Destination> destinations = new ArrayList<>();
  private final int firstOnScreen;
  private final Place cursor;

  /** {@code below} is what the last reflow could not fit under the cursor. */
  Reflow(
      List<Line> history,
      DisplayMemory memory,
      List<Line> below,
      Place oldCursor,
      int columns,
      int rows) {
    this.columns = columns;
    this.rows = rows;
    List<Line> old = new ArrayList<>(history);
    old.addAll(memory.lines());
    old.addAll(below);
    int cursorRow = history.size() + oldCursor.row();
    while (old.size() - 1 > cursorRow && isBlank(old.get(old.size() - 1))) {
      old.remove(old.size() - 1);
    }
    layOut(old, new Place(cursorRow, oldCursor.column()), columns != memory.columns());
    cursor = find(cursorRow, oldCursor.column());
    // A full screen draws lines back from the scrollback; one with room below keeps its top.
    boolean full = old.size() >= history.size() + memory.lineCount();
    int top = Math.max(full ? 0 : find(history.size(), 0).row(), lines.size() - rows);
    firstOnScreen = Math.min(top, cursor.row());
  }

  private static boolean isBlank(Line line) {
    return line.textLength() == 0 && line.images().isEmpty();
  }

  List<Line> history() {
    return lines.subList(0, firstOnScreen);
  }

  List<Line> screen() {
    return lines.subList(firstOnScreen, Math.min(lines.size(), firstOnScreen + rows));
  }

  /** The lines that would have pushed the cursor off the top of the screen. */
  List<Line> below() {
    return List.copyOf(lines.subList(firstOnScreen + screen().size(), lines.size()));
  }

  Place cursor() {
    return new Place(cursor.row() - firstOnScreen, cursor.column());
  }

  /** Where a cell is now. Rows count from the oldest line, before and after. */
  Place find(int oldRow, int oldColumn) {
    if (oldRow >= destinations.size()) {
      return new Place(lines.size() + oldRow - destinations.size(), Math.min(oldColumn, columns));
    }
    Destination destination = destinations.get(oldRow);
    int row = destination.row();
    int column = destination.column() + oldColumn;
    while (row < destination.lastRow() && column >= lines.get(row).wrappedLength()) {
      column -= lines.get(row++).wrappedLength();
    }
    return new Place(row, Math.min(column, columns));
  }

  private void layOut(List<Line> old, Place oldCursor, boolean widthChanges) {
    boolean joins = false;
    List<List<ImageSpan>> images = old.stream().map(Line::images).toList();
    for (int row = 0; row < old.size(); row++) {
      Line line = old.get(row);
      boolean continues =
          line.isWrapped()
              && line.size() == LineSize.SINGLE
              && (row + 1 == old.size() || old.get(row + 1).size() == LineSize.SINGLE);
      int end =
          Math.max(
              continues ? line.wrappedLength() : line.textLength(),
              row == oldCursor.row() ? oldCursor.column() : 0);
      boolean fits = !joins && !continues && end <= columns;
      if (!widthChanges || fits || line.size() != LineSize.SINGLE) {
        destinations.add(new Destination(lines.size(), 0, lines.size()));
        lines.add(line);
      } else {
        line.setImages(List.of());
        rewrap(line, end, joins, continues);
      }
      joins = continues;
    }
    // An image is not wrapped: it keeps its columns, on the row where its line now starts.
    for (int row = 0; row < old.size(); row++) {
      Line line = lines.get(destinations.get(row).row());
      if (!images.get(row).isEmpty() && line != old.get(row)) {
        line.setImages(Spans.with(line.images(), images.get(row)));
      }
    }
  }

  private void rewrap(Line source, int end, boolean joins, boolean continues) {
    Line target = joins ? lines.get(lines.size() - 1) : newLine();
    int firstRow = lines.size() - 1;
    int firstColumn = target.length();
    int from = 0;
    while (true) {
      int start = target.length();
      int to = Math.min(end, from + Math.max(0, columns - start));
      if (to > from && source.code(to) == Line.WIDE_TAIL) {
        // A screen of one column keeps the character whole, past its edge.
        to += to - 1 > from || start > 0 ? -1 : 1;
      }
      // Erased cells after the text keep their colour, and make no line of their own.
      target.copy(source, from, to < end || continues ? to : Math.max(to, source.length()), start);
      target.stamp(source.time());
      if (to >= end) {
        break;
      }
      from = to;
      target.wrapAfter(target.length());
      target = newLine();
    }
    destinations.add(new Destination(firstRow, firstColumn, lines.size() - 1));
    for (Line.Landmark landmark : source.landmarks()) {
      Place place = find(destinations.size() - 1, landmark.column());
      lines.get(place.row()).addLandmark(new Line.Landmark(landmark.kind(), place.column()));
    }
  }

  private Line newLine() {
    Line line = new Line();
    lines.add(line);
    return line;
  }
}
