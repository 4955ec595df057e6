package org.afterglow.hardcopy.internal;

import org.afterglow.emulation.plot.Effort;
import org.afterglow.emulation.plot.Halftone;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.hardcopy.internal.render.Drawing;
import org.afterglow.hardcopy.internal.render.Inks;
import org.afterglow.hardcopy.internal.render.Raster;

/**
 * A drawing as a printer's dots, turned a quarter clockwise so that its long side runs down the
 * paper (HiREZ manual, 12.6).
 */
final class PrinterDump {
  private static final int CARRIAGE_INCHES = 8;
  private static final double PAGE_INCHES = 10.5;

  private final Raster raster;

  /** The printer has {@code acrossDpi} along its carriage and {@code downDpi} down the paper. */
  PrinterDump(Drawing drawing, double acrossDpi, double downDpi, double gain) {
    PlotArea area = drawing.rimmed();
    double inchesAUnit =
        gain * Math.min(CARRIAGE_INCHES / area.height(), PAGE_INCHES / area.width());
    raster =
        new Raster(
            dots(area.width() * inchesAUnit * downDpi),
            dots(area.height() * inchesAUnit * acrossDpi),
            area,
            new Effort());
    drawing.trace(raster, Inks.onPaper(false, drawing.inks().lineWidth()), area);
    raster.settle();
  }

  private static int dots(double exact) {
    return (int) Math.max(1, Math.round(exact));
  }

  int columns() {
    return raster.height();
  }

  int rows() {
    return raster.width();
  }

  boolean isDot(int column, int row) {
    int y = raster.height() - 1 - column;
    return row < rows()
        && raster.isInked(row, y)
        && Halftone.isDot(raster.ink(row, y) & 0xFF, column, row);
  }
}
