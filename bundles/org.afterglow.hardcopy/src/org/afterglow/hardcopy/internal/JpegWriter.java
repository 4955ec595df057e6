package org.afterglow.hardcopy.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.afterglow.hardcopy.internal.render.Drawing;
import org.afterglow.hardcopy.internal.render.PlacedImage;
import org.afterglow.hardcopy.internal.render.Resampler;

/** A page as a JPEG. What is clear in a host's image gets the paper's colour. */
public final class JpegWriter {
  private JpegWriter() {}

  public static void write(Drawing drawing, OutputStream out) throws IOException {
    int width = drawing.imageWidth();
    int height = drawing.imageHeight();
    int paper = drawing.inks().paper();
    JpegStream jpeg = new JpegStream(out, width, height);
    byte[] row = new byte[3 * width];
    Optional<PlacedImage> image = drawing.image();
    if (image.isPresent()) {
      Resampler pixels = image.get().resampler(drawing.area(), width, height);
      int[] colors = new int[width];
      for (int y = 0; y < height; y++) {
        drawing.progress().accept((double) y / height);
        pixels.row(y, colors);
        onPaper(colors, paper, row);
        jpeg.row(row);
      }
    } else {
      Bands.render(
          drawing,
          (raster, y) -> {
            raster.row(y, paper, row, 0);
            jpeg.row(row);
          });
    }
    jpeg.finish();
  }

  private static void onPaper(int[] colors, int paper, byte[] row) {
    for (int at = 0; at < row.length; at++) {
      int color = colors[at / 3];
      int alpha = color >>> 24;
      int shift = 16 - 8 * (at % 3);
      row[at] =
          (byte)
              (((color >> shift & 0xFF) * alpha + (paper >> shift & 0xFF) * (255 - alpha)) / 255);
    }
  }
}
