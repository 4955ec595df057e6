package org.afterglow.emulation.internal.language.hds;

import java.util.function.IntPredicate;
import org.afterglow.emulation.internal.display.screen.Area;
import org.afterglow.emulation.internal.display.screen.Line;
import org.afterglow.emulation.internal.display.screen.Window;
import org.afterglow.emulation.screen.Style;

/** A window's cells as one run from its home to its last cell, in which fields lie. */
public final class Cells {
  private final Pages pages;
  private final Window window;
  private final Area bounds;

  Cells(Pages pages, Window window) {
    this.pages = pages;
    this.window = window;
    bounds = window.bounds();
  }

  boolean areOf(Window other) {
    return window == other && bounds == other.bounds();
  }

  public int columns() {
    return bounds.columns();
  }

  public int count() {
    return bounds.rows() * columns();
  }

  public int cursor() {
    return (window.row() - bounds.top()) * columns() + window.column() - bounds.left();
  }

  /** The first cell that the cursor can reach: in origin mode, that of the scrolling region. */
  int firstReached() {
    return (window.addressable().top() - bounds.top()) * columns();
  }

  int countReached() {
    return window.addressable().rows() * columns();
  }

  /** As near as the cursor can get. */
  public void moveTo(int cell) {
    int reached = Math.max(firstReached(), Math.min(cell, firstReached() + countReached() - 1));
    window.place(bounds.top() + reached / columns(), column(reached));
  }

  public int lineStart(int cell) {
    return cell - cell % columns();
  }

  /** The cell after the last one of the line. */
  public int lineEnd(int cell) {
    return lineStart(cell) + columns();
  }

  Line line(int cell) {
    return pages.line(bounds.top() + cell / columns());
  }

  /** In memory. */
  int column(int cell) {
    return bounds.left() + cell % columns();
  }

  public int code(int cell) {
    return line(cell).code(column(cell));
  }

  public long style(int cell) {
    return line(cell).style(column(cell));
  }

  /** Where a cell's style or its line ends, or else the limit. */
  int styleEnd(int cell, int limit) {
    int column = column(cell);
    int most = Math.min(limit - cell, bounds.right() + 1 - column);
    return cell + line(cell).styleEnd(column, column + most) - column;
  }

  /** A cell's character, or the two of an overstrike. */
  public String characters(int cell) {
    if (isBlank(cell)) {
      return " ";
    }
    String marks = line(cell).marks(column(cell)).replace((char) Apl.UNDERSCORE, '_');
    boolean composed = Style.has(style(cell), Style.OVERSTRIKE) && marks.isEmpty();
    return composed ? Apl.parts(code(cell)) : Character.toString(code(cell)) + marks;
  }

  /** Whether nothing was typed there: on the Concept, a space that is not displayed. */
  public boolean isBlank(int cell) {
    return code(cell) == Line.UNWRITTEN;
  }

  public boolean isSpace(int cell) {
    return isBlank(cell) || code(cell) == ' ';
  }

  public boolean isProtected(int cell) {
    return Style.has(style(cell), Style.PROTECTED);
  }

  /** A hidden space is kept as a blank, without its attribute. */
  public void set(int cell, int code, long style) {
    fill(cell, 1, code, style);
  }

  /** The same for several cells of one line. */
  void fill(int cell, int count, int code, long style) {
    boolean blank = code == Line.UNWRITTEN || code == ' ' && Style.has(style, Style.HIDDEN);
    line(cell)
        .fill(
            column(cell),
            column(cell) + count,
            blank ? Line.UNWRITTEN : code,
            blank ? style & ~Style.HIDDEN : style);
  }

  public void copy(int cell, Cells source, int from) {
    String marks = source.line(from).marks(source.column(from));
    set(cell, source.code(from), source.style(from));
    if (!marks.isEmpty()) {
      marks.codePoints().forEach(mark -> line(cell).addMark(column(cell), mark));
    }
  }

  /** The first cell from the given one on that passes a test, or the limit. */
  public int find(int from, int limit, IntPredicate test) {
    int cell = from;
    while (cell < limit && !test.test(cell)) {
      cell++;
    }
    return cell;
  }

  public int fieldStart(int cell) {
    int start = cell;
    while (start > 0 && !isProtected(start - 1)) {
      start--;
    }
    return start;
  }

  /** The first protected cell from the given one on, or the end of the window. */
  public int fieldEnd(int cell) {
    return fieldEnd(cell, count());
  }

  /** Not by way of {@link #find}, whose test would be a new object for each command. */
  public int fieldEnd(int cell, int limit) {
    int end = cell;
    while (end < limit && !isProtected(end)) {
      end++;
    }
    return end;
  }

  boolean startsField(int cell) {
    return !isProtected(cell) && cell > 0 && isProtected(cell - 1);
  }
}
