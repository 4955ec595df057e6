package org.afterglow.emulation.internal.display.screen;

/** A rectangle of display memory. All four edges are inside it. */
public record Area(int top, int left, int bottom, int right) {
  public static Area of(int rows, int columns) {
    return new Area(0, 0, rows - 1, columns - 1);
  }

  public int rows() {
    return bottom - top + 1;
  }

  public int columns() {
    return right - left + 1;
  }

  /** Whether another area has cells, and all of them lie in this one. */
  public boolean holds(Area other) {
    return other.rows() > 0
        && other.columns() > 0
        && hasRow(other.top)
        && hasRow(other.bottom)
        && hasColumn(other.left)
        && hasColumn(other.right);
  }

  /** Like {@code equals}, whose first call on a record takes a good part of a command's start. */
  boolean isSameAs(Area other) {
    return top == other.top && left == other.left && bottom == other.bottom && right == other.right;
  }

  public boolean hasRow(int row) {
    return row >= top && row <= bottom;
  }

  public boolean hasColumn(int column) {
    return column >= left && column <= right;
  }

  public Area withRows(int newTop, int newBottom) {
    return new Area(newTop, left, newBottom, right);
  }

  public Area withColumns(int newLeft, int newRight) {
    return new Area(top, newLeft, bottom, newRight);
  }
}
