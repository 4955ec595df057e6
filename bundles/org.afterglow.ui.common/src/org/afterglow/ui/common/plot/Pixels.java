package org.afterglow.ui.common.plot;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import org.afterglow.hardcopy.internal.render.Raster;
import org.afterglow.hardcopy.internal.render.Resampler;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;

/** Hands a host's image, or a raster, to SWT. */
public final class Pixels {
  private static final int DEPTH = 32;

  private Pixels() {}

  /** A raster's ink on paper. */
  static ImageData of(Raster raster, int paper) {
    ImageData data = blank(raster.width(), raster.height());
    IntBuffer pixels = colorsOf(data);
    int[] row = new int[data.width];
    for (int y = 0; y < data.height; y++) {
      for (int x = 0; x < row.length; x++) {
        row[x] = raster.color(x, y, paper);
      }
      pixels.put(row);
    }
    return data;
  }

  /** Blue comes first in memory, as it does for GTK and Windows, which saves a conversion. */
  private static ImageData blank(int width, int height) {
    return new ImageData(width, height, DEPTH, new PaletteData(0xFF00, 0xFF0000, 0xFF000000));
  }

  private static IntBuffer colorsOf(ImageData data) {
    return ByteBuffer.wrap(data.data).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
  }

  /** It has an alpha channel only if some pixel needs one, since opaque ones are drawn faster. */
  public static ImageData of(Resampler source, int width, int height) {
    ImageData data = blank(width, height);
    IntBuffer pixels = colorsOf(data);
    int[] row = new int[width];
    int common = -1;
    for (int y = 0; y < height; y++) {
      source.row(y, row);
      pixels.put(row);
      for (int color : row) {
        common &= color;
      }
    }
    if (common >> 24 != -1) {
      data.alphaData = new byte[width * height];
      for (int at = 0; at < data.alphaData.length; at++) {
        data.alphaData[at] = (byte) (pixels.get(at) >> 24);
      }
    }
    return data;
  }
}
