package org.afterglow.hardcopy.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.afterglow.hardcopy.internal.render.Drawing;
import org.afterglow.hardcopy.internal.render.PlacedImage;

/** A page as a PNG: in true colour, unless the host sent it as an image. */
public final class PngWriter {
  private PngWriter() {}

  public static void write(Drawing drawing, OutputStream out) throws IOException {
    Optional<PlacedImage> image = drawing.image();
    if (image.isPresent()) {
      ImagePng.write(drawing, image.get(), out);
      return;
    }
    int width = drawing.imageWidth();
    try (PngStream png = new PngStream(out, width, drawing.imageHeight(), PngStream.RGB)) {
      byte[] row = new byte[1 + 3 * width];
      int paper = drawing.inks().paper();
      Bands.render(
          drawing,
          (raster, y) -> {
            raster.row(y, paper, row, 1);
            png.row(row);
          });
      png.finish();
    }
  }
}
