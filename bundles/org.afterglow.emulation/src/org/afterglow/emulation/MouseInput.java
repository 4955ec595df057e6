package org.afterglow.emulation;

/**
 * What the mouse did over a cell of the screen. Rows and columns count from 0.
 *
 * @param across where in the cell it is, from 0 at the left edge up to 1 at the right
 * @param down the same, from the top
 */
public record MouseInput(
    Action action,
    Button button,
    int row,
    int column,
    Modifiers modifiers,
    double across,
    double down) {
  /** At the cell's top left corner. */
  public MouseInput(Action action, Button button, int row, int column, Modifiers modifiers) {
    this(action, button, row, column, modifiers, 0, 0);
  }

  /** Pixels from the screen's left edge, with cells of the given width. */
  public int x(int cellWidth) {
    return pixel(column, across, cellWidth);
  }

  /** Pixels from the screen's top. */
  public int y(int cellHeight) {
    return pixel(row, down, cellHeight);
  }

  private static int pixel(int cell, double part, int size) {
    return cell * size + Math.max(0, Math.min((int) (part * size), size - 1));
  }

  /** What happened. */
  public enum Action {
    PRESS,
    RELEASE,
    MOVE
  }

  /** The button that changed or, in a move, is held. */
  public enum Button {
    LEFT,
    MIDDLE,
    RIGHT,
    NONE,
    WHEEL_UP,
    WHEEL_DOWN
  }
}
