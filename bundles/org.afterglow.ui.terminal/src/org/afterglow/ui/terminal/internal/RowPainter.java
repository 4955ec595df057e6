package org.afterglow.ui.terminal.internal;

import org.afterglow.emulation.screen.LineSize;
import org.afterglow.emulation.screen.Row;
import org.afterglow.emulation.screen.Style;
import org.afterglow.ui.common.Colors;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;

/** Paints rows of text with one graphics context. */
final class RowPainter implements AutoCloseable {
  /** The colours of a row's cells, which the selection and the cursor can change. */
  interface Colouring {
    int ink(int column);

    int paper(int column);
  }

  private final GC gc;
  private final CellGrid grid;
  private final Typeface typeface;
  private final boolean blinkedOff;
  private final Transform transform;

  RowPainter(GC gc, CellGrid grid, Typeface typeface, boolean blinkedOff) {
    this.gc = gc;
    this.grid = grid;
    this.typeface = typeface;
    this.blinkedOff = blinkedOff;
    transform = new Transform(gc.getDevice());
  }

  @Override
  public void close() {
    transform.dispose();
  }

  /** Paints a row whose top is at {@code y}, without marking anything outside {@code limit}. */
  void paint(Row row, int y, Colouring colouring, Rectangle limit) {
    int width = grid.positionWidth(row);
    boolean tall = row.size() == LineSize.DOUBLE_TOP || row.size() == LineSize.DOUBLE_BOTTOM;
    Rectangle first =
        new Rectangle(
            grid.left(),
            row.size() == LineSize.DOUBLE_BOTTOM ? y - grid.cellHeight() : y,
            width,
            grid.cellHeight() * (tall ? 2 : 1));
    gc.setClipping(limit.intersection(new Rectangle(limit.x, y, limit.width, grid.cellHeight())));
    // All paper comes first, since an italic or a wide glyph reaches into the next run.
    for (int from = 0; from < row.columns(); from = runEnd(row, from, colouring)) {
      gc.setBackground(Colors.of(colouring.paper(from)));
      gc.fillRectangle(
          first.x + from * width,
          y,
          (runEnd(row, from, colouring) - from) * width,
          grid.cellHeight());
    }
    for (int from = 0; from < row.columns(); from = runEnd(row, from, colouring)) {
      long style = row.style(from);
      if (!Style.has(style, Style.HIDDEN) && !(blinkedOff && Style.has(style, Style.BLINK))) {
        run(row, from, runEnd(row, from, colouring), first, colouring);
      }
    }
  }

  private static int runEnd(Row row, int from, Colouring colouring) {
    int paper = colouring.paper(from);
    int to = from + 1;
    while (to < row.columns() && row.style(to) == row.style(from) && colouring.paper(to) == paper) {
      to++;
    }
    return to;
  }

  private void run(Row row, int from, int to, Rectangle first, Colouring colouring) {
    long style = row.style(from);
    int ink = colouring.ink(from);
    gc.setFont(typeface.font(style));
    gc.setForeground(Colors.of(ink));
    boolean natural =
        typeface.isOnGrid() && first.width == typeface.width() && first.height == typeface.height();
    int column = from;
    while (column < to) {
      int end = column;
      while (natural
          && end < to
          && row.codePoint(end) >= ' '
          && row.codePoint(end) <= '~'
          && !row.hasMarks(end)) {
        end++;
      }
      Rectangle cell =
          new Rectangle(first.x + column * first.width, first.y, first.width, first.height);
      if (end > column) {
        gc.drawString(row.text(column, end).stripTrailing(), cell.x, cell.y, true);
      } else if (!BoxDrawing.draw(gc, row.codePoint(column), cell, ink, colouring.paper(column))) {
        glyph(row, column, cell);
      }
      column = Math.max(end, column + 1);
    }
    int thickness = Math.max(1, first.height / 18);
    gc.setBackground(Colors.of(ink));
    if (Style.has(style, Style.UNDERLINE)) {
      gc.fillRectangle(
          first.x + from * first.width,
          first.y + first.height - 2 * thickness,
          (to - from) * first.width,
          thickness);
    }
    if (Style.has(style, Style.CROSSED_OUT)) {
      gc.fillRectangle(
          first.x + from * first.width,
          first.y + first.height * 11 / 20,
          (to - from) * first.width,
          thickness);
    }
  }

  /**
   * Draws one character scaled to its cell. One from a fallback font is centred, and narrowed to
   * fit.
   */
  private void glyph(Row row, int column, Rectangle cell) {
    String cluster = row.cluster(column);
    if (cluster.isBlank()) {
      return;
    }
    int room = cell.width * (row.codePoint(column + 1) == 0 ? 2 : 1);
    boolean ordinary = typeface.isOnGrid() && cluster.length() == 1 && cluster.charAt(0) <= '~';
    Point extent =
        ordinary ? new Point(typeface.width(), typeface.height()) : gc.stringExtent(cluster);
    float scaleX =
        Math.min((float) cell.width / typeface.width(), (float) room / Math.max(1, extent.x));
    float scaleY = (float) cell.height / typeface.height();
    transform.setElements(
        scaleX,
        0,
        0,
        scaleY,
        cell.x + Math.round((room - extent.x * scaleX) / 2),
        cell.y + Math.round((cell.height - extent.y * scaleY) / 2));
    gc.setTransform(transform);
    gc.drawString(cluster, 0, 0, true);
    gc.setTransform(null);
  }
}
