package org.afterglow.hardcopy.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.afterglow.hardcopy.internal.render.Drawing;
import org.afterglow.hardcopy.internal.render.Raster;

/** A sixel image with square pixels and colours, for terminals that show one. */
public final class SixelWriter {
  /** The paper, and the inks that fit in a VT340's colour map. */
  private static final int MAX_COLORS = 16;

  /** Colours whose channels differ by less than this in all share a register. */
  private static final int CLOSE = 48;

  private static final int SIXEL_ROWS = 6;

  private final AsciiOut out;
  private final int width;
  private final List<Integer> colors = new ArrayList<>();
  private final byte[][] planes;
  private int row;

  private SixelWriter(AsciiOut out, int width) {
    this.out = out;
    this.width = width;
    planes = new byte[MAX_COLORS][width];
  }

  public static void write(Drawing drawing, OutputStream stream) throws IOException {
    AsciiOut out = new AsciiOut(stream);
    out.put("\033P0;0;8q\"1;1;").whole(drawing.imageWidth()).put(';').whole(drawing.imageHeight());
    SixelWriter writer = new SixelWriter(out, drawing.imageWidth());
    writer.register(drawing.inks().paper());
    Bands.render(drawing, writer::addRow);
    writer.endStrip();
    out.put("\033\\").flush();
  }

  private void addRow(Raster raster, int y) {
    if (row == SIXEL_ROWS) {
      endStrip();
      out.put('-');
    }
    for (int x = 0; x < width; x++) {
      planes[raster.isInked(x, y) ? register(raster.ink(x, y)) : 0][x] |= (byte) (1 << row);
    }
    row++;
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
    out.put('#').whole(colors.size()).put(";2");
    for (int shift = 16; shift >= 0; shift -= 8) {
      out.put(';').whole(Math.round((color >> shift & 0xFF) / 2.55f));
    }
    colors.add(color);
    return colors.size() - 1;
  }

  private static int distance(int one, int other) {
    return Math.abs((one >> 16) - (other >> 16))
        + Math.abs((one >> 8 & 0xFF) - (other >> 8 & 0xFF))
        + Math.abs((one & 0xFF) - (other & 0xFF));
  }

  private void endStrip() {
    for (int index = 0; index < colors.size(); index++) {
      byte[] plane = planes[index];
      out.put('#').whole(index);
      int from = 0;
      while (from < width) {
        int to = from + 1;
        while (to < width && plane[to] == plane[from]) {
          to++;
        }
        String sixel = Character.toString('?' + plane[from]);
        out.put(to - from > 3 ? "!" + (to - from) + sixel : sixel.repeat(to - from));
        from = to;
      }
      out.put('$');
      Arrays.fill(plane, (byte) 0);
    }
    row = 0;
  }
}
