package org.afterglow.hardcopy.internal.render;

import org.afterglow.emulation.plot.Effort;
import org.afterglow.emulation.plot.LineStyle;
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

  /** A picture is crowded after so many steps for each of its pixels. */
  private static final int CROWDED_STEPS = 8;

  /** In a crowded picture, a pixel is solid this near to a line, however thin that is. */
  private static final float SOLID_REACH = 0.09f;

  /** The coverage of a sixteenth of a pixel. */
  private static final int FAINT = 16;

  private static final int STEPS_A_PIXEL = 2;
  private static final int STEPS_A_STROKE = 8;
  private static final int STEPS_A_REPORT = 1 << 20;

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
  private int solidCoverage = FULL;
  private Dashing dashing = Dashing.SOLID;

  private final Effort effort;
  private long steps;
  private long reportedSteps;
  private @Nullable Stretches stretches;

  /** Counts the changes of ink, after each of which the same stroke has an effect again. */
  private long layer;

  private final Capsule stroke = new Capsule();
  private final Capsule dash = new Capsule();
  private final Dashing.Dashes plainDashes = this::plainDash;
  private double penX;
  private double penY;

  /** A raster that shows exactly the given area. */
  public Raster(int width, int height, PlotArea area, Effort effort) {
    this.effort = effort;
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
  public void use(Stroke next) {
    float nextReach = (float) Math.max(1, next.width() * Math.min(scaleX, scaleY)) / 2 + 0.5f;
    if (ink != next.color()) {
      startAfresh();
    }
    if (reach != nextReach) {
      untilDense = denseStrokes;
    }
    ink = next.color();
    reach = nextReach;
    solidCoverage = FULL;
    dashing = next.style() == LineStyle.SOLID ? Dashing.SOLID : new Dashing(next.dashes());
  }

  private void startAfresh() {
    settle();
    solid.forget();
    layer++;
  }

  private void spend(long more) {
    steps += more;
    if (steps - reportedSteps > STEPS_A_REPORT) {
      effort.spend(steps - reportedSteps);
      reportedSteps = steps;
    }
  }

  @Override
  public void moveTo(double x, double y, double dashOffset) {
    penX = x;
    penY = y;
    if (!dashing.isSolid()) {
      dashing.startPath(dashOffset);
    }
  }

  @Override
  public void lineTo(double x, double y) {
    double fromX = (penX - left) * scaleX - 0.5;
    double fromY = (top - penY) * scaleY - 0.5;
    double toX = (x - left) * scaleX - 0.5;
    double toY = (top - y) * scaleY - 0.5;
    if (!dashing.isSolid()) {
      dashing.nextVector(x - penX, y - penY);
      unstamped(stroke.place(fromX, fromY, toX - fromX, toY - fromY, reach));
    } else if (!stamp(fromX, fromY, toX, toY)) {
      unstamped(stroke.place(fromX, fromY, toX - fromX, toY - fromY, reach));
    }
    spend(STEPS_A_STROKE);
    penX = x;
    penY = y;
  }

  /** Boxes never overlap, so their coverage adds up, and no seam shows where two share a pixel. */
  @Override
  public void fill(int color, double x1, double y1, double x2, double y2) {
    if (color != ink) {
      startAfresh();
    }
    double fromX = (x1 - left) * scaleX;
    double toX = Math.min(width, (x2 - left) * scaleX);
    double fromY = (top - y2) * scaleY;
    double toY = Math.min(height, (top - y1) * scaleY);
    for (int row = (int) Math.max(0, fromY); row < toY; row++) {
      double tall = Math.min(row + 1, toY) - Math.max(row, fromY);
      for (int column = (int) Math.max(0, fromX); column < toX; column++) {
        double wide = Math.min(column + 1, toX) - Math.max(column, fromX);
        int coverage = (int) Math.ceil(FULL * tall * wide);
        int old = pixels[row * stride + column];
        pixels[row * stride + column] =
            color >= ERASES
                ? Math.max(0, (old >>> 24) - coverage) << 24 | old & 0xFFFFFF
                : Math.min(FULL, (old >>> 24) + coverage) << 24 | color;
      }
      spend((long) Math.max(0, toX - Math.max(0, fromX)) + 1);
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
    spend(1);
    if (color >= ERASES) {
      pixels[index] = (old >>> 24) * (FULL - coverage) / FULL << 24 | old & 0xFFFFFF;
    } else if (coverage == FULL) {
      pixels[index] = FULL << 24 | color;
    } else {
      int sum = Math.min(FULL, (old >>> 24) + coverage);
      pixels[index] = sum << 24 | Palette.mix(old, color, (double) coverage / sum);
    }
  }

  private void plainDash(double from, double to) {
    dash.cut(stroke, from, to);
    steps += STEPS_A_STROKE;
    if (!stamp(dash.x, dash.y, dash.x + dash.dx, dash.y + dash.dy)) {
      capsule(dash, 0, 0, width - 1, height - 1, false);
    }
  }

  private void unstamped(Capsule line) {
    boolean isShort =
        Math.abs(line.dx) + Math.abs(line.dy) < SolidPixels.SPAN && reach <= Stamps.WIDEST_REACH;
    if (isCrowded() && (dashing.isSolid() || !isShort)) {
      inStretches(line);
    } else if (dashing.isSolid()) {
      capsule(line, 0, 0, width - 1, height - 1, false);
    } else {
      dashing.between(0, 1, plainDashes);
    }
  }

  private boolean isCrowded() {
    return steps > (long) CROWDED_STEPS * pixels.length + STEPS_A_REPORT;
  }

  private void inStretches(Capsule line) {
    Stretches known = stretches;
    if (known == null) {
      known = new Stretches(width, height, solid, new InBox());
      stretches = known;
    }
    solidCoverage = Math.min(FULL, (int) ((reach - SOLID_REACH) * FULL));
    long look = (layer << Integer.SIZE) + 31 * dashing.look() + Float.floatToRawIntBits(reach);
    int count = known.draw(line, look, dashing);
    steps += 2 * count;
  }

  /** False if the stroke has to be drawn in another way. */
  private boolean stamp(double x, double y, double endX, double endY) {
    if (untilDense > 0) {
      countStroke();
    }
    StampPlane stamped = plane;
    return untilDense == 0
        && stamped != null
        && stamped.add(
            StampPlane.quarters(x),
            StampPlane.quarters(y),
            StampPlane.quarters(endX),
            StampPlane.quarters(endY));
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

  /**
   * Covers each pixel of a box by how far its centre is from the line. A trial changes nothing, and
   * gives whether the line would show.
   */
  private boolean capsule(Capsule line, int minX, int minY, int maxX, int maxY, boolean trial) {
    float x = line.x;
    float y = line.y;
    float dx = line.dx;
    float dy = line.dy;
    float lengthSquared = dx * dx + dy * dy;
    float inverse = Capsule.inverse(dx, dy);
    int firstRow = Math.max(minY, (int) ((dy < 0 ? y + dy : y) - reach + 1));
    int lastRow = Math.min(maxY, (int) ((dy < 0 ? y : y + dy) + reach));
    int leftmost = Math.max(minX, (int) ((dx < 0 ? x + dx : x) - reach + 1));
    int rightmost = Math.min(maxX, (int) ((dx < 0 ? x : x + dx) + reach));
    boolean slanted = Math.abs(dy) > 0.01f;
    float slope = slanted ? dx / dy : 0;
    float halfSpan =
        slanted ? reach * (float) Math.sqrt(lengthSquared) / Math.abs(dy) : width + Math.abs(x);
    // The edges of the stroke go down the rows in fixed point.
    long step = (long) (slope * FIXED_ONE);
    long span = (long) (2 * halfSpan * FIXED_ONE);
    long edge = (long) ((x + (double) slope * (firstRow - y) - halfSpan) * FIXED_ONE);
    int taken = STEPS_A_STROKE;
    for (int row = firstRow; row <= lastRow; row++, edge += step) {
      float offsetY = row - y;
      int last = Math.min(rightmost, (int) (edge + span >> FRACTION_BITS));
      int first = Math.max(leftmost, (int) (edge >> FRACTION_BITS) + 1);
      for (; first <= last; first += SolidPixels.SPAN, taken++) {
        for (int open = solid.open(row, first, last);
            open != 0;
            open &= open - 1, taken += STEPS_A_PIXEL) {
          int column = first + Integer.numberOfTrailingZeros(open);
          int coverage = Capsule.coverage(column - x, offsetY, dx, dy, inverse, reach);
          if (!trial) {
            cover(row, column, coverage >= solidCoverage ? FULL : coverage);
          } else if (wouldShow(pixels[row * stride + column], coverage)) {
            return true;
          }
        }
      }
    }
    steps += taken;
    return false;
  }

  /** A pixel that is nearly solid has to become so, or its tile would never be skipped. */
  private boolean wouldShow(int pixel, int coverage) {
    return coverage >= solidCoverage
        || coverage > ((pixel & 0xFFFFFF) == ink ? (pixel >>> 24) + FAINT : 0);
  }

  private void cover(int row, int column, int coverage) {
    int index = row * stride + column;
    int old = pixels[index];
    if (ink >= ERASES) {
      // Twice as strong, since the soft edge of a line is a pixel wide however thin the line is.
      int rest = Math.max(0, (old >>> 24) - 2 * Math.max(0, coverage));
      pixels[index] = rest << 24 | old & 0xFFFFFF;
      solid.note(row, column, rest == 0 ? 1 : 0);
    } else if ((old & 0xFFFFFF) == ink || coverage > old >>> 24) {
      int strongest = Math.max(coverage, old >>> 24);
      pixels[index] = strongest << 24 | ink;
      solid.note(row, column, strongest + 1 >> Byte.SIZE);
    } else if (coverage > 0) {
      pixels[index] = old & 0xFF000000 | blend(ink, old, coverage);
    }
  }

  private final class InBox implements Stretches.Painter {
    @Override
    public void paint(Capsule line, int minX, int minY, int maxX, int maxY) {
      if (dashing.isSolid()) {
        capsule(line, minX, minY, maxX, maxY, false);
        return;
      }
      boolean steep = line.isSteep();
      double length = steep ? line.dy : line.dx;
      double near = ((steep ? minY - line.y : minX - line.x) - reach) / length;
      double far = ((steep ? maxY - line.y : maxX - line.x) + reach) / length;
      dashing.between(
          Math.min(near, far),
          Math.max(near, far),
          (from, to) -> capsule(dash.cut(line, from, to), minX, minY, maxX, maxY, false));
    }

    @Override
    public boolean wouldShow(Capsule line, int minX, int minY, int maxX, int maxY) {
      return capsule(line, minX, minY, maxX, maxY, true);
    }
  }
}
