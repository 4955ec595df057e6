package org.afterglow.emulation.internal.display.plot;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.afterglow.emulation.plot.PlotImage;

/**
 * An image as bytes: its width, height and number of colours, and the colours, in 32 bits each;
 * then the rows, with 16 bits for each index. High bytes come first.
 */
public final class ImageCodec {
  private ImageCodec() {}

  public static void write(PlotImage image, DataOutput out) throws IOException {
    int[] palette = image.palette();
    out.writeInt(image.width());
    out.writeInt(image.height());
    out.writeInt(palette.length);
    for (int color : palette) {
      out.writeInt(color);
    }
    char[] indexes = new char[image.width()];
    ByteBuffer row = ByteBuffer.allocate(Character.BYTES * indexes.length);
    for (int y = 0; y < image.height(); y++) {
      image.indexes(y, indexes);
      row.asCharBuffer().put(indexes);
      out.write(row.array());
    }
  }

  public static PlotImage read(DataInput in) throws IOException {
    int width = in.readInt();
    int height = in.readInt();
    int colors = in.readInt();
    require(width > 0 && height > 0 && PlotImage.fits(width, height));
    require(colors > 0 && colors <= Character.MAX_VALUE + 1);
    int[] palette = new int[colors];
    for (int index = 0; index < colors; index++) {
      palette[index] = in.readInt();
    }
    char[][] rows = new char[height][];
    ByteBuffer row = ByteBuffer.allocate(Character.BYTES * width);
    for (int y = 0; y < height; y++) {
      in.readFully(row.array());
      rows[y] = new char[width];
      row.asCharBuffer().get(rows[y]);
      for (char index : rows[y]) {
        require(index < colors);
      }
      if (y > 0 && Arrays.equals(rows[y], rows[y - 1])) {
        rows[y] = rows[y - 1]; // As in the original, blank and repeated rows take no memory.
      }
    }
    return new PlotImage(width, rows, palette);
  }

  private static void require(boolean sound) throws IOException {
    if (!sound) {
      throw new IOException("damaged image");
    }
  }
}
