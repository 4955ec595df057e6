package org.afterglow.hardcopy.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.afterglow.emulation.plot.PlotImage;

/** An image as PDF and PostScript take it: red, green and blue bytes from the top, deflated. */
final class ImageSamples {
  private static final int COMPRESSION = 3;
  private static final int BUFFER_BYTES = 1 << 16;

  private ImageSamples() {}

  /** Clear pixels get the paper's colour. It closes the stream. */
  static void write(PlotImage image, int paper, OutputStream stream) {
    Deflater deflater = new Deflater(COMPRESSION);
    try (OutputStream out = new DeflaterOutputStream(stream, deflater, BUFFER_BYTES)) {
      byte[] row = new byte[3 * image.width()];
      for (int y = 0; y < image.height(); y++) {
        for (int x = 0; x < image.width(); x++) {
          int color = image.color(x, y);
          ImagePng.putColor(color == PlotImage.CLEAR ? paper : color, row, 3 * x);
        }
        out.write(row);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } finally {
      deflater.end();
    }
  }
}
