package org.afterglow.emulation.internal.display.plot;

import org.afterglow.emulation.plot.LineStyle;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.TextSize;

/**
 * What an entry counts as against a page's limit of marks. One that takes more memory or time to
 * show than a 4014's vector counts for more, so that even a full page is exported in seconds.
 */
final class MarkCost {
  /** A set of {@link Effects} that the page has not seen before. */
  static final int EFFECTS = 64;

  /** A run of text becomes an object of its own in a search or an export. */
  private static final int RUN = 32;

  /** An inverting vector is remembered while the page is worked out. */
  private static final int INVERSION = 16;

  private static final int STROKES_IN_A_CHARACTER = 12;
  private static final int SOLID_UNITS = 32;
  private static final int DASHED_UNITS = 8;
  private static final int AREA_UNITS = 1 << 14;
  private static final int EDGE_UNITS = 64;
  private static final int PAGE_OF_PIXELS = 4000;
  private static final int PAGE_OF_ROWS = 50;

  private MarkCost() {}

  /** A raster terminal's vector may have to be traced dot by dot, or cut into its dashes. */
  static int vector(Effects effects, LineStyle style, int length) {
    if (effects == Effects.NONE) {
      return 1;
    }
    return (effects.writing() == Effects.Writing.INVERT ? INVERSION : 1)
        + onScreen(effects, length) / (style == LineStyle.SOLID ? SOLID_UNITS : DASHED_UNITS);
  }

  static int character(Effects effects, TextSize size, boolean startsRun) {
    int run = startsRun ? RUN : 0;
    if (effects == Effects.NONE) {
      return run + 1;
    }
    int height =
        effects.lettering().isPresent() ? effects.lettering().get().height() : size.height();
    return run + STROKES_IN_A_CHARACTER * vector(effects, LineStyle.SOLID, height / 2);
  }

  /** Each row of dots is crossed with every edge, and then filled. */
  static int fill(Effects effects, int corners, int width, int height) {
    int tall = onScreen(effects, height);
    return onScreen(effects, width) * tall / AREA_UNITS + corners * tall / EDGE_UNITS;
  }

  private static int onScreen(Effects effects, int length) {
    double gain =
        Math.max(Math.abs(effects.framing().gainX()), Math.abs(effects.framing().gainY()));
    return (int) Math.min(length * gain, PlotArea.SCREEN.width());
  }

  /** A polygon is painted pixel by pixel, so it counts by its share of the page. */
  static int polygon(PlotArea bounds, int corners, PlotArea page) {
    double tall = Math.min(1, bounds.height() / page.height());
    double wide = Math.min(1, bounds.width() / page.width());
    return 1 + (int) (tall * (wide * PAGE_OF_PIXELS + corners * PAGE_OF_ROWS));
  }
}
