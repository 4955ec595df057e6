package org.afterglow.hardcopy.internal.render;

import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.screen.Palette;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Draws anti-aliased strokes into pixels, without AWT or a display. A pixel keeps its strongest
 * coverage, so that a curve of many short vectors is no bolder than one long vector.
 */
public final class Raster implements Surface {
  private static final int FULL = Capsule.FULL;
  private static final int CACHE_LINE_PIXELS = 16;
  private static final int FRACTION_BITS = 20;
  private static final double FIXED_ONE = 1 << FRACTION_BITS;

  /**
   * Stamping starts after one stroke for so many pixels, since the stamps have to be made first.
   */
  private static final int PIXELS_A_STROKE = 256;

  private static final int FEWEST_STROKES = 2000;

  private final int width;
  private final int height;

  /** Rows that lie a power of two apart would all compete for one place in the cache. */
  private final int stride;

  private final double left;
  private final double top;
  private final double scaleX;
  private final double scaleY;

  /** Coverage in the top byte, and the ink below it. */
  private final int[] pixels;

  private final SolidPixels solid;
  private final PolygonPixels polygons;
  private final int denseStrokes;
  private @Nullable StampPlane plane;

  /** How many more strokes of this width come before they are stamped. */
  private int untilDense;

  private int ink;
  private float reach = 1;
  private int[] dashes = {};
  private int dashPeriod;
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
    stride = width | CACHE_LINE_PIXELS;
    pixels = new int[stride * height];
    solid = new SolidPixels(width, height);
    polygons = new PolygonPixels(width, height, area);
    denseStrokes = Math.max(FEWEST_STROKES, width * height / PIXELS_A_STROKE);
    untilDense = denseStrokes;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** Brings the pixels up to date. It has to come between drawing and reading. */
  public void settle() {
    StampPlane stamped = plane;
    if (stamped != null) {
      stamped.drain(this::cover);
    }
  }

  /** A pixel as 0xRRGGBB on the given paper. */
  public int color(int x, int y, int paper) {
    int pixel = pixels[y * stride + x];
    int coverage = pixel >>> 24;
    return coverage == 0 ? paper : blend(pixel, paper, coverage);
  }

  private static int blend(int pixel, int paper, int coverage) {
    int weight = coverage + (coverage >> 7);
    int redBlue =
        (pixel & 0xFF00FF) * weight + (paper & 0xFF00FF) * (256 - weight) >>> 8 & 0xFF00FF;
    int green = (pixel & 0xFF00) * weight + (paper & 0xFF00) * (256 - weight) >>> 8 & 0xFF00;
    return redBlue | green;
  }

  /** How much of a pixel is inked, from 0 to 255. */
  public int coverage(int x, int y) {
    return pixels[y * stride + x] >>> 24;
  }

  /** Whether a pixel is about half covered or more, for devices that have no shades. */
  public boolean isInked(int x, int y) {
    return pixels[y * stride + x] >>> 24 >= FULL / 2;
  }

  /** The colour that a pixel would have if it were fully covered. */
  public int ink(int x, int y) {
    return pixels[y * stride + x] & 0xFFFFFF;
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
    float nextReach = (float) Math.max(1, stroke.width() * Math.min(scaleX, scaleY)) / 2 + 0.5f;
    if (ink != stroke.color()) {
      startAfresh();
    }
    if (reach != nextReach) {
      untilDense = denseStrokes;
    }
    ink = stroke.color();
    reach = nextReach;
    dashes = stroke.dashes();
    dashPeriod = 0;
    for (int length : dashes) {
      dashPeriod += length;
    }
  }

  private void startAfresh() {
    settle();
    solid.forget();
  }

  @Override
  public void moveTo(double x, double y, double dashOffset) {
    penX = x;
    penY = y;
    if (dashes.length > 0) {
      double into = dashOffset % dashPeriod;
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
    startAfresh();
    double fromX = (x1 - left) * scaleX;
    double toX = Math.min(width, (x2 - left) * scaleX);
    double fromY = (top - y2) * scaleY;
    double toY = Math.min(height, (top - y1) * scaleY);
    for (int row = (int) Math.max(0, fromY); row < toY; row++) {
      double tall = Math.min(row + 1, toY) - Math.max(row, fromY);
      for (int column = (int) Math.max(0, fromX); column < toX; column++) {
        double wide = Math.min(column + 1, toX) - Math.max(column, fromX);
        int coverage = (pixels[row * stride + column] >>> 24) + (int) Math.ceil(FULL * tall * wide);
        pixels[row * stride + column] = Math.min(FULL, coverage) << 24 | color;
      }
    }
  }

  @Override
  public void image(PlacedImage image) {
    PlotArea area = new PlotArea(left, top - height / scaleY, width / scaleX, height / scaleY);
    Resampler source = image.resampler(area, width, height);
    int[] row = new int[width];
    // What lies beside the shown part stays paper, as on the sheet of an export.
    PlotArea shown = image.shown();
    int from = (int) Math.max(0, Math.min(width, (shown.left() - left) * scaleX));
    int to = (int) Math.max(from, Math.min(width, Math.ceil((shown.right() - left) * scaleX)));
    double end = Math.min(height, (top - shown.bottom()) * scaleY);
    for (int y = (int) Math.max(0, (top - shown.top()) * scaleY); y < end; y++) {
      source.row(y, row);
      System.arraycopy(row, from, pixels, y * stride + from, to - from);
    }
  }

  @Override
  public void polygon(int color, int[] points, int end) {
    startAfresh();
    polygons.fill(
        points, end, (row, column, coverage) -> paint(row * stride + column, color, coverage));
  }

  /** Coverage adds up, so that no seam shows where two polygons share a pixel. */
  private void paint(int index, int color, int coverage) {
    int old = pixels[index];
    if (color >= ERASES) {
      pixels[index] = (old >>> 24) * (FULL - coverage) / FULL << 24 | old & 0xFFFFFF;
    } else if (coverage == FULL) {
      pixels[index] = FULL << 24 | color;
    } else {
      int sum = Math.min(FULL, (old >>> 24) + coverage);
      pixels[index] = sum << 24 | Palette.mix(old, color, (double) coverage / sum);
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
    double x = (x1 - left) * scaleX - 0.5;
    double y = (top - y1) * scaleY - 0.5;
    double endX = (x2 - left) * scaleX - 0.5;
    double endY = (top - y2) * scaleY - 0.5;
    if (untilDense > 0) {
      countStroke();
    }
    StampPlane stamped = plane;
    if (untilDense > 0
        || stamped == null
        || !stamped.add(
            StampPlane.quarters(x),
            StampPlane.quarters(y),
            StampPlane.quarters(endX),
            StampPlane.quarters(endY))) {
      capsule((float) x, (float) y, (float) (endX - x), (float) (endY - y));
    }
  }

  private void countStroke() {
    if (reach <= Stamps.WIDEST_REACH && --untilDense == 0) {
      StampPlane stamped = plane;
      if (stamped == null) {
        plane = new StampPlane(width, height, reach);
      } else {
        stamped.use(reach);
      }
    }
  }

  /** Covers each pixel by how far its centre is from the line. */
  private void capsule(float x, float y, float dx, float dy) {
    float lengthSquared = dx * dx + dy * dy;
    float inverse = Capsule.inverse(dx, dy);
    int firstRow = Math.max(0, (int) ((dy < 0 ? y + dy : y) - reach + 1));
    int lastRow = Math.min(height - 1, (int) ((dy < 0 ? y : y + dy) + reach));
    int leftmost = Math.max(0, (int) ((dx < 0 ? x + dx : x) - reach + 1));
    int rightmost = Math.min(width - 1, (int) ((dx < 0 ? x : x + dx) + reach));
    boolean slanted = Math.abs(dy) > 0.01f;
    float slope = slanted ? dx / dy : 0;
    float halfSpan =
        slanted ? reach * (float) Math.sqrt(lengthSquared) / Math.abs(dy) : width + Math.abs(x);
    // The edges of the stroke go down the rows in fixed point.
    long step = (long) (slope * FIXED_ONE);
    long span = (long) (2 * halfSpan * FIXED_ONE);
    long edge = (long) ((x + (double) slope * (firstRow - y) - halfSpan) * FIXED_ONE);
    for (int row = firstRow; row <= lastRow; row++, edge += step) {
      float offsetY = row - y;
      int last = Math.min(rightmost, (int) (edge + span >> FRACTION_BITS));
      int first = Math.max(leftmost, (int) (edge >> FRACTION_BITS) + 1);
      for (; first <= last; first += SolidPixels.SPAN) {
        for (int open = solid.open(row, first, last); open != 0; open &= open - 1) {
          int column = first + Integer.numberOfTrailingZeros(open);
          cover(row, column, Capsule.coverage(column - x, offsetY, dx, dy, inverse, reach));
        }
      }
    }
  }

  private void cover(int row, int column, int coverage) {
    int index = row * stride + column;
    int old = pixels[index];
    if (ink >= ERASES) {
      // Twice as strong, since the soft edge of a line is a pixel wide however thin the line is.
      pixels[index] = Math.max(0, (old >>> 24) - 2 * Math.max(0, coverage)) << 24 | old & 0xFFFFFF;
    } else if ((old & 0xFFFFFF) == ink || coverage > old >>> 24) {
      int strongest = Math.max(coverage, old >>> 24);
      pixels[index] = strongest << 24 | ink;
      solid.note(row, column, strongest + 1 >> Byte.SIZE);
    } else if (coverage > 0) {
      pixels[index] = old & 0xFF000000 | blend(ink, old, coverage);
    }
  }
}
