package org.afterglow.hardcopy.internal.render;

import java.util.Arrays;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.screen.Palette;

/**
 * Draws anti-aliased strokes into pixels, without AWT or a display. A pixel keeps its strongest
 * coverage, so that a curve of many short vectors is no bolder than one long vector.
 */
public final class Raster implements Surface {
  private static final int FULL = 0xFF;

  private final int width;
  private final int height;
  private final double left;
  private final double top;
  private final double scaleX;
  private final double scaleY;

  /** Coverage in the top byte, and the ink below it. */
  private final int[] pixels;

  private int ink;
  private float reach = 1;
  private int[] dashes = {};
  private int dashIndex;
  private double dashLeft;
  private double penX;
  private double penY;

  /** A raster that shows exactly the given area. */
  public Raster(int width, int height, PlotArea area) {
    this.width = width;
    this.height = height;
    left = area.left();
    top = area.top();
    scaleX = width / area.width();
    scaleY = height / area.height();
    pixels = new int[width * height];
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** A pixel as 0xRRGGBB on the given paper. */
  public int color(int x, int y, int paper) {
    int pixel = pixels[y * width + x];
    int coverage = pixel >>> 24;
    if (coverage == 0) {
      return paper;
    }
    int weight = coverage + (coverage >> 7);
    int redBlue =
        (pixel & 0xFF00FF) * weight + (paper & 0xFF00FF) * (256 - weight) >>> 8 & 0xFF00FF;
    int green = (pixel & 0xFF00) * weight + (paper & 0xFF00) * (256 - weight) >>> 8 & 0xFF00;
    return redBlue | green;
  }

  /** How much of a pixel is inked, from 0 to 255. */
  public int coverage(int x, int y) {
    return pixels[y * width + x] >>> 24;
  }

  /** Whether a pixel is about half covered or more, for devices that have no shades. */
  public boolean isInked(int x, int y) {
    return pixels[y * width + x] >>> 24 >= FULL / 2;
  }

  /** The colour that a pixel would have if it were fully covered. */
  public int ink(int x, int y) {
    return pixels[y * width + x] & 0xFFFFFF;
  }

  /** Writes one row as red, green and blue bytes. */
  public void row(int y, int paper, byte[] target, int offset) {
    int at = offset;
    for (int x = 0; x < width; x++) {
      int color = color(x, y, paper);
      target[at++] = (byte) (color >> 16);
      target[at++] = (byte) (color >> 8);
      target[at++] = (byte) color;
    }
  }

  @Override
  public void use(Stroke stroke) {
    ink = stroke.color();
    reach = (float) Math.max(1, stroke.width() * Math.min(scaleX, scaleY)) / 2 + 0.5f;
    dashes = stroke.dashes();
  }

  @Override
  public void moveTo(double x, double y, double dashOffset) {
    penX = x;
    penY = y;
    if (dashes.length > 0) {
      double into = dashOffset % Arrays.stream(dashes).sum();
      for (dashIndex = 0; into >= dashes[dashIndex]; dashIndex++) {
        into -= dashes[dashIndex];
      }
      dashLeft = dashes[dashIndex] - into;
    }
  }

  @Override
  public void lineTo(double x, double y) {
    if (dashes.length == 0) {
      line(penX, penY, x, y);
    } else {
      dash(x - penX, y - penY);
    }
    penX = x;
    penY = y;
  }

  /** Boxes never overlap, so their coverage adds up, and no seam shows where two share a pixel. */
  @Override
  public void fill(int color, double x1, double y1, double x2, double y2) {
    double fromX = (x1 - left) * scaleX;
    double toX = Math.min(width, (x2 - left) * scaleX);
    double fromY = (top - y2) * scaleY;
    double toY = Math.min(height, (top - y1) * scaleY);
    for (int row = (int) Math.max(0, fromY); row < toY; row++) {
      double tall = Math.min(row + 1, toY) - Math.max(row, fromY);
      for (int column = (int) Math.max(0, fromX); column < toX; column++) {
        double wide = Math.min(column + 1, toX) - Math.max(column, fromX);
        int coverage = (pixels[row * width + column] >>> 24) + (int) Math.ceil(FULL * tall * wide);
        pixels[row * width + column] = Math.min(FULL, coverage) << 24 | color;
      }
    }
  }

  private void dash(double dx, double dy) {
    double length = Math.sqrt(dx * dx + dy * dy);
    double done = 0;
    while (done < length) {
      double end = Math.min(length, done + dashLeft);
      if (dashIndex % 2 == 0) {
        line(
            penX + dx * done / length,
            penY + dy * done / length,
            penX + dx * end / length,
            penY + dy * end / length);
      }
      if (done + dashLeft <= length) {
        dashIndex = (dashIndex + 1) % dashes.length;
        dashLeft = dashes[dashIndex];
      } else {
        dashLeft -= end - done;
      }
      done = end;
    }
  }

  private void line(double x1, double y1, double x2, double y2) {
    // Pixel centres lie on whole numbers.
    capsule(
        (float) ((x1 - left) * scaleX - 0.5),
        (float) ((top - y1) * scaleY - 0.5),
        (float) ((x2 - x1) * scaleX),
        (float) ((y1 - y2) * scaleY));
  }

  /** Covers each pixel by how far its centre is from the line. */
  private void capsule(float x, float y, float dx, float dy) {
    float lengthSquared = dx * dx + dy * dy;
    float inverse = lengthSquared == 0 ? 0 : 1 / lengthSquared;
    int firstRow = Math.max(0, (int) ((dy < 0 ? y + dy : y) - reach + 1));
    int lastRow = Math.min(height - 1, (int) ((dy < 0 ? y : y + dy) + reach));
    int leftmost = Math.max(0, (int) ((dx < 0 ? x + dx : x) - reach + 1));
    int rightmost = Math.min(width - 1, (int) ((dx < 0 ? x : x + dx) + reach));
    boolean slanted = Math.abs(dy) > 0.01f;
    float slope = slanted ? dx / dy : 0;
    float halfSpan =
        slanted ? reach * (float) Math.sqrt(lengthSquared) / Math.abs(dy) : width + Math.abs(x);
    int solid = FULL << 24 | ink;
    for (int row = firstRow; row <= lastRow; row++) {
      float offsetY = row - y;
      float centre = x + slope * offsetY;
      int last = Math.min(rightmost, (int) (centre + halfSpan));
      for (int column = Math.max(leftmost, (int) (centre - halfSpan + 1));
          column <= last;
          column++) {
        int index = row * width + column;
        if (pixels[index] != solid) {
          float offsetX = column - x;
          float along = (offsetX * dx + offsetY * dy) * inverse;
          along = along < 0 ? 0 : along > 1 ? 1 : along;
          cover(index, offsetX - along * dx, offsetY - along * dy);
        }
      }
    }
  }

  private void cover(int index, float awayX, float awayY) {
    int coverage =
        Math.min(FULL, (int) ((reach - (float) Math.sqrt(awayX * awayX + awayY * awayY)) * FULL));
    int old = pixels[index];
    if (coverage > old >>> 24) {
      pixels[index] = coverage << 24 | ink;
    } else if (coverage > 0 && (old & 0xFFFFFF) != ink) {
      pixels[index] = old & 0xFF000000 | Palette.mix(old, ink, (double) coverage / FULL);
    }
  }
}
