package org.afterglow.hardcopy.internal;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.DoubleConsumer;
import org.afterglow.emulation.plot.Effort;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.hardcopy.internal.render.Drawing;
import org.afterglow.hardcopy.internal.render.Raster;

/** Rasterises a drawing two bands at a time, so that the largest image needs little memory. */
final class Bands {
  /** Takes the rows of an image from the top, as row {@code y} of a raster. */
  @FunctionalInterface
  interface RowSink {
    void accept(Raster raster, int y) throws IOException;
  }

  private static final int BAND_PIXELS = 1 << 23;

  /** From this length of display list on, even a small image is worth two bands. */
  private static final int LONG_PAGE = 1 << 17;

  private final Drawing drawing;
  private final RowSink rows;
  private final int height;
  private final int bandRows;
  private final Effort effort = new Effort();
  private volatile boolean abandoned;

  private Bands(Drawing drawing, RowSink rows) {
    this.drawing = drawing;
    this.rows = rows;
    height = drawing.imageHeight();
    bandRows =
        Math.min(
            BAND_PIXELS / drawing.imageWidth(),
            drawing.page().length() < LONG_PAGE ? height : (height + 1) / 2);
  }

  static void render(Drawing drawing, RowSink rows) throws IOException {
    Bands bands = new Bands(drawing, rows);
    try {
      for (int first = 0; first < bands.height; first += 2 * bands.bandRows) {
        bands.renderPair(first);
      }
    } finally {
      bands.abandoned = true;
    }
  }

  /** The lower band gets a thread of its own. Progress and rows stay on the caller's. */
  private void renderPair(int first) throws IOException {
    int second = first + bandRows;
    FutureTask<Raster> lower = new FutureTask<>(() -> band(second, done -> stopIfAbandoned()));
    if (second < height) {
      new Thread(lower, "Afterglow export").start();
    }
    int pairRows = Math.min(2 * bandRows, height - first);
    emit(band(first, done -> drawing.progress().accept((first + done * pairRows) / height)));
    if (second < height) {
      emit(await(lower));
    }
  }

  private void stopIfAbandoned() {
    if (abandoned) {
      throw new CancellationException();
    }
  }

  private static Raster await(FutureTask<Raster> band) throws IOException {
    try {
      return band.get();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof OutOfMemoryError full) {
        throw full;
      }
      if (failed.getCause() instanceof Effort.Exceeded limit) {
        throw limit;
      }
      throw new IllegalStateException(failed);
    }
  }

  private Raster band(int first, DoubleConsumer progress) {
    PlotArea area = drawing.rimmed();
    double rowUnits = area.height() / height;
    int count = Math.min(bandRows, height - first);
    double bottom = area.top() - (first + count) * rowUnits;
    Raster raster =
        new Raster(
            drawing.imageWidth(),
            count,
            new PlotArea(area.left(), bottom, area.width(), count * rowUnits),
            effort);
    // A stroke just outside the band still shades its outer rows.
    double spill = rowUnits + drawing.inks().lineWidth();
    PlotArea reach =
        new PlotArea(area.left(), bottom - spill, area.width(), count * rowUnits + 2 * spill);
    new Drawing(drawing.page(), reach, drawing.settings(), progress)
        .trace(raster, drawing.inks(), reach);
    raster.settle();
    return raster;
  }

  private void emit(Raster raster) throws IOException {
    for (int y = 0; y < raster.height(); y++) {
      rows.accept(raster, y);
    }
  }
}
