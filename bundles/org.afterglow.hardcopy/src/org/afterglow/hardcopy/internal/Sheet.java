package org.afterglow.hardcopy.internal;

import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.setup.HardcopySettings;
import org.afterglow.hardcopy.internal.render.Drawing;

/**
 * Where a drawing lies on a sheet of paper, in points: as large as the margins allow, and centred.
 */
record Sheet(double width, double height, double scale, double left, double bottom) {
  private static final double MARGIN = 28;

  static Sheet of(Drawing drawing) {
    HardcopySettings.Paper paper = drawing.settings().get(HardcopySettings.PAPER);
    boolean landscape =
        drawing.settings().get(HardcopySettings.ORIENTATION)
            == HardcopySettings.Orientation.LANDSCAPE;
    double width = landscape ? paper.longSide() : paper.shortSide();
    double height = landscape ? paper.shortSide() : paper.longSide();
    PlotArea area = drawing.rimmed();
    double scale =
        Math.min((width - 2 * MARGIN) / area.width(), (height - 2 * MARGIN) / area.height());
    return new Sheet(
        width,
        height,
        scale,
        (width - area.width() * scale) / 2,
        (height - area.height() * scale) / 2);
  }
}
