package org.afterglow.emulation.internal.model.hds200;

import java.util.Map;
import org.afterglow.emulation.internal.display.plot.Effects;
import org.afterglow.emulation.internal.display.plot.PageStore;
import org.afterglow.emulation.internal.language.tek.Tube;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.TextSize;

/** The size, rotation and slant of text in graphics mode, and the scaling of addresses. */
final class Letterer {
  /** A size as the rows and columns that fill the screen. */
  private record Size(int rows, int columns, TextSize nearest) {}

  private static final Size NORMAL = new Size(35, 80, TextSize.LARGE);

  /** By the character that selects each. */
  private static final Map<Character, Size> SIZES =
      Map.of(
          '8', NORMAL,
          '0', NORMAL,
          '9', new Size(38, 90, TextSize.MEDIUM),
          ':', new Size(50, 102, TextSize.SMALL),
          ';', new Size(58, 120, TextSize.SMALL),
          '1', new Size(17, 36, TextSize.LARGE),
          '2', new Size(11, 24, TextSize.LARGE),
          '3', new Size(8, 18, TextSize.LARGE));

  private final PageStore pages;
  private final Tube tube;
  private Size size = NORMAL;
  private int quarterTurns;
  private boolean slanted;

  Letterer(PageStore pages, Tube tube) {
    this.pages = pages;
    this.tube = tube;
    apply();
  }

  int quarterTurns() {
    return quarterTurns;
  }

  void selectSize(int code) {
    size = SIZES.getOrDefault((char) code, size);
    apply();
  }

  void setSlanted(boolean on) {
    slanted = on;
    apply();
  }

  /** 2 is upright, and each 2 more is a quarter turn anticlockwise. */
  void rotate(int code) {
    if (code <= 6 && code % 2 == 0) {
      quarterTurns = (code / 2 + 3) % 4;
      apply();
    }
  }

  /** Unscaled, an address counts dots of the screen in place of tekpoints. */
  void setScaled(boolean scaled) {
    Effects.Grid dots = GraphicsMemory.GRID;
    Effects.Grid points = Effects.NONE.grid();
    pages.use(
        pages
            .effects()
            .with(
                scaled
                    ? Effects.Framing.NONE
                    : new Effects.Framing(
                        dots.dotWidth() / points.dotWidth(),
                        dots.dotHeight() / points.dotHeight(),
                        0,
                        0,
                        PlotArea.SCREEN)));
    apply();
  }

  /** Text keeps its size on the screen however addresses are scaled. */
  private void apply() {
    Effects.Framing framing = pages.effects().framing();
    boolean upright = quarterTurns % 2 == 0;
    tube.setCell(
        new Effects.Lettering(
            (int)
                (PlotArea.SCREEN.width()
                    / size.columns()
                    / (upright ? framing.gainX() : framing.gainY())),
            (int)
                (PlotArea.SCREEN.height()
                    / size.rows()
                    / (upright ? framing.gainY() : framing.gainX())),
            90 * quarterTurns,
            slanted),
        size.nearest());
    tube.limitCells(size.columns(), size.rows());
  }
}
