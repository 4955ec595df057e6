package org.afterglow.emulation.internal.display.screen;

import java.util.ArrayList;
import java.util.List;
import org.afterglow.emulation.screen.LineSize;

/** Lays scrollback and screen out again at a new size, and finds the cursor's character in them. */
final class Reflow {
  /** A row and a column. The column may be one past the last, when a wrap is pending. */
  record Place(int row, int column) {}

  private final int columns;
  private final List<Line> lines = new ArrayList<>();
  private final int firstOnScreen;
  private Place cursor = new Place(0, 0);

  Reflow(List<Line> history, DisplayMemory memory, Place oldCursor, int columns, int rows) {
    this.columns = columns;
    int used = memory.lineCount();
    while (used - 1 > oldCursor.row() && memory.line(used - 1).textLength() == 0) {
      used--;
    }
    List<Line> old = new ArrayList<>(history);
    old.addAll(memory.lines().subList(0, used));
    int oldTop = 0;
    boolean continues = false;
    for (int i = 0; i < old.size(); i++) {
      Line line = old.get(i);
      int cursorColumn = i == history.size() + oldCursor.row() ? oldCursor.column() : -1;
      boolean joins = continues && line.size() == LineSize.SINGLE;
      if (i == history.size()) {
        oldTop = lines.size() - (joins ? 1 : 0);
      }
      continues = line.isWrapped() && line.size() == LineSize.SINGLE;
      boolean fits = !joins && !continues && Math.max(line.textLength(), cursorColumn) <= columns;
      if (columns == memory.columns() || fits || line.size() != LineSize.SINGLE) {
        keep(line, cursorColumn);
      } else {
        rewrap(line, joins, cursorColumn);
      }
    }
    // A full screen draws lines back from the scrollback; one with room below keeps its top.
    int top = Math.max(used == memory.lineCount() ? 0 : oldTop, lines.size() - rows);
    firstOnScreen = Math.min(top, cursor.row());
  }

  List<Line> history() {
    return lines.subList(0, firstOnScreen);
  }

  List<Line> screen() {
    return lines.subList(firstOnScreen, lines.size());
  }

  Place cursor() {
    return new Place(cursor.row() - firstOnScreen, cursor.column());
  }

  private void keep(Line line, int cursorColumn) {
    if (cursorColumn >= 0) {
      cursor = new Place(lines.size(), cursorColumn);
    }
    line.truncate(line.positions(columns));
    lines.add(line);
  }

  private void rewrap(Line source, boolean joins, int cursorColumn) {
    Line target = joins ? lines.get(lines.size() - 1) : newLine();
    int end = Math.max(source.textLength(), cursorColumn);
    int from = 0;
    while (true) {
      int start = target.length();
      int to = Math.min(end, from + columns - start);
      if (source.code(to) == Line.WIDE_TAIL && (to - 1 > from || start > 0)) {
        to--;
      }
      target.copy(source, from, Math.max(from, to), start);
      if (cursorColumn >= from && (cursorColumn < to || to == end)) {
        cursor = new Place(lines.size() - 1, start + cursorColumn - from);
      }
      if (to >= end) {
        return;
      }
      from = to;
      target.setWrapped(true);
      target = newLine();
    }
  }

  private Line newLine() {
    Line line = new Line();
    lines.add(line);
    return line;
  }
}
