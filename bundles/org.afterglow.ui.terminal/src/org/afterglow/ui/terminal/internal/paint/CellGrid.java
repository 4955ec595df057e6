package org.afterglow.ui.terminal.internal.paint;

import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.screen.LineSize;
import org.afterglow.emulation.screen.Row;
import org.eclipse.swt.graphics.Rectangle;

/** Where the screen's cells lie in the canvas, in points. */
public record CellGrid(int left, int top, double cellWidth, int cellHeight) {
  public static final int INSET = 3;

  /** How far scaled characters may be stretched. A VT100's own were narrow at 132 columns. */
  private static final double WIDEST = 1.35;

  private static final double TALLEST = 1.7;

  public static CellGrid natural(Typeface typeface) {
    return new CellGrid(INSET, INSET, typeface.width(), typeface.height());
  }

  /** The largest cells with which a screen of fixed size fits, centred. */
  public static CellGrid filling(Rectangle area, int columns, int rows, Typeface typeface) {
    double shape = (double) typeface.width() / typeface.height();
    double width = Math.max(1, (area.width - 2.0 * INSET) / columns);
    int height = Math.max(1, (area.height - 2 * INSET) / rows);
    width = Math.min(width, height * shape * WIDEST);
    height = Math.min(height, (int) Math.ceil(width / shape * TALLEST));
    return new CellGrid(
        (int) (area.width - width * columns) / 2, (area.height - height * rows) / 2, width, height);
  }

  /** The largest cells with which the screen has the shape of a plot, centred. */
  public static CellGrid underPlot(Rectangle area, int columns, int rows) {
    double shape = PlotArea.SCREEN.width() / PlotArea.SCREEN.height();
    int height =
        Math.max(
            1, (int) Math.min(area.height - 2 * INSET, (area.width - 2 * INSET) / shape) / rows);
    double width = height * rows * shape / columns;
    return new CellGrid(
        (int) (area.width - width * columns) / 2, (area.height - height * rows) / 2, width, height);
  }

  /** The same cells, starting so many columns further right. */
  public CellGrid indented(int columns) {
    return new CellGrid(left + (int) Math.round(columns * cellWidth), top, cellWidth, cellHeight);
  }

  public int y(int row) {
    return top + row * cellHeight;
  }

  public int rowAt(int y) {
    return Math.floorDiv(y - top, cellHeight);
  }

  /**
   * The left edge of a character position. Scaled cells differ by a point, so that they fill the
   * width.
   */
  int x(Row row, int column) {
    return left + (int) Math.round(column * positionWidth(row));
  }

  public double positionWidth(Row row) {
    return row.size() == LineSize.SINGLE ? cellWidth : 2 * cellWidth;
  }

  static int heightFactor(Row row) {
    return row.size() == LineSize.DOUBLE_TOP || row.size() == LineSize.DOUBLE_BOTTOM ? 2 : 1;
  }

  /** Of line drawing and underlines. */
  int lineThickness(Row row) {
    return (int) Math.max(1, Math.round(Math.min(cellWidth, cellHeight / 2.0) / 9))
        * heightFactor(row);
  }
}
