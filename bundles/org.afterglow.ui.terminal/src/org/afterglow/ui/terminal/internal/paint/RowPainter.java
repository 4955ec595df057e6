package org.afterglow.ui.terminal.internal.paint;

import java.util.ArrayList;
import java.util.List;
import org.afterglow.emulation.screen.Glyph;
import org.afterglow.emulation.screen.LineSize;
import org.afterglow.emulation.screen.Palette;
import org.afterglow.emulation.screen.Row;
import org.afterglow.emulation.screen.Style;
import org.afterglow.emulation.screen.Underline;
import org.afterglow.emulation.screen.Video;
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

    /** The colour of an underline, below a character in the given ink. */
    int underline(Underline underline, int ink);
  }

  /** Positions of one style and one paper; {@code to} is exclusive. */
  private record Run(int from, int to) {}

  /** As on a VT100, blinking text dims and does not vanish. */
  private static final double BLINK_LEVEL = 0.3;

  private static final char COMBINING_UNDERSCORE = 0x332;

  private final GC gc;
  private final CellGrid grid;
  private final Typeface typeface;
  private final Video video;
  private final boolean blinkedOff;
  private final Transform transform;

  RowPainter(GC gc, CellGrid grid, Typeface typeface, Video video, boolean blinkedOff) {
    this.video = video;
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
    gc.setClipping(limit.intersection(new Rectangle(limit.x, y, limit.width, grid.cellHeight())));
    List<Run> runs = runs(row, colouring);
    // All paper comes first, since an italic or a wide glyph reaches into the next run.
    for (Run run : runs) {
      gc.setBackground(Colors.of(colouring.paper(run.from())));
      gc.fillRectangle(cells(row, run.from(), run.to(), y));
    }
    for (Run run : runs) {
      if (!Style.has(row.style(run.from()), Style.HIDDEN)) {
        run(row, run.from(), run.to(), y, colouring);
      }
    }
  }

  private static List<Run> runs(Row row, Colouring colouring) {
    List<Run> runs = new ArrayList<>();
    int from = 0;
    while (from < row.columns()) {
      int to = runEnd(row, from, colouring);
      runs.add(new Run(from, to));
      from = to;
    }
    return runs;
  }

  /** The box of a range of positions. On a double-height line it also covers the other half. */
  private Rectangle cells(Row row, int from, int to, int y) {
    if (video.has(Video.Option.SPACED_DOUBLES)) {
      return new Rectangle(
          grid.x(row, from), y, grid.x(row, to) - grid.x(row, from), grid.cellHeight());
    }
    int top = row.size() == LineSize.DOUBLE_BOTTOM ? y - grid.cellHeight() : y;
    return new Rectangle(
        grid.x(row, from),
        top,
        grid.x(row, to) - grid.x(row, from),
        grid.cellHeight() * CellGrid.heightFactor(row));
  }

  private static int runEnd(Row row, int from, Colouring colouring) {
    int paper = colouring.paper(from);
    int to = from + 1;
    while (to < row.columns()
        && row.style(to) == row.style(from)
        && row.underline(to).equals(row.underline(from))
        && colouring.paper(to) == paper) {
      to++;
    }
    return to;
  }

  private void run(Row row, int from, int to, int y, Colouring colouring) {
    long style = row.style(from);
    int paper = colouring.paper(from);
    boolean faint = blinkedOff && Style.has(style, Style.BLINK);
    int ink = faint ? Palette.mix(paper, colouring.ink(from), BLINK_LEVEL) : colouring.ink(from);
    gc.setFont(typeface.font(style));
    gc.setForeground(Colors.of(ink));
    boolean natural =
        !Style.has(style, Style.SOFT_FONT)
            && typeface.isOnGrid()
            && grid.positionWidth(row) == typeface.width()
            && grid.cellHeight() == typeface.height();
    int thickness = grid.lineThickness(row);
    int column = from;
    while (column < to) {
      int end = natural ? asciiEnd(row, column, to) : column;
      Rectangle cell = cells(row, column, column + 1, y);
      if (video.has(Video.Option.SPACED_DOUBLES) && row.size() != LineSize.SINGLE) {
        cell.width /= 2;
      }
      if (end > column) {
        gc.drawString(row.text(column, end).stripTrailing(), cell.x, cell.y, true);
      } else if (Style.has(style, Style.SOFT_FONT)) {
        dots(row.codePoint(column), cell, ink);
      } else if (!BoxDrawing.draw(gc, row.codePoint(column), cell, thickness, ink, paper)) {
        character(row, column, cell);
      }
      column = Math.max(end, column + 1);
    }
    Rectangle box = cells(row, from, to, y);
    if (Style.has(style, Style.UNDERLINE)) {
      Underline underline = row.underline(from);
      gc.setBackground(Colors.of(colouring.underline(underline, ink)));
      int top = box.y + underlineOffset(box.height, thickness);
      Underlines.draw(gc, underline.shape(), new Rectangle(box.x, top, box.width, thickness), grid);
    }
    if (Style.has(style, Style.CROSSED_OUT)) {
      gc.setBackground(Colors.of(ink));
      gc.fillRectangle(box.x, box.y + box.height * 11 / 20, box.width, thickness);
    }
  }

  private int underlineOffset(int height, int thickness) {
    if (video.has(Video.Option.UNDERLINE_AT_TOP)) {
      return 0;
    }
    if (video.has(Video.Option.UNDERLINE_IN_MIDDLE)) {
      return height / 2;
    }
    return height - (video.has(Video.Option.UNDERLINE_AT_BOTTOM) ? 1 : 2) * thickness;
  }

  /** A character that was never loaded is blank. */
  private void dots(int codePoint, Rectangle cell, int ink) {
    if (!video.glyphs().containsKey(codePoint)) {
      return;
    }
    Glyph glyph = video.glyphs().get(codePoint);
    int rows = glyph.rows().size();
    gc.setBackground(Colors.of(ink));
    for (int y = 0; y < rows; y++) {
      int top = cell.height * y / rows;
      for (int x = 0; x < glyph.width(); x++) {
        int left = cell.width * x / glyph.width();
        if (glyph.isDot(x, y)) {
          gc.fillRectangle(
              cell.x + left,
              cell.y + top,
              Math.max(1, cell.width * (x + 1) / glyph.width() - left),
              Math.max(1, cell.height * (y + 1) / rows - top));
        }
      }
    }
  }

  /** The halves of an overstrike are drawn one over the other. */
  private void character(Row row, int column, Rectangle cell) {
    if (Style.has(row.style(column), Style.OVERSTRIKE)) {
      row.cluster(column)
          .replace(COMBINING_UNDERSCORE, '_')
          .codePoints()
          .forEach(half -> glyph(Character.toString(half), cell, 1));
    } else {
      glyph(row.cluster(column), cell, row.width(column));
    }
  }

  private static int asciiEnd(Row row, int from, int limit) {
    int end = from;
    while (end < limit
        && row.codePoint(end) >= ' '
        && row.codePoint(end) <= '~'
        && !row.hasMarks(end)) {
      end++;
    }
    return end;
  }

  /**
   * Draws one character scaled to its cell. One from a fallback font is centred, and narrowed to
   * fit.
   */
  private void glyph(String cluster, Rectangle first, int positions) {
    if (cluster.isBlank()) {
      return;
    }
    Rectangle cell = new Rectangle(first.x, first.y, first.width * positions, first.height);
    // Scaled cells differ by a point, but their characters must not.
    float scale =
        (float) grid.cellWidth()
            * Math.max(1, Math.round(first.width / grid.cellWidth()))
            / typeface.width();
    boolean ordinary = typeface.isOnGrid() && cluster.length() == 1 && cluster.charAt(0) <= '~';
    Point extent =
        ordinary ? new Point(typeface.width(), typeface.height()) : gc.stringExtent(cluster);
    float scaleX = ordinary ? scale : Math.min(scale, (float) cell.width / Math.max(1, extent.x));
    float scaleY = (float) cell.height / typeface.height();
    transform.setElements(
        scaleX,
        0,
        0,
        scaleY,
        cell.x + Math.round((cell.width - extent.x * scaleX) / 2),
        cell.y + Math.round((cell.height - extent.y * scaleY) / 2));
    gc.setTransform(transform);
    gc.drawString(cluster, 0, 0, true);
    gc.setTransform(null);
  }
}
