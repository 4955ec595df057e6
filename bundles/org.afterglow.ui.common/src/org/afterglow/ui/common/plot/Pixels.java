package org.afterglow.ui.common.plot;

import org.afterglow.hardcopy.internal.render.Resampler;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;

/** Hands a host's image to SWT. */
public final class Pixels {
  private static final int DEPTH = 32;

  private Pixels() {}

  /** It has an alpha channel only if some pixel needs one, since opaque ones are drawn faster. */
  public static ImageData of(Resampler source, int width, int height) {
    // The order of the bytes is that of the screen on every platform that Eclipse has.
    ImageData data =
        new ImageData(width, height, DEPTH, new PaletteData(0xFF00, 0xFF0000, 0xFF000000));
    byte[] alphas = new byte[width * height];
    int[] row = new int[width];
    int common = -1;
    for (int y = 0; y < height; y++) {
      source.row(y, row);
      for (int x = 0; x < width; x++) {
        common &= row[x];
        alphas[y * width + x] = (byte) (row[x] >> 24);
        row[x] = Integer.reverseBytes(row[x]);
      }
      data.setPixels(0, y, width, row, 0);
    }
    if (common >> 24 != -1) {
      data.alphaData = alphas;
    }
    return data;
  }
}
