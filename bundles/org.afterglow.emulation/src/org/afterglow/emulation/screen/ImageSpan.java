package org.afterglow.emulation.screen;

import org.afterglow.emulation.plot.PlotImage;

/**
 * The part of an image that lies on some cells of one line, over their text.
 *
 * @param from the first column, from 0
 * @param to the column after the last; it may lie beyond the screen
 * @param strip the line's rows of the image, which may end before the cells do
 * @param left the strip's pixel at the left edge of the first cell
 * @param cell how many of the strip's pixels a cell holds, whatever size it is shown at
 */
public record ImageSpan(int from, int to, PlotImage strip, int left, CellSize cell) {
  /** The part on a range of columns, which must meet this span. */
  public ImageSpan within(int start, int end) {
    int first = Math.max(from, start);
    return first == from && end >= to
        ? this
        : new ImageSpan(first, Math.min(to, end), strip, leftOf(first), cell);
  }

  /** The strip's pixel at the left edge of a column. */
  public int leftOf(int column) {
    return left + (column - from) * cell.width();
  }
}
