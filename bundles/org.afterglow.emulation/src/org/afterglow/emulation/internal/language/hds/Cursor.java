package org.afterglow.emulation.internal.language.hds;

import java.util.HashSet;
import java.util.Set;
import org.afterglow.emulation.internal.display.screen.Area;
import org.afterglow.emulation.internal.display.screen.TabStops;
import org.afterglow.emulation.internal.display.screen.Window;
import org.afterglow.emulation.screen.Style;

/** Moves the cursor of the current device's window (3.5). */
public final class Cursor {
  private final Station station;
  private final Hub hub;
  private final TabStops tabs = new TabStops();

  /** The windows in which text has just wrapped, so that a line feed is not needed. */
  private final Set<Window> wrapped = new HashSet<>();

  Cursor(Station station) {
    this.station = station;
    hub = station.hub();
  }

  public TabStops tabs() {
    return tabs;
  }

  /** Up, or down for a positive count. */
  public void vertical(int count) {
    Window window = station.window();
    Area area = window.addressable();
    if (hub.is(Switch.CURSOR_WRAP)) {
      window.place(
          area.top() + Math.floorMod(window.row() - area.top() + count, area.rows()),
          window.column());
    } else if (count < 0) {
      window.up(-count);
    } else {
      window.down(count);
    }
    moved();
  }

  /** Left, or right for a positive count. */
  public void horizontal(int count) {
    Window window = station.window();
    Cells cells = station.cells();
    if (hub.is(Switch.CURSOR_WRAP)) {
      int first = cells.firstReached();
      int cell = cells.cursor() + count;
      // The right half of a double-width line has no cells.
      if (count > 0 && window.column() == window.rightEdge()) {
        cell = cells.lineEnd(cells.cursor()) + count - 1;
      }
      cells.moveTo(first + Math.floorMod(cell - first, cells.countReached()));
    } else if (count < 0) {
      window.left(-count);
    } else {
      window.right(count);
    }
    moved();
  }

  public void backspace() {
    if (station.cells().cursor() > station.cells().firstReached()) {
      horizontal(-1);
    }
  }

  /** From 0, within the window or, in origin mode, its scrolling region. */
  public void address(int row, int column) {
    station.window().address(row, column);
    moved();
  }

  public void carriageReturn() {
    station.window().carriageReturn();
    if (hub.is(Switch.AUTO_LINE_FEED)) {
      lineFeed();
    }
    skipProtected();
  }

  public void lineFeed() {
    if (!wrapped.remove(station.window())) {
      index(1);
    }
  }

  /** Down a line, or up for -1. At the edge of the region it scrolls, unless in page mode. */
  public void index(int direction) {
    Window window = station.window();
    Area region = window.margins();
    int edge = direction > 0 ? region.bottom() : region.top();
    if (direction > 0) {
      station.leavingLine();
    }
    if (window.row() != edge) {
      window.place(window.row() + direction, window.column());
    } else if (!hub.is(Switch.PAGE)) {
      if (direction > 0) {
        window.index(Style.PLAIN);
      } else {
        window.reverseIndex(Style.PLAIN);
      }
      station.editor().clearFreshLines(edge, edge);
    }
    moved();
  }

  /** After a character in the last column, when the wrap comes at once. */
  void wrap() {
    nextLine();
    wrapped.add(station.window());
  }

  void nextLine() {
    Window window = station.window();
    window.line().setWrapped(station.chassis().screen().memory().spansAllColumns(window.bounds()));
    window.carriageReturn();
    index(1);
  }

  /** To the next tab stop or, in form mode, field; backwards for -1. */
  public void tab(int direction) {
    wrapped.remove(station.window());
    Cells cells = station.cells();
    Window window = station.window();
    if (hub.is(Switch.FORM)) {
      int cell = cells.cursor() + direction;
      while (cell > 0 && cell < cells.count() - 1 && !cells.startsField(cell)) {
        cell += direction;
      }
      cells.moveTo(cell);
      return;
    }
    int left = window.bounds().left();
    int column = window.column() + direction;
    while (column > left && column < window.rightEdge() && !tabs.has(column - left)) {
      column += direction;
    }
    window.place(window.row(), column);
  }

  public void setTab(boolean stop) {
    tabs.set(station.window().column() - station.window().bounds().left(), stop);
  }

  /** To the last character that is not a space. */
  public void endOfText() {
    Cells cells = station.cells();
    int cell = cells.firstReached() + cells.countReached() - 1;
    while (cell > cells.firstReached() && cells.isSpace(cell)) {
      cell--;
    }
    cells.moveTo(cell);
    moved();
  }

  /** Follows every move but a tab and a carriage return. */
  public void moved() {
    wrapped.remove(station.window());
    skipProtected();
  }

  private void skipProtected() {
    Window window = station.window();
    if (hub.is(Switch.AUTO_TAB)
        && Style.has(window.line().style(window.column()), Style.PROTECTED)) {
      tab(1);
    }
  }
}
