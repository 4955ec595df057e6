package org.afterglow.ui.terminal.internal.paint;

import org.afterglow.emulation.screen.Underline;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;

/** Draws the five shapes of underline. Their patterns run on unbroken from one run to the next. */
final class Underlines {
  /** How many pieces a curl has in each cell. */
  private static final int CURL_STEPS = 8;

  private Underlines() {}

  /**
   * Draws in the context's background colour.
   *
   * @param line where a single underline lies; there is room for one more below it
   */
  static void draw(GC gc, Underline.Shape shape, Rectangle line, CellGrid grid) {
    int thickness = line.height;
    switch (shape) {
      case SINGLE -> gc.fillRectangle(line);
      case DOUBLE -> {
        gc.fillRectangle(line.x, line.y - thickness, line.width, thickness);
        gc.fillRectangle(line.x, line.y + thickness, line.width, thickness);
      }
      case CURLY -> curl(gc, line, grid);
      case DOTTED -> dashes(gc, line, grid.left(), 2 * thickness, thickness);
      case DASHED ->
          dashes(gc, line, grid.left(), grid.cellWidth(), (int) Math.ceil(grid.cellWidth() * 0.6));
    }
  }

  private static void dashes(GC gc, Rectangle line, int origin, double period, int length) {
    for (int i = (int) ((line.x - origin) / period);
        origin + i * period < line.x + line.width;
        i++) {
      int x = origin + (int) Math.round(i * period);
      gc.fillRectangle(line.intersection(new Rectangle(x, line.y, length, line.height)));
    }
  }

  /** One wave to a cell, whose trough touches the cell's bottom. */
  private static void curl(GC gc, Rectangle line, CellGrid grid) {
    float height = 1.25f * line.height;
    float middle = line.y + 1.5f * line.height - height;
    int steps = Math.max(1, (int) Math.round(line.width / grid.cellWidth())) * CURL_STEPS;
    Path path = new Path(gc.getDevice());
    path.moveTo(line.x, middle);
    for (int step = 1; step <= steps; step++) {
      path.lineTo(
          line.x + (float) line.width * step / steps,
          middle - height * (float) Math.sin(2 * Math.PI * step / CURL_STEPS));
    }
    LineAttributes before = gc.getLineAttributes();
    gc.setForeground(gc.getBackground());
    gc.setLineWidth(line.height);
    gc.drawPath(path);
    gc.setLineAttributes(before);
    path.dispose();
  }
}
