package org.afterglow.ui.terminal.internal.canvas;

import org.afterglow.ui.terminal.internal.paint.CellGrid;
import org.afterglow.ui.terminal.internal.paint.Frame;
import org.eclipse.swt.widgets.Canvas;

/**
 * Has the rows that changed painted again. Text that passes by whole screens cannot be read, and
 * painting all of it would slow its host and hold up the workbench. So a flood is painted a few
 * rows at a time.
 */
final class Repainter {
  private static final int FLOOD_ROWS = 12;

  private final Canvas canvas;
  private boolean flooded;
  private boolean behind;
  private int nextRow;

  Repainter(Canvas canvas) {
    this.canvas = canvas;
  }

  /** Whether rows were left out, so that another frame has to follow. */
  boolean isBehind() {
    return behind;
  }

  void show(Frame old, Frame frame) {
    int rows = Frame.rowsWithStatus(frame.screen());
    boolean flood =
        frame.screen().lines().first() - old.screen().lines().first() > 2L * rows
            && frame.screen().lines().first() == frame.screen().liveLine();
    boolean wasBehind = behind;
    // One burst, such as a long listing, is shown whole.
    behind = flood && flooded;
    flooded = flood;
    if (frame.differsThroughout(old) || wasBehind && !behind) {
      canvas.redraw();
    } else if (behind) {
      int first = nextRow < rows ? nextRow : 0;
      nextRow = Math.min(rows, first + FLOOD_ROWS);
      redraw(frame.grid(), first, nextRow);
    } else {
      for (int row = 0; row < rows; row++) {
        if (frame.differsInRow(old, row)) {
          redraw(frame.grid(), row, row + 1);
        }
      }
    }
  }

  private void redraw(CellGrid grid, int from, int to) {
    canvas.redraw(
        0,
        grid.y(from),
        canvas.getClientArea().width,
        grid.y(to - 1) + grid.cellHeight() - grid.y(from),
        false);
  }
}
