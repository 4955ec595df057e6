package org.afterglow.emulation.internal.display.screen;

import java.util.function.LongSupplier;
import org.afterglow.emulation.screen.LineSize;
import org.afterglow.emulation.screen.Style;

/** Erases, inserts and deletes within the current window. */
public final class Editor {
  /** Which part of a line or a window is meant. The cursor's own cell is always included. */
  public enum Extent {
    TO_END,
    FROM_START,
    ALL
  }

  private final Screen screen;
  private final LongSupplier blank;

  /** {@code blank} gives the style of the cells that an edit empties. */
  public Editor(Screen screen, LongSupplier blank) {
    this.screen = screen;
    this.blank = blank;
  }

  /** EL. Cells with any of the {@code spared} attributes, such as protected, stay. */
  public void eraseInLine(Extent extent, long spared) {
    Window window = screen.window();
    int from = extent == Extent.TO_END ? window.column() : window.bounds().left();
    int to = extent == Extent.FROM_START ? window.column() : window.bounds().right();
    erase(window.line(), from, to + 1, spared);
    window.setWrapPending(false);
  }

  /** ED. A line that is erased whole returns to single size. */
  public void eraseInWindow(Extent extent, long spared) {
    eraseIn(screen.window().bounds(), extent, spared);
  }

  /** ED within some rows of the window, among which the cursor's is. */
  public void eraseIn(Area bounds, Extent extent, long spared) {
    Window window = screen.window();
    boolean wholeCursorLine =
        switch (extent) {
          case TO_END -> window.column() == bounds.left();
          case FROM_START -> window.column() >= window.line().positions(screen.columns()) - 1;
          case ALL -> true;
        };
    eraseInLine(extent, spared);
    int first = extent == Extent.TO_END ? window.row() : bounds.top();
    int last = extent == Extent.FROM_START ? window.row() : bounds.bottom();
    for (int row = first; row <= last; row++) {
      if (row != window.row() || wholeCursorLine) {
        Line line = screen.memory().line(row);
        if (spared == 0 && screen.memory().spansAllColumns(bounds)) {
          screen.clearLine(row, blank.getAsLong());
        } else {
          erase(line, bounds.left(), bounds.right() + 1, spared);
        }
      }
    }
  }

  /** ECH. */
  public void eraseCharacters(int count, long spared) {
    Window window = screen.window();
    erase(
        window.line(),
        window.column(),
        Math.min(window.column() + count, window.bounds().right() + 1),
        spared);
    window.setWrapPending(false);
  }

  /** ICH, or DCH for a negative count. Nothing happens outside the left and right margins. */
  public void shiftCharacters(int count) {
    shiftCharacters(count, blank.getAsLong());
  }

  /** The same, with the given style for the cells that are left empty. */
  public void shiftCharacters(int count, long emptied) {
    Window window = screen.window();
    if (window.margins().hasColumn(window.column()) && window.column() <= window.rightEdge()) {
      window.line().shift(window.column(), window.rightEdge() + 1, count, emptied);
      window.setWrapPending(false);
    }
  }

  /** IL, or DL for a negative count. Nothing happens outside the margins. */
  public void shiftLines(int count) {
    Window window = screen.window();
    if (window.isInsideMargins()) {
      Area below = window.margins().withRows(window.row(), window.margins().bottom());
      shiftLines(below, count);
      window.carriageReturn();
    }
  }

  /** Moves an area's lines down, or up for a negative count. The cursor keeps its place. */
  public void shiftLines(Area area, int count) {
    if (count > 0) {
      screen.memory().scrollDown(area, count, blank.getAsLong());
    } else {
      screen.memory().scrollUp(area, -count, blank.getAsLong());
    }
    screen.window().place(screen.window().row(), screen.window().column());
  }

  /** SU, or SD for a negative count. The cursor stays, and so does a wrap that is pending. */
  public void scroll(int count) {
    Window window = screen.window();
    boolean wrapPending = window.isWrapPending();
    if (count > 0) {
      screen.scrollUp(window.margins(), count, blank.getAsLong());
    } else {
      screen.memory().scrollDown(window.margins(), -count, blank.getAsLong());
    }
    window.place(window.row(), window.column());
    window.setWrapPending(wrapPending && window.column() == window.rightEdge());
  }

  /** DECSWL, DECDWL, DECDHL. Doubling loses the right half of the line. */
  public void setLineSize(LineSize size) {
    Window window = screen.window();
    Line line = window.line();
    line.truncate(line.positions(screen.columns()));
    line.setSize(size);
    line.truncate(line.positions(screen.columns()));
    window.place(window.row(), window.column());
  }

  /** DECALN. */
  public void fillWindow(int codePoint) {
    Area bounds = screen.window().bounds();
    eraseInWindow(Extent.ALL, 0);
    for (int row = bounds.top(); row <= bounds.bottom(); row++) {
      screen.memory().line(row).fill(bounds.left(), bounds.right() + 1, codePoint, Style.PLAIN);
    }
  }

  private void erase(Line line, int from, int to, long spared) {
    if (to >= line.positions(screen.columns())) {
      line.setWrapped(false);
      line.eraseImages(to, Integer.MAX_VALUE);
    }
    if (spared == 0) {
      line.fill(from, to, Line.UNWRITTEN, blank.getAsLong());
      return;
    }
    for (int column = from; column < to; column++) {
      if (!Style.has(line.style(column), spared)) {
        line.fill(column, column + 1, Line.UNWRITTEN, blank.getAsLong());
      }
    }
  }
}
