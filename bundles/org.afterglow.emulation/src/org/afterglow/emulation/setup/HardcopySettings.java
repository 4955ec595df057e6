package org.afterglow.emulation.setup;

import java.util.List;

/** How plots are exported. */
public final class HardcopySettings {
  /** The most pixels on one side of an image. */
  public static final int MAX_IMAGE_SIDE = 16_384;

  /** Paper sizes, upright, in points. */
  public enum Paper {
    A4(595.276, 841.89),
    A3(841.89, 1190.551),
    A5(419.528, 595.276),
    LETTER(612, 792),
    LEGAL(612, 1008),
    TABLOID(792, 1224);

    private final double shortSide;
    private final double longSide;

    Paper(double shortSide, double longSide) {
      this.shortSide = shortSide;
      this.longSide = longSide;
    }

    public double shortSide() {
      return shortSide;
    }

    public double longSide() {
      return longSide;
    }
  }

  /** Which way up the paper lies. */
  public enum Orientation {
    LANDSCAPE,
    PORTRAIT
  }

  /** The colours of an export. */
  public enum Inks {
    PAPER,
    MONOCHROME,
    TUBE
  }

  private static final Declarations DRAWING = new Declarations(SetupTexts.CATALOG, "drawing");
  public static final Setting<Inks> COLORS = DRAWING.choice("hardcopy.colors", Inks.PAPER);
  public static final Setting<Integer> LINE_WIDTH = DRAWING.range("hardcopy.linewidth", 1, 24, 4);

  private static final Declarations SIZE = new Declarations(SetupTexts.CATALOG, "size");
  public static final Setting<Paper> PAPER = SIZE.choice("hardcopy.paper", Paper.A4);
  public static final Setting<Orientation> ORIENTATION =
      SIZE.choice("hardcopy.orientation", Orientation.LANDSCAPE);
  public static final Setting<Integer> WIDTH =
      SIZE.range("hardcopy.width", 16, MAX_IMAGE_SIDE, 2048);
  public static final Setting<Boolean> OWN_SIZE = SIZE.toggle("hardcopy.ownsize", true);

  public static final List<Setting<?>> ALL =
      List.of(COLORS, LINE_WIDTH, PAPER, ORIENTATION, WIDTH, OWN_SIZE);

  private HardcopySettings() {}
}
