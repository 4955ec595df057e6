package org.afterglow.emulation.internal.model.hds200;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.afterglow.emulation.internal.display.plot.Effects;
import org.afterglow.emulation.internal.display.plot.PageStore;
import org.afterglow.emulation.internal.display.plot.Shapes;
import org.afterglow.emulation.internal.language.tek.Tube;

/** Rectangles, arcs and blocks, and the twelve patterns that fill them. */
final class Figures {
  /** Tek units in a tekpoint, in which these commands count. */
  private static final int POINT = 4;

  private static final int MAX_POINTS = 1023;
  private static final int FULL_TURN = 360;
  private static final int ARC_STEP = 3;

  /** Eight rows of eight dots each, in the order of their letters, from solid to herringbone. */
  private static final long[] PATTERNS = {
    Effects.SOLID_TILE,
    0xAA55_AA55_AA55_AA55L,
    0x8040_2010_0804_0201L,
    0x0102_0408_1020_4080L,
    0x0000_00FF_0000_00FFL,
    0x0101_0101_0101_0101L,
    0x8142_2418_1824_4281L,
    0x0101_01FF_0101_01FFL,
    0x0F0F_0F0F_F0F0_F0F0L,
    0x0000_0010_0000_0001L,
    0x1028_4483_1028_4483L,
    0x1122_4488_8844_2211L
  };

  private final PageStore pages;
  private final Tube tube;
  private int pattern;

  Figures(PageStore pages, Tube tube) {
    this.pages = pages;
    this.tube = tube;
  }

  /** The letter that selects the current pattern. */
  char pattern() {
    return (char) ('@' + pattern);
  }

  void selectPattern(int letter) {
    pattern = letter - '@';
  }

  /**
   * The corner, the width and the height, then the fill if {@code filled}. It turns about the
   * corner.
   */
  void rectangle(int[] values, int quarterTurns, boolean filled) {
    if (Arrays.stream(values, 0, 4).allMatch(value -> value <= MAX_POINTS)) {
      Effects.Lettering turned = new Effects.Lettering(0, 0, 90 * quarterTurns, false);
      int[] corners = Shapes.rectangle(0, 0, POINT * values[2], POINT * values[3]);
      int[] outline = new int[corners.length + 2];
      for (int i = 0; i < outline.length; i += 2) {
        int at = i % corners.length;
        outline[i] = POINT * values[0] + (int) turned.turnedX(corners[at], corners[at + 1]);
        outline[i + 1] = POINT * values[1] + (int) turned.turnedY(corners[at], corners[at + 1]);
      }
      draw(outline, filled ? values[4] : -1);
    }
  }

  /** The centre, the radius, the start and the length, then the fill. A filled arc is a sector. */
  void arc(int[] values, boolean filled) {
    if (Arrays.stream(values, 0, 3).allMatch(value -> value <= MAX_POINTS)
        && values[4] <= FULL_TURN) {
      int x = POINT * values[0];
      int y = POINT * values[1];
      int sweep = values[4] == 0 ? FULL_TURN : values[4];
      IntStream points =
          Arrays.stream(Shapes.arc(x, y, POINT * values[2], values[3], sweep, ARC_STEP));
      if (filled && sweep < FULL_TURN) {
        points = IntStream.concat(IntStream.of(x, y), IntStream.concat(points, IntStream.of(x, y)));
      }
      draw(points.toArray(), filled ? values[5] : -1);
    }
  }

  /** Fill 0 is the current pattern, and one beyond the twelfth is none. */
  private void draw(int[] outline, int fill) {
    boolean fills = fill >= 0 && fill <= PATTERNS.length;
    if (fills) {
      pages.fill(outline, pages.effects().withTile(PATTERNS[fill == 0 ? pattern : fill - 1]));
    }
    // The border of a complemented area would be complemented twice.
    if (!fills || pages.effects().writing() != Effects.Writing.INVERT) {
      pages.path(tube.pen(), outline);
    }
  }

  /** Block fill mode: the rectangle that has both ends of the vector in it. */
  void block(int x1, int y1, int x2, int y2) {
    Effects effects = pages.effects();
    int halfWidth = (int) Math.ceil(effects.grid().dotWidth() / effects.framing().gainX() / 2);
    int halfHeight = (int) Math.ceil(effects.grid().dotHeight() / effects.framing().gainY() / 2);
    pages.fill(
        Shapes.rectangle(
            Math.min(x1, x2) - halfWidth,
            Math.min(y1, y2) - halfHeight,
            Math.max(x1, x2) + halfWidth,
            Math.max(y1, y2) + halfHeight),
        effects.withTile(PATTERNS[pattern]));
  }

  /** The self-test's display: four patterns in each of three rows. */
  void showPatterns() {
    for (int index = 0; index < PATTERNS.length; index++) {
      rectangle(
          new int[] {20 + index % 4 * 250, 530 - index / 4 * 250, 230, 230, index + 1}, 0, true);
    }
  }
}
