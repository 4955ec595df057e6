package org.afterglow.hardcopy.internal.render;

import org.afterglow.emulation.plot.Pen;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.screen.Palette;
import org.afterglow.emulation.setup.HardcopySettings;
import org.afterglow.emulation.setup.Settings;

/**
 * The colours and line width of a drawing. Colours are 0xRRGGBB.
 *
 * @param colored whether the host's colours are shown
 * @param lineWidth in the page's units
 */
public record Inks(int ink, int paper, boolean colored, double lineWidth) {
  private static final double DEFOCUS = 2.5;
  private static final double TINT = 0.25;
  private static final int FAINTEST = 24;

  /** An eraser is a little wider than the line, whose soft edge would otherwise remain. */
  private static final double ERASER_RIM = 1;

  public static Inks tube(double lineWidth) {
    return new Inks(0x5CFF85, 0x08170D, true, lineWidth);
  }

  public static Inks onPaper(boolean colored, double lineWidth) {
    return new Inks(0x000000, 0xFFFFFF, colored, lineWidth);
  }

  /** A zoomed part gets lines that look as wide on the copy as those of a whole page. */
  public static Inks forHardcopy(Settings settings, PlotPage page, PlotArea part) {
    double share = Math.min(page.resolution(), part.screens());
    double width = settings.get(HardcopySettings.LINE_WIDTH) * share;
    return switch (settings.get(HardcopySettings.COLORS)) {
      case PAPER -> onPaper(true, width);
      case MONOCHROME -> onPaper(false, width);
      case TUBE -> tube(width);
    };
  }

  public Inks withLineWidth(double width) {
    return new Inks(ink, paper, colored, width);
  }

  /** A line's colour. One that would vanish on the paper gives way to the plain ink. */
  int color(Pen pen) {
    int color = fillColor(pen);
    return pen.erases() || colored && !isLikePaper(color) ? color : ink;
  }

  /** Without colours, a coloured area is a tint, on which lines can still be seen. */
  int fillColor(Pen pen) {
    if (pen.erases()) {
      return paper | Surface.ERASES;
    } else if (pen.isPlainInk()) {
      return ink;
    } else if (!colored) {
      return Palette.mix(paper, ink, TINT);
    }
    return pen.rgb() >= 0 ? pen.rgb() : Palette.standard(pen.color(), Palette.isDark(paper));
  }

  private boolean isLikePaper(int color) {
    for (int shift = 0; shift <= 16; shift += 8) {
      if (Math.abs((color >> shift & 0xFF) - (paper >> shift & 0xFF)) > FAINTEST) {
        return false;
      }
    }
    return true;
  }

  double width(Pen pen) {
    double plain = pen.beam() == Pen.Beam.DEFOCUSED ? lineWidth * DEFOCUS : lineWidth;
    return Math.max(plain, pen.width()) + (pen.erases() ? lineWidth * ERASER_RIM : 0);
  }
}
