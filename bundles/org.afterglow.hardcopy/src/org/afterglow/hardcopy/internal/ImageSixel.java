package org.afterglow.hardcopy.internal;

import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotImage;
import org.afterglow.hardcopy.internal.render.Drawing;
import org.afterglow.hardcopy.internal.render.PlacedImage;

/** A host's image as sixels. At another size it takes the nearest pixels, and so no new colours. */
final class ImageSixel {
  private static final int MAX_REGISTERS = 1024;

  private ImageSixel() {}

  static void write(Drawing drawing, PlacedImage placed, AsciiOut out) {
    PlotImage image = placed.image();
    UsedColors used = new UsedColors(image);
    PlotArea area = drawing.area();
    int width = drawing.imageWidth();
    int height = drawing.imageHeight();
    int registers = Math.min(used.colors().size(), MAX_REGISTERS);
    SixelBands bands =
        new SixelBands(
            out, width, height, registers, used.hasClear() || !area.equals(placed.place()));
    for (int register = 0; register < registers; register++) {
      bands.define(register, used.colors().get(register));
    }
    int[] columns = new int[width];
    for (int x = 0; x < width; x++) {
      double units = area.left() + (x + 0.5) * area.width() / width - placed.place().left();
      columns[x] = (int) Math.floor(units / placed.pixel());
    }
    char[] indexes = new char[image.width()];
    for (int y = 0; y < height; y++) {
      drawing.progress().accept((double) y / height);
      double units = placed.place().top() - area.top() + (y + 0.5) * area.height() / height;
      int row = (int) Math.floor(units / placed.pixel());
      image.indexes(Math.max(0, Math.min(row, image.height() - 1)), indexes);
      bands.startRow();
      for (int x = 0; x < width; x++) {
        if (image.color(columns[x], row) != PlotImage.CLEAR) {
          bands.set(x, Math.min(used.number(indexes[columns[x]]), registers - 1));
        }
      }
    }
    bands.finish();
  }
}
