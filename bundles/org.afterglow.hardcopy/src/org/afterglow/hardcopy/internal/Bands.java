package org.afterglow.hardcopy.internal;

import java.io.IOException;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.hardcopy.internal.render.Drawing;
import org.afterglow.hardcopy.internal.render.Raster;

/** Rasterises a drawing a band at a time, so that the largest image needs little memory. */
final class Bands {
  /** Takes the rows of an image from the top, as row {@code y} of a raster. */
  @FunctionalInterface
  interface RowSink {
    void accept(Raster raster, int y) throws IOException;
  }

  private static final int BAND_PIXELS = 1 << 24;

  private Bands() {}

  static void render(Drawing drawing, RowSink rows) throws IOException {
    int width = drawing.imageWidth();
    int height = drawing.imageHeight();
    PlotArea area = drawing.rimmed();
    double rowUnits = area.height() / height;
    int bandRows = BAND_PIXELS / width;
    for (int first = 0; first < height; first += bandRows) {
      int count = Math.min(bandRows, height - first);
      PlotArea band =
          new PlotArea(
              area.left(), area.top() - (first + count) * rowUnits, area.width(), count * rowUnits);
      Raster raster = new Raster(width, count, band);
      double start = first;
      Drawing part =
          new Drawing(
              drawing.page(),
              band,
              drawing.settings(),
              done -> drawing.progress().accept((start + done * count) / height));
      part.trace(raster, drawing.inks(), band);
      for (int y = 0; y < count; y++) {
        rows.accept(raster, y);
      }
    }
  }
}
