package org.afterglow.emulation.internal.language.hds;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.afterglow.emulation.internal.display.screen.Area;
import org.afterglow.emulation.internal.display.screen.DisplayMemory;
import org.afterglow.emulation.internal.display.screen.Line;
import org.afterglow.emulation.internal.display.screen.Window;
import org.afterglow.emulation.screen.Style;

/** Clears, inserts and deletes in the current device's window (3.6). Ranges exclude their end. */
public final class FieldEditor {
  private final Station station;
  private final Hub hub;
  private final Dialect dialect;

  FieldEditor(Station station, Dialect dialect) {
    this.station = station;
    this.dialect = dialect;
    hub = station.hub();
  }

  public void clear(int from, int to, boolean protectedToo) {
    Cells cells = station.cells();
    Configuration.Clearing clearing = station.configuration().clearing();
    int code = dialect.asciiSet().glyph(clearing.code());
    int cell = from;
    while (cell < to) {
      int end = cells.styleEnd(cell, to);
      long old = cells.style(cell);
      if (protectedToo || !Style.has(old, Style.PROTECTED)) {
        long style = dialect.clearedStyle(old & Style.RENDITION, clearing);
        boolean plainSpace = code == ' ' && style == Style.PLAIN && !dialect.hasBlanks();
        cells.fill(cell, end - cell, plainSpace ? Line.UNWRITTEN : code, style);
      }
      if (cells.column(end - 1) == station.chassis().screen().columns() - 1) {
        cells.line(cell).setWrapped(false);
      }
      cell = end;
    }
    station.window().setWrapPending(false);
  }

  /** A form feed. */
  public void clearWindow() {
    clear(0, station.cells().count(), true);
    station.cursor().address(0, 0);
  }

  /** Gives lines that have just scrolled in, by their places in memory, the clear character. */
  void clearFreshLines(int first, int last) {
    int columns = station.cells().columns();
    int top = station.window().bounds().top();
    clear((first - top) * columns, (last - top + 1) * columns, true);
  }

  /** Inserts lines at the cursor's, or deletes them for a negative count. */
  public void shiftLines(int count) {
    Window window = station.window();
    if (!window.isInsideMargins()) {
      return;
    }
    Area area = window.margins().withRows(window.row(), window.margins().bottom());
    int lines = Math.min(Math.abs(count), area.rows());
    DisplayMemory memory = station.chassis().screen().memory();
    if (count > 0) {
      memory.scrollDown(area, lines, Style.PLAIN);
      clearFreshLines(area.top(), area.top() + lines - 1);
    } else {
      memory.scrollUp(area, lines, Style.PLAIN);
      clearFreshLines(area.bottom() - lines + 1, area.bottom());
    }
    window.place(window.row(), window.column());
  }

  /**
   * Opens a gap at the cursor, or closes one for a negative count, moving the cells before the end.
   */
  public void shift(int count, int end) {
    Cells cells = station.cells();
    int from = cells.cursor();
    int gap = Math.min(Math.abs(count), end - from);
    if (count > 0) {
      for (int cell = end - 1; cell >= from + gap; cell--) {
        cells.copy(cell, cells, cell - gap);
      }
      clear(from, from + gap, true);
    } else {
      for (int cell = from; cell < end - gap; cell++) {
        cells.copy(cell, cells, cell + gap);
      }
      clear(end - gap, end, true);
    }
  }

  /** Sets some attributes of a block whose upper left cell is the cursor's. */
  public void restyle(int lines, int columns, long mask, long style) {
    Cells cells = station.cells();
    forBlock(
        lines,
        columns,
        cell -> {
          boolean hiddenSpace = dialect.hasBlanks() && cells.isBlank(cell);
          String marks = cells.line(cell).marks(cells.column(cell));
          long old = cells.style(cell) | (hiddenSpace ? Style.HIDDEN : 0);
          cells.set(cell, hiddenSpace ? ' ' : cells.code(cell), old & ~mask | style & mask);
          marks.codePoints().forEach(mark -> cells.line(cell).addMark(cells.column(cell), mark));
        });
  }

  /** Writes one character all over such a block. The cursor stays. */
  public void fill(int lines, int columns, int code) {
    Repertoire set = hub.list().set(hub.list().left());
    Cells cells = station.cells();
    forBlock(lines, columns, cell -> station.typist().put(cells, cell, code, set));
  }

  private void forBlock(int lines, int columns, IntConsumer action) {
    Cells cells = station.cells();
    int start = cells.cursor();
    int width = Math.min(columns, cells.lineEnd(start) - start);
    for (int line = 0; line < lines && start + line * cells.columns() < cells.count(); line++) {
      int first = start + line * cells.columns();
      IntStream.range(first, first + width).forEach(action);
    }
  }
}
