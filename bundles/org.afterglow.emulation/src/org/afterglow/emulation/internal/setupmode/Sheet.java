package org.afterglow.emulation.internal.setupmode;

import java.util.List;
import java.util.stream.Stream;
import org.afterglow.emulation.internal.display.screen.FrozenRow;
import org.afterglow.emulation.internal.display.screen.Line;
import org.afterglow.emulation.screen.LineSize;
import org.afterglow.emulation.screen.Row;
import org.afterglow.emulation.screen.Style;

/** The lines that set-up draws on. They are no part of display memory, so no host can read them. */
public final class Sheet {
  private final int columns;
  private final List<Line> lines;
  private int cursorRow = -1;
  private int cursorColumn;

  public Sheet(int columns, int rows) {
    this.columns = columns;
    lines = Stream.generate(Line::new).limit(rows).toList();
  }

  public int columns() {
    return columns;
  }

  public int lastRow() {
    return lines.size() - 1;
  }

  /** Gives the column after the text. What lies beyond the sheet is left out. */
  public int write(int row, int column, String text, long style) {
    int at = column;
    for (int character : text.codePoints().toArray()) {
      if (row < lines.size() && at < columns) {
        lines.get(row).write(at, character, 1, style);
      }
      at++;
    }
    return at;
  }

  public void fill(int row, long style) {
    write(row, 0, " ".repeat(columns), style);
  }

  public void setSize(int row, LineSize size) {
    if (row < lines.size()) {
      lines.get(row).setSize(size);
    }
  }

  /** Blinking, in double height, on the first two rows. */
  public void title(String text) {
    List<LineSize> halves = List.of(LineSize.DOUBLE_TOP, LineSize.DOUBLE_BOTTOM);
    for (int row = 0; row < halves.size(); row++) {
      write(row, 0, text, Style.BOLD | Style.BLINK);
      setSize(row, halves.get(row));
    }
  }

  public void putCursor(int row, int column) {
    cursorRow = Math.min(row, lastRow());
    cursorColumn = Math.min(column, lines.get(cursorRow).positions(columns) - 1);
  }

  public boolean hasCursor() {
    return cursorRow >= 0;
  }

  public int cursorRow() {
    return Math.max(0, cursorRow);
  }

  public int cursorColumn() {
    return cursorColumn;
  }

  public List<Row> rows() {
    return lines.stream().<Row>map(line -> new FrozenRow(line, columns)).toList();
  }
}
