package org.afterglow.hardcopy.internal.render;

import org.afterglow.emulation.plot.Pen;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.screen.Palette;
import org.afterglow.emulation.setup.HardcopySettings;
import org.afterglow.emulation.setup.Settings;

/**
 * The colours and line width of a drawing. Colours are 0xRRGGBB.
 *
 * @param colored whether the host's colours are shown
 * @param lineWidth in Tek units
 */
public record Inks(int ink, int paper, boolean colored, double lineWidth) {
  private static final double DEFOCUS = 2.5;

  public static Inks tube(double lineWidth) {
    return new Inks(0x5CFF85, 0x08170D, true, lineWidth);
  }

  public static Inks onPaper(boolean colored, double lineWidth) {
    return new Inks(0x000000, 0xFFFFFF, colored, lineWidth);
  }

  /** A zoomed part gets lines that look as wide on the copy as those of a whole page. */
  public static Inks forHardcopy(Settings settings, PlotArea part) {
    double share =
        Math.min(
            1,
            Math.max(
                part.width() / PlotArea.SCREEN.width(), part.height() / PlotArea.SCREEN.height()));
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

  /** The host's black and white are both the plain ink, since either could vanish on the paper. */
  int color(Pen pen) {
    int index = pen.color();
    boolean plain = !colored || index == Pen.DEFAULT_COLOR || index == 0 || index % 8 == 7;
    return plain ? ink : Palette.standard(index, Palette.isDark(paper));
  }

  double width(Pen pen) {
    return pen.beam() == Pen.Beam.DEFOCUSED ? lineWidth * DEFOCUS : lineWidth;
  }
}
