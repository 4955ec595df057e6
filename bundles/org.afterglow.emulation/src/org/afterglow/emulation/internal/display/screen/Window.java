package org.afterglow.emulation.internal.display.screen;

/**
 * A rectangle of display memory with its own cursor and margins. Most models have one, which covers
 * the memory. Positions are in memory coordinates, from 0.
 */
public final class Window {
  private final Screen screen;
  private Area bounds;
  private Area margins;
  private boolean confined;
  private int row;
  private int column;
  private boolean wrapPending;

  public Window(Screen screen, Area bounds) {
    this.screen = screen;
    this.bounds = bounds;
    margins = bounds;
    row = bounds.top();
    column = bounds.left();
  }

  public Area bounds() {
    return bounds;
  }

  /** The scrolling region. */
  public Area margins() {
    return margins;
  }

  public void setMargins(Area area) {
    margins = area;
  }

  public void setBounds(Area area) {
    bounds = area;
    margins = area;
  }

  /** Origin mode: addresses count from the margins, and the cursor stays inside them. */
  public void setConfined(boolean toMargins) {
    confined = toMargins;
  }

  /** What the host's addresses refer to. */
  public Area addressable() {
    return confined ? margins : bounds;
  }

  public int row() {
    return row;
  }

  public int column() {
    return column;
  }

  public Line line() {
    return screen.memory().line(row);
  }

  /** Whether the last column was written, and the next character may start a new line. */
  public boolean isWrapPending() {
    return wrapPending;
  }

  public void setWrapPending(boolean pending) {
    wrapPending = pending;
  }

  public boolean isInsideMargins() {
    return margins.hasRow(row) && margins.hasColumn(column);
  }

  /** The last column that the cursor can reach by moving right. */
  public int rightEdge() {
    return Math.min(column <= margins.right() ? margins.right() : bounds.right(), lastPosition());
  }

  /** The cells from the cursor's to the right edge. */
  public int room() {
    return Math.max(1, rightEdge() - column + 1);
  }

  public int leftEdge() {
    return column >= margins.left() ? margins.left() : bounds.left();
  }

  /** Moves to a place in memory, or as near as the window and the line's size allow. */
  public void place(int newRow, int newColumn) {
    row = Math.max(bounds.top(), Math.min(newRow, bounds.bottom()));
    column = Math.max(bounds.left(), Math.min(newColumn, Math.min(bounds.right(), lastPosition())));
    wrapPending = false;
  }

  /** CUP: moves to an address of the host's, counted from 0. */
  public void address(int addressRow, int addressColumn) {
    Area area = addressable();
    place(
        Math.min(area.top() + addressRow, area.bottom()),
        Math.min(area.left() + addressColumn, area.right()));
  }

  public int addressRow() {
    return Math.max(0, row - addressable().top());
  }

  public int addressColumn() {
    return Math.max(0, column - addressable().left());
  }

  public void home() {
    address(0, 0);
  }

  /** CUU: stops at the top margin, unless the cursor is above it already. */
  public void up(int count) {
    place(Math.max(row - count, row >= margins.top() ? margins.top() : bounds.top()), column);
  }

  /** CUD: stops at the bottom margin, unless the cursor is below it already. */
  public void down(int count) {
    place(
        Math.min(row + count, row <= margins.bottom() ? margins.bottom() : bounds.bottom()),
        column);
  }

  public void right(int count) {
    place(row, Math.min(column + count, rightEdge()));
  }

  public void left(int count) {
    place(row, Math.max(column - count, leftEdge()));
  }

  public void carriageReturn() {
    column = Math.min(leftEdge(), Math.max(bounds.left(), lastPosition()));
    wrapPending = false;
  }

  /** IND: down a line, scrolling at the bottom margin. */
  public void index(long blank) {
    if (row == margins.bottom() && margins.hasColumn(column)) {
      screen.roll(margins, 1, blank);
    }
    down(1);
  }

  /** RI: up a line, scrolling at the top margin. */
  public void reverseIndex(long blank) {
    if (row == margins.top() && margins.hasColumn(column)) {
      screen.roll(margins, -1, blank);
    }
    up(1);
  }

  /** Steps past written characters; at the edge the cursor stays on the last one. */
  public void advance(int count, int edge) {
    wrapPending = column + count > edge;
    column = Math.min(column + count, edge);
  }

  private int lastPosition() {
    return line().positions(screen.columns()) - 1;
  }
}
