package org.afterglow.hardcopy.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.afterglow.hardcopy.internal.render.Drawing;
import org.afterglow.hardcopy.internal.render.PlacedImage;
import org.afterglow.hardcopy.internal.render.Raster;

/** A sixel image with square pixels and colours, for terminals that show one. */
public final class SixelWriter {
  /** The paper, and the inks that fit in a VT340's colour map. */
  private static final int MAX_COLORS = 16;

  /** Colours whose channels differ by less than this in all share a register. */
  private static final int CLOSE = 48;

  private final SixelBands bands;
  private final List<Integer> colors = new ArrayList<>();

  private SixelWriter(SixelBands bands) {
    this.bands = bands;
  }

  public static void write(Drawing drawing, OutputStream stream) throws IOException {
    AsciiOut out = new AsciiOut(stream);
    Optional<PlacedImage> image = drawing.image();
    if (image.isPresent()) {
      ImageSixel.write(drawing, image.get(), out);
      return;
    }
    SixelWriter writer =
        new SixelWriter(
            new SixelBands(out, drawing.imageWidth(), drawing.imageHeight(), MAX_COLORS, false));
    writer.register(drawing.inks().paper());
    Bands.render(drawing, writer::addRow);
    writer.bands.finish();
  }

  private void addRow(Raster raster, int y) {
    bands.startRow();
    for (int x = 0; x < raster.width(); x++) {
      bands.set(x, raster.isInked(x, y) ? register(raster.ink(x, y)) : 0);
    }
  }

  /**
   * A colour's register. One that is close to a known colour, or finds the map full, takes the
   * nearest.
   */
  private int register(int color) {
    int nearest = 0;
    for (int i = 1; i < colors.size(); i++) {
      nearest = distance(colors.get(i), color) < distance(colors.get(nearest), color) ? i : nearest;
    }
    if (colors.size() == MAX_COLORS
        || !colors.isEmpty() && distance(colors.get(nearest), color) < CLOSE) {
      return nearest;
    }
    bands.define(colors.size(), color);
    colors.add(color);
    return colors.size() - 1;
  }

  private static int distance(int one, int other) {
    return Math.abs((one >> 16) - (other >> 16))
        + Math.abs((one >> 8 & 0xFF) - (other >> 8 & 0xFF))
        + Math.abs((one & 0xFF) - (other & 0xFF));
  }
}
