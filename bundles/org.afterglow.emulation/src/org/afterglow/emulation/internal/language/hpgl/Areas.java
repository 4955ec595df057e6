package org.afterglow.emulation.internal.language.hpgl;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.afterglow.emulation.internal.language.drafting.Easel;
import org.afterglow.emulation.internal.language.drafting.Hatching;
import org.afterglow.emulation.internal.language.drafting.Outline;

/** Fills and edges polygons, rectangles and wedges. */
final class Areas {
  private static final int SOLID = 1;
  private static final int HATCHED = 3;
  private static final int CROSS_HATCHED = 4;
  private static final int SHADED = 10;
  private static final int RASTER = 11;
  private static final int PCL_HATCHED = 21;
  private static final int RASTERS = 8;
  private static final double RIGHT_ANGLE = 90;

  /** PCL's patterns 1 to 6; the last two are crossed. */
  private static final double[] PCL_ANGLES = {0, 90, 45, 135, 0, 45};

  private static final double PCL_SPACING = Sheet.UNITS_AN_INCH * 16 / 300;
  private static final double PEN_THICKNESS = 0.3 * Sheet.UNITS_A_MILLIMETRE;

  private final Easel easel;
  private final Carriage carriage;
  private final Scaling scaling;
  private final Carousel pens;
  private final LineType lineType;

  /** The inked part of each raster pattern, which is drawn as a shade of that strength. */
  private final double[] rasters = new double[RASTERS];

  private int type;
  private double spacing;
  private double angle;
  private double shade;
  private double anchorX;
  private double anchorY;

  Areas(Easel easel, Carriage carriage, Scaling scaling, Carousel pens, LineType lineType) {
    this.easel = easel;
    this.carriage = carriage;
    this.scaling = scaling;
    this.pens = pens;
    this.lineType = lineType;
  }

  void setDefaults() {
    Arrays.fill(rasters, 1);
    type = SOLID;
    spacing = 0;
    angle = 0;
    shade = 1;
    anchorX = 0;
    anchorY = 0;
  }

  /** FT. Hatching keeps its last spacing and angle; a spacing of 0 is 1% of the diagonal. */
  void setFillType(Numbers given) {
    type = given.whole(0, SOLID);
    shade = 1;
    switch (type) {
      case HATCHED, CROSS_HATCHED -> {
        spacing = given.count() > 1 ? Math.abs(scaling.dx(given.get(1))) : spacing;
        angle = given.get(2, angle);
      }
      case SHADED -> shade = given.within(1, 50, 0, 100) / 100;
      case RASTER -> shade = rasters[(int) given.within(1, 1, 1, RASTERS) - 1];
      case PCL_HATCHED -> {
        int pattern = (int) given.within(1, 1, 1, PCL_ANGLES.length);
        type = pattern > 4 ? CROSS_HATCHED : HATCHED;
        spacing = PCL_SPACING;
        angle = PCL_ANGLES[pattern - 1];
      }
      default -> type = SOLID;
    }
  }

  /** RF: an index, a width, a height, and a pen for each dot. */
  void defineRaster(Numbers given) {
    double dots = given.get(1) * given.get(2);
    long inked = Arrays.stream(given.from(3)).filter(pen -> pen != 0).count();
    if (given.count() == 0) {
      Arrays.fill(rasters, 1);
    } else {
      rasters[(int) given.within(0, 1, 1, RASTERS) - 1] = dots > 0 ? Math.min(1, inked / dots) : 1;
    }
  }

  /** AC: a point that hatching passes through. */
  void setAnchor(Numbers given) {
    anchorX = given.count() < 2 ? 0 : scaling.x(given.get(0));
    anchorY = given.count() < 2 ? 0 : scaling.y(given.get(1));
  }

  /** From the pen to the given corner. */
  Outline rectangle(Numbers given, boolean relative) {
    return Outline.rectangle(
        carriage.x(),
        carriage.y(),
        relative ? carriage.x() + scaling.dx(given.get(0)) : scaling.x(given.get(0)),
        relative ? carriage.y() + scaling.dy(given.get(1)) : scaling.y(given.get(1)));
  }

  void edge(Outline shape) {
    carriage.replacePolygon(shape);
    if (!easel.isFull()) {
      shape.edges(false, lineType::line);
    }
  }

  void fill(Outline shape) {
    fill(shape, false);
  }

  /** By the even-odd rule, or wherever the outline winds round. */
  void fill(Outline shape, boolean byWinding) {
    carriage.replacePolygon(shape);
    IntPredicate inside = byWinding ? winding -> winding != 0 : Hatching.ODD;
    boolean ruled = type == HATCHED || type == CROSS_HATCHED;
    if (easel.isFull()
        || ruled
            && hatch(shape, angle, inside)
            && (type == HATCHED || hatch(shape, angle + RIGHT_ANGLE, inside))) {
      return;
    }
    pens.ink(shade, 0);
    easel.fill(shape);
    if (byWinding) {
      // A page's fills are even-odd, so the parts that they leave out are inked stroke by stroke.
      pens.ink(shade, 2 * PEN_THICKNESS);
      Hatching.rule(
          shape,
          Hatching.lines(0, 0, 0, PEN_THICKNESS),
          inside.and(Hatching.ODD.negate()),
          easel::line);
    }
    pens.ink();
  }

  private boolean hatch(Outline shape, double degrees, IntPredicate inside) {
    double apart = spacing > 0 ? spacing : scaling.ofDiagonal(1);
    return Hatching.rule(
        shape, Hatching.lines(anchorX, anchorY, degrees, apart), inside, lineType::line);
  }
}
