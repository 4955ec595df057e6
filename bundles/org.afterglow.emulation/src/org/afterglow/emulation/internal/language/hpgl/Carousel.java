package org.afterglow.emulation.internal.language.hpgl;

import java.util.Arrays;
import org.afterglow.emulation.internal.language.drafting.Easel;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.screen.Palette;

/**
 * The pens, with their colours and widths. Pen 0 is no pen to HP-GL and a white one to HP-GL/2,
 * which comes to the same until the plot makes white opaque.
 */
final class Carousel {
  private static final int MAX_PENS = 256;
  private static final int WHITE = 0xFFFFFF;
  private static final int FULL = 255;
  private static final int UNSET = -1;
  private static final double WIDEST = 100 * Sheet.UNITS_A_MILLIMETRE;

  private final Chassis chassis;
  private final Easel easel;
  private final Scaling scaling;
  private final int[] colors = new int[MAX_PENS];

  /** In millimetres, or in percent of the diagonal; 0 leaves the width to the view or export. */
  private final double[] widths = new double[MAX_PENS];

  /** The values for none and for all of red, green and blue. */
  private double[] range = {};

  private int count;
  private int selected = 1;
  private boolean relativeWidths;
  private boolean transparent;
  private boolean hidden;

  Carousel(Chassis chassis, Easel easel, Scaling scaling) {
    this.chassis = chassis;
    this.easel = easel;
    this.scaling = scaling;
  }

  /** Many files never take a pen, so the first is in the holder. */
  void initialize() {
    Arrays.fill(colors, UNSET);
    Arrays.fill(widths, 0);
    range = new double[0];
    count = MAX_PENS;
    selected = 1;
    relativeWidths = false;
    transparent = true;
    ink();
  }

  boolean isPutAway() {
    return selected == 0;
  }

  /** SP. */
  void select(int pen) {
    if (pen >= 0) {
      selected = slot(pen);
      ink();
    }
  }

  /** A number beyond the last pen goes round again, from pen 1. */
  private int slot(int pen) {
    return pen < count ? pen : (pen - 1) % (count - 1) + 1;
  }

  /** NP: raised to a power of two. */
  void setCount(Numbers given) {
    count = Integer.highestOneBit((int) given.within(0, MAX_PENS, 2, MAX_PENS) * 2 - 1);
  }

  /** CR. */
  void setColorRange(Numbers given) {
    range = given.count() < 6 ? new double[0] : given.from(0);
  }

  /** PC. Without a colour the pen gets its own back, and without a pen they all do. */
  void setColor(Numbers given) {
    if (given.count() == 0) {
      Arrays.fill(colors, UNSET);
    } else if (given.get(0) >= 0) {
      colors[slot(given.whole(0, 0))] =
          given.count() < 4 ? UNSET : part(given, 0) << 16 | part(given, 1) << 8 | part(given, 2);
    }
    ink();
  }

  private int part(Numbers given, int primary) {
    double none = range.length == 0 ? 0 : range[2 * primary];
    double all = range.length == 0 ? FULL : range[2 * primary + 1];
    long part = Math.round((given.get(primary + 1) - none) / (all - none) * FULL);
    return (int) Math.max(0, Math.min(part, FULL));
  }

  /** PW: of one pen, or of all. */
  void setWidth(Numbers given) {
    double width = Math.max(0, given.get(0));
    if (given.count() < 2) {
      Arrays.fill(widths, width);
    } else if (given.get(1) >= 0) {
      widths[slot(given.whole(1, 0))] = width;
    }
    ink();
  }

  /** WU. */
  void setWidthUnit(Numbers given) {
    relativeWidths = given.whole(0, 0) == 1;
    Arrays.fill(widths, 0);
    ink();
  }

  /** TR. */
  void setTransparent(boolean on) {
    transparent = on;
    ink();
  }

  /** A hidden pen moves, and leaves no ink. */
  void setHidden(boolean on) {
    hidden = on;
    ink();
  }

  /** Draws with the selected pen from now on. */
  void ink() {
    double width = widths[selected];
    ink(1, relativeWidths ? scaling.ofDiagonal(width) : width * Sheet.UNITS_A_MILLIMETRE);
  }

  /** Draws with a part of the pen's colour, and another width in plotter units, until told. */
  void ink(double strength, double width) {
    int color = Palette.mix(WHITE, color(), strength);
    if (color == WHITE || hidden) {
      easel.ink(transparent || hidden ? Easel.NO_INK : Easel.PAPER, Math.min(width, WIDEST));
    } else {
      easel.ink(color == 0 ? Easel.PLAIN : color, Math.min(width, WIDEST));
    }
  }

  private int color() {
    if (colors[selected] != UNSET) {
      return colors[selected];
    }
    return selected == 0
        ? WHITE
        : chassis.settings().get(HpglSetup.PENS.get((selected - 1) % HpglSetup.PENS.size()));
  }
}
