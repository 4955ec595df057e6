package org.afterglow.hardcopy.internal.render;

import java.util.Arrays;
import java.util.Optional;
import org.afterglow.emulation.plot.LineStyle;
import org.afterglow.emulation.plot.MarkVisitor;
import org.afterglow.emulation.plot.Pen;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotImage;
import org.afterglow.emulation.plot.Polygons;
import org.afterglow.emulation.plot.StrokeFont;
import org.afterglow.emulation.plot.TextSize;
import org.afterglow.emulation.screen.Palette;
import org.eclipse.jdt.annotation.Nullable;

/** Draws marks on a surface as paths, joining vectors that meet and clipping them to an area. */
public final class Tracer implements MarkVisitor {
  private static final double DOT_SCALE = 1.5;
  private static final int FULL_PERCENT = 100;

  private final Surface surface;
  private final Inks inks;
  private final boolean writeThrough;
  private final PlotArea area;
  private final StrokeFont.Strokes glyphStrokes = this::line;
  private final @Nullable Stroke[] dotStrokes = new @Nullable Stroke[2 * FULL_PERCENT + 1];
  private double left;
  private double right;
  private double bottom;
  private double top;

  /** A photograph on light paper. */
  private Optional<PlotArea> photograph = Optional.empty();

  private Pen pen = Pen.NORMAL;
  private boolean skipping;
  private Stroke vectorStroke;
  private Stroke textStroke;
  private @Nullable Stroke inUse;
  private boolean dashed;
  private boolean pathOpen;

  private double endX = Double.NaN;
  private double endY = Double.NaN;
  private double travelled;

  /** Draws either the stored marks or the write-through ones. */
  public Tracer(Surface surface, Inks inks, PlotArea area, boolean writeThrough) {
    this.surface = surface;
    this.inks = inks;
    this.writeThrough = writeThrough;
    this.area = area;
    clipAtReachOfPen();
    skipping = writeThrough;
    vectorStroke = stroke(LineStyle.SOLID);
    textStroke = vectorStroke;
  }

  private void clipAtReachOfPen() {
    double reach = inks.lineWidth() + pen.width() / 2.0;
    left = area.left() - reach;
    right = area.right() + reach;
    bottom = area.bottom() - reach;
    top = area.top() + reach;
  }

  /** On light paper, darkens the area of a photograph, so that its points can be light in it. */
  public void underlay(PlotArea tones) {
    if (!Palette.isDark(inks.paper())) {
      photograph = Optional.of(tones);
      box((int) tones.left(), (int) tones.bottom(), (int) tones.right(), (int) tones.top());
    }
  }

  private Stroke stroke(LineStyle style) {
    return new Stroke(inks.color(pen), inks.width(pen), style);
  }

  @Override
  public void pen(Pen next) {
    pen = next;
    clipAtReachOfPen();

    skipping = next.beam() == Pen.Beam.WRITE_THROUGH != writeThrough;
    textStroke = stroke(LineStyle.SOLID);
    vectorStroke = next.style() == LineStyle.SOLID ? textStroke : stroke(next.style());
    Arrays.fill(dotStrokes, null);
  }

  @Override
  public void segment(int x1, int y1, int x2, int y2) {
    if (!skipping) { // A vector of no length marks a point, which a dash pattern must not
      // swallow.
      use(x1 == x2 && y1 == y2 && (x1 != endX || y1 != endY) ? textStroke : vectorStroke);
      line(x1, y1, x2, y2);
    }
  }

  /** Most of a large plot is solid vectors that need no clipping. They are passed on together. */
  @Override
  public void polyline(int[] points, int end) {
    int at = 2;
    while (at < end && !skipping) {
      segment(points[at - 2], points[at - 1], points[at], points[at + 1]);
      int next = at + 2;
      at =
          dashed || inUse != vectorStroke
              ? next
              : pathOpen ? firstOutside(points, next, end) : firstToComeBack(points, next, end);
      if (pathOpen) {
        surface.linesTo(points, next, at);
      }
      endX = points[at - 2];
      endY = points[at - 1];
    }
  }

  private int firstOutside(int[] points, int from, int end) {
    int at = from;
    while (at < end && contains(points[at], points[at + 1])) {
      at += 2;
    }
    return at;
  }

  /**
   * Passes over the vectors that stay above or below the area, as many do for a band of an image.
   */
  private int firstToComeBack(int[] points, int from, int end) {
    int at = from;
    boolean above = points[from - 1] > top;
    if (above || points[from - 1] < bottom) {
      while (at < end && (above ? points[at + 1] > top : points[at + 1] < bottom)) {
        at += 2;
      }
    }
    return at;
  }

  @Override
  public void dot(int x, int y, int percent) {
    if (!skipping && percent > 0) {
      boolean inPhotograph = photograph.isPresent() && photograph.get().contains(x, y);
      int index = inPhotograph ? FULL_PERCENT + percent : percent;
      Stroke stroke = dotStrokes[index];
      if (stroke == null) {
        stroke =
            new Stroke(shade(percent, inPhotograph), inks.width(pen) * DOT_SCALE, LineStyle.SOLID);
        dotStrokes[index] = stroke;
      }
      use(stroke);
      line(x, y, x, y);
    }
  }

  private int shade(int percent, boolean inPhotograph) {
    // The eye sees about the square root of the beam's energy.
    double seen = Math.sqrt((double) percent / FULL_PERCENT);
    if (pen.erases()) {
      return inks.color(pen);
    }
    return inPhotograph
        ? Palette.mix(inks.ink(), inks.paper(), seen)
        : Palette.mix(inks.paper(), inks.color(pen), seen);
  }

  @Override
  public void image(PlotImage image, PlotArea place) {
    if (!skipping) {
      surface.image(PlacedImage.of(image, place, area, inks));
    }
  }

  @Override
  public void polygon(int[] points, int end) {
    PlotArea bounds = Polygons.bounds(points, end);
    if (!skipping
        && bounds.left() < right
        && bounds.right() > left
        && bounds.bottom() < top
        && bounds.top() > bottom) {
      surface.polygon(inks.fillColor(pen), points, end);
      inUse = null;
    }
  }

  @Override
  public void character(int x, int y, int codePoint, TextSize size, boolean startsRun) {
    if (!skipping
        && x <= right
        && x + size.width() >= left
        && y - size.height() <= top
        && y + size.height() >= bottom) {
      use(textStroke);
      StrokeFont.draw(codePoint, x, y, size, glyphStrokes);
    }
  }

  @Override
  public void box(int x1, int y1, int x2, int y2) {
    if (!skipping && x1 < right && x2 > left && y1 < top && y2 > bottom) {
      surface.fill(
          textStroke.color(),
          Math.max(x1, left),
          Math.max(y1, bottom),
          Math.min(x2, right),
          Math.min(y2, top));
      inUse = null;
    }
  }

  private void use(Stroke stroke) {

    if (stroke != inUse) {
      if (!stroke.looksLike(inUse)) {
        surface.use(stroke);
        dashed = stroke.style() != LineStyle.SOLID;
        endX = Double.NaN;
      }
      inUse = stroke;
    }
  }

  private void line(double x1, double y1, double x2, double y2) {
    if (x1 != endX || y1 != endY) {
      pathOpen = false;
      travelled = 0;
    }
    double length = dashed ? Math.sqrt((x2 - x1) * (x2 - x1) + (y2 - y1) * (y2 - y1)) : 0;
    if (contains(x1, y1) && contains(x2, y2)) {
      if (!pathOpen) {
        surface.moveTo(x1, y1, travelled);
      }
      surface.lineTo(x2, y2);
      pathOpen = true;
    } else if (y1 < bottom && y2 < bottom || y1 > top && y2 > top) {
      pathOpen = false;
    } else {
      clipped(x1, y1, x2 - x1, y2 - y1, length);
    }
    travelled += length;
    endX = x2;
    endY = y2;
  }

  private boolean contains(double x, double y) {
    return x >= left && x <= right && y >= bottom && y <= top;
  }

  /** Draws the part of a line, between two fractions of its length, that lies in the area. */
  private void clipped(double x, double y, double dx, double dy, double length) {
    pathOpen = false;
    if (dx == 0 && (x < left || x > right) || dy == 0 && (y < bottom || y > top)) {
      return;
    }
    double from = 0;
    double to = 1;
    if (dx != 0) {
      from = Math.max(from, ((dx > 0 ? left : right) - x) / dx);
      to = Math.min(to, ((dx > 0 ? right : left) - x) / dx);
    }
    if (dy != 0) {
      from = Math.max(from, ((dy > 0 ? bottom : top) - y) / dy);
      to = Math.min(to, ((dy > 0 ? top : bottom) - y) / dy);
    }
    if (from <= to) {
      surface.moveTo(x + dx * from, y + dy * from, travelled + length * from);
      surface.lineTo(x + dx * to, y + dy * to);
    }
  }
}
