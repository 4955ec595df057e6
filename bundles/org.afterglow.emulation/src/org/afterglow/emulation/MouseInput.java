package org.afterglow.emulation;

/** What the mouse did over a cell of the screen. Rows and columns count from 0. */
public record MouseInput(Action action, Button button, int row, int column, Modifiers modifiers) {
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
