package org.afterglow.ui.terminal.internal.paint;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.afterglow.emulation.screen.ImageSpan;
import org.afterglow.emulation.screen.Row;
import org.afterglow.hardcopy.internal.render.Resampler;
import org.afterglow.ui.common.plot.Pixels;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;

/**
 * Paints the images on rows of text. They are scaled with their cells, and have as many pixels as
 * the display does. What it has made of the rows in view is kept, for scrolling and the cursor.
 */
public final class ImagePainter {
  /** The size is in points. Comparing spans by their pixels would take as long as making them. */
  private record Size(int columns, int width, int height) {}

  private final Map<ImageSpan, Map<Size, Image>> made = new IdentityHashMap<>();

  void paint(GC gc, CellGrid grid, Row row, int y) {
    for (ImageSpan span : row.images()) {
      int end = Math.min(span.to(), row.columns());
      int x = grid.x(row, span.from());
      Size size = new Size(end - span.from(), grid.x(row, end) - x, grid.cellHeight());
      if (size.width() > 0) {
        Map<Size, Image> sizes = made.computeIfAbsent(span, any -> new HashMap<>());
        if (!sizes.containsKey(size)) {
          dispose(sizes);
          ImageDataProvider provider = zoom -> pixels(span, size, zoom);
          sizes.put(size, new Image(gc.getDevice(), provider));
        }
        gc.drawImage(sizes.get(size), x, y);
      }
    }
  }

  private static ImageData pixels(ImageSpan span, Size size, int zoom) {
    int width = Math.max(1, Math.round(size.width() * zoom / 100f));
    int height = Math.max(1, Math.round(size.height() * zoom / 100f));
    return Pixels.of(
        new Resampler(
            span.strip(),
            new Resampler.Axis(span.left(), (double) size.columns() * span.cell().width() / width),
            new Resampler.Axis(0, (double) span.cell().height() / height)),
        width,
        height);
  }

  /** Frees all that was made for other rows. */
  public void keepOnly(List<Row> rows) {
    if (!made.isEmpty()) {
      Set<ImageSpan> shown = Collections.newSetFromMap(new IdentityHashMap<>());
      rows.forEach(row -> shown.addAll(row.images()));
      for (ImageSpan span : List.copyOf(made.keySet())) {
        if (!shown.contains(span)) {
          dispose(made.remove(span));
        }
      }
    }
  }

  private static void dispose(Map<Size, Image> sizes) {
    sizes.values().forEach(Image::dispose);
    sizes.clear();
  }
}
