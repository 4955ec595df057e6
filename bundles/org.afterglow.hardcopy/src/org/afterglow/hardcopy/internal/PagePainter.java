package org.afterglow.hardcopy.internal;

import java.util.function.Consumer;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotImage;
import org.afterglow.emulation.plot.Polygons;
import org.afterglow.hardcopy.internal.render.Drawing;
import org.afterglow.hardcopy.internal.render.PlacedImage;
import org.afterglow.hardcopy.internal.render.Stroke;
import org.afterglow.hardcopy.internal.render.Surface;

/** Paints a drawing with PDF's operators, which an EPS file defines for itself. */
final class PagePainter implements Surface {
  /** Old PostScript printers take no more than 1500 points in a path. */
  private static final int MAX_PATH_POINTS = 1400;

  /** A little more than a pixel of an ordinary screen. */
  private static final double RIM_POINTS = 1;

  private final AsciiOut out;
  private final boolean splitsFills;
  private final double rim;
  private final Consumer<PlotImage> images;
  private int points;
  private boolean filling;

  private PagePainter(AsciiOut out, boolean splitsFills, double rim, Consumer<PlotImage> images) {
    this.images = images;
    this.out = out;
    this.splitsFills = splitsFills;
    this.rim = rim;
  }

  /**
   * Leaves the coordinates in Tek units, with the area's lower left corner at the given point.
   * Images differ between the formats: {@code images} paints one into the unit square. {@code
   * splitsFills} keeps even a fill's path short, at the price of a seam on a screen.
   */
  static void paint(
      Drawing drawing,
      double scale,
      double left,
      double bottom,
      AsciiOut out,
      boolean splitsFills,
      Consumer<PlotImage> images) {
    PlotArea area = drawing.rimmed();
    out.exact(scale, 0, 0, scale, left - area.left() * scale, bottom - area.bottom() * scale)
        .put("cm\n");
    out.exact(area.left(), area.bottom(), area.width(), area.height()).put("re W n\n");
    if (drawing.inks().paper() != 0xFFFFFF) {
      color(drawing.inks().paper(), out)
          .put("rg ")
          .exact(area.left(), area.bottom(), area.width(), area.height())
          .put("re f\n");
    }
    out.put("1 J 1 j\n");
    PagePainter painter = new PagePainter(out, splitsFills, RIM_POINTS / scale, images);
    drawing.trace(painter, drawing.inks(), drawing.area());
    painter.endPath();
  }

  private static AsciiOut color(int rgb, AsciiOut out) {
    return out.exact((rgb >> 16 & 0xFF) / 255.0, (rgb >> 8 & 0xFF) / 255.0, (rgb & 0xFF) / 255.0);
  }

  @Override
  public void use(Stroke stroke) {
    endPath();
    color(stroke.color(), out).put("RG ").number(stroke.width()).put(" w [");
    for (int length : stroke.dashes()) {
      out.whole(length).put(' ');
    }
    out.put("] 0 d\n");
  }

  @Override
  public void moveTo(double x, double y, double dashOffset) {
    if (points > MAX_PATH_POINTS / 2) {
      endPath();
    }
    points++;
    out.number(x).put(' ').number(y).put(" m\n");
  }

  @Override
  public void lineTo(double x, double y) {
    out.number(x).put(' ').number(y).put(" l\n");
    if (++points > MAX_PATH_POINTS) {
      moveTo(x, y, 0);
    }
  }

  @Override
  public void linesTo(int[] through, int from, int to) {
    for (int at = from; at < to; ) {
      int end = Math.min(to, at + 2 * (MAX_PATH_POINTS + 1 - points));
      out.pairs(through, at, end, 'l');
      points += (end - at) / 2;
      at = end;
      if (points > MAX_PATH_POINTS) {
        moveTo(through[at - 2], through[at - 1], 0);
      }
    }
  }

  /** Boxes go into one path, so that no seam shows between them. */
  @Override
  public void fill(int color, double left, double bottom, double right, double top) {
    if (!filling || splitsFills && points > MAX_PATH_POINTS) {
      endPath();
      color(color, out).put("rg\n");
      filling = true;
    }
    points += 5;
    out.number(left)
        .put(' ')
        .number(bottom)
        .put(' ')
        .number(right - left)
        .put(' ')
        .number(top - bottom)
        .put(" re\n");
  }

  /** A rim covers the seam that smoothing leaves to a neighbour. */
  @Override
  public void polygon(int color, int[] corners, int end) {
    endPath();
    color(color, out.put("q ")).put("rg ");
    color(color, out).put("RG ").number(rim).put(" w [] 0 d\n");
    Polygons.rings(
        corners,
        end,
        (from, to) -> {
          for (int at = from; at < to; at += 2) {
            out.whole(corners[at])
                .put(' ')
                .whole(corners[at + 1])
                .put(at == from ? " m\n" : " l\n");
          }
          out.put("h\n");
        });
    out.put("B* Q\n");
  }

  @Override
  public void image(PlacedImage image) {
    endPath();
    PlacedImage part = image.cropped();
    PlotArea place = part.place();
    out.put("q ").exact(place.width(), 0, 0, place.height(), place.left(), place.bottom());
    out.put("cm\n");
    images.accept(part.image());
    out.put("Q\n");
  }

  private void endPath() {
    if (points > 0) {
      out.put(filling ? "f\n" : "S\n");
      points = 0;
    }
    filling = false;
  }
}
