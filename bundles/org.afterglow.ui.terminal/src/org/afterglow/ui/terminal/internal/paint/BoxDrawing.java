package org.afterglow.ui.terminal.internal.paint;

import org.afterglow.emulation.screen.Palette;
import org.afterglow.ui.common.Colors;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;

/**
 * Draws line, block and scan-line characters to the edges of their cell, so that they join in any
 * font.
 */
final class BoxDrawing {
  private static final int FIRST_BOX = 0x2500;
  private static final int FIRST_BLOCK = 0x2580;
  private static final int LAST_BLOCK = 0x259F;
  private static final int FIRST_SCAN_LINE = 0x23BA;
  private static final int LAST_SCAN_LINE = 0x23BD;
  private static final int FIRST_SEXTANT = 0x1FB00;
  private static final int LAST_SEXTANT = 0x1FB3B;
  private static final int DOUBLE = 3;

  /**
   * For each box character its left, right, upper and lower arm: 0 none, 1 light, 2 heavy, 3
   * double.
   */
  private static final String ARMS =
      "1100 2200 0011 0022 0000 0000 0000 0000 0000 0000 0000 0000 0101 0201 0102 0202 "
          + "1001 2001 1002 2002 0110 0210 0120 0220 1010 2010 1020 2020 0111 0211 0121 0112 "
          + "0122 0221 0212 0222 1011 2011 1021 1012 1022 2021 2012 2022 1101 2101 1201 2201 "
          + "1102 2102 1202 2202 1110 2110 1210 2210 1120 2120 1220 2220 1111 2111 1211 2211 "
          + "1121 1112 1122 2121 1221 2112 1212 2221 2212 2122 1222 2222 0000 0000 0000 0000 "
          + "3300 0033 0301 0103 0303 3001 1003 3003 0310 0130 0330 3010 1030 3030 0311 0133 "
          + "0333 3011 1033 3033 3301 1103 3303 3310 1130 3330 3311 1133 3333 0101 1001 1010 "
          + "0110 0000 0000 0000 1000 0010 0100 0001 2000 0020 0200 0002 1200 0012 2100 0021 ";

  /** For the quadrant characters, bits for upper left, upper right, lower left and lower right. */
  private static final int[] QUADRANTS = {4, 8, 1, 13, 9, 7, 11, 2, 6, 14};

  private final GC gc;
  private final Rectangle cell;
  private final int thickness;

  private BoxDrawing(GC gc, Rectangle cell, int thickness) {
    this.gc = gc;
    this.cell = cell;
    this.thickness = thickness;
  }

  /** False for a character that is left to the font. */
  static boolean draw(GC gc, int codePoint, Rectangle cell, int thickness, int ink, int paper) {
    if (codePoint >= FIRST_SEXTANT && codePoint <= LAST_SEXTANT) {
      gc.setBackground(Colors.of(ink));
      new BoxDrawing(gc, cell, thickness).sextant(codePoint - FIRST_SEXTANT);
      return true;
    }
    boolean box =
        codePoint >= FIRST_BOX
            && codePoint < FIRST_BLOCK
            && !ARMS.startsWith("0000", 5 * (codePoint - FIRST_BOX));
    boolean block = codePoint >= FIRST_BLOCK && codePoint <= LAST_BLOCK;
    boolean scanLine = codePoint >= FIRST_SCAN_LINE && codePoint <= LAST_SCAN_LINE;
    if (box || block || scanLine) {
      BoxDrawing drawing = new BoxDrawing(gc, cell, thickness);
      gc.setBackground(Colors.of(ink));
      if (box) {
        drawing.box(
            ARMS.substring(5 * (codePoint - FIRST_BOX))
                .chars()
                .limit(4)
                .map(c -> c - '0')
                .toArray(),
            ink,
            paper);
      } else if (block) {
        drawing.block(codePoint - FIRST_BLOCK, ink, paper);
      } else {
        drawing.scanLine(codePoint - FIRST_SCAN_LINE);
      }
    }
    return box || block || scanLine;
  }

  /**
   * A double arm is a wide one with a light one of paper inside, which makes every corner come out
   * right.
   */
  private void box(int[] arms, int ink, int paper) {
    int[] reaches = new int[4];
    for (int side = 0; side < 4; side++) {
      int crossing = side < 2 ? Math.max(arms[2], arms[3]) : Math.max(arms[0], arms[1]);
      reaches[side] = Math.max(1, crossing) * thickness;
      if (arms[side] == DOUBLE) {
        arm(side, DOUBLE * thickness, reaches[side]);
      }
    }
    gc.setBackground(Colors.of(paper));
    for (int side = 0; side < 4; side++) {
      if (arms[side] == DOUBLE) {
        arm(side, thickness, thickness);
      }
    }
    gc.setBackground(Colors.of(ink));
    for (int side = 0; side < 4; side++) {
      if (arms[side] > 0 && arms[side] < DOUBLE) {
        arm(side, arms[side] * thickness, reaches[side]);
      }
    }
  }

  /** An arm from one side to the far edge of a centre that is {@code reach} wide. */
  private void arm(int side, int width, int reach) {
    int along = side < 2 ? cell.width : cell.height;
    int across = ((side < 2 ? cell.height : cell.width) - width) / 2;
    int from = side % 2 == 0 ? 0 : (along - reach) / 2;
    int to = side % 2 == 0 ? (along - reach) / 2 + reach : along;
    if (side < 2) {
      gc.fillRectangle(cell.x + from, cell.y + across, to - from, width);
    } else {
      gc.fillRectangle(cell.x + across, cell.y + from, width, to - from);
    }
  }

  private void block(int index, int ink, int paper) {
    if (index == 0 || index == 0x14) {
      eighths(0, 0, 8, index == 0 ? 4 : 1);
    } else if (index <= 8) {
      eighths(0, 8 - index, 8, 8);
    } else if (index <= 0xF) {
      eighths(0, 0, 16 - index, 8);
    } else if (index == 0x10 || index == 0x15) {
      eighths(index == 0x10 ? 4 : 7, 0, 8, 8);
    } else if (index <= 0x13) {
      gc.setBackground(Colors.of(Palette.mix(paper, ink, (index - 0x10) / 4.0)));
      eighths(0, 0, 8, 8);
    } else {
      for (int quadrant = 0; quadrant < 4; quadrant++) {
        if ((QUADRANTS[index - 0x16] >> quadrant & 1) != 0) {
          eighths(quadrant % 2 * 4, quadrant / 2 * 4, quadrant % 2 * 4 + 4, quadrant / 2 * 4 + 4);
        }
      }
    }
  }

  /** Unicode counts through the six bits, but skips the two half blocks. */
  private void sextant(int index) {
    int bits = index + 1 + index / 20;
    for (int part = 0; part < 6; part++) {
      int x = cell.width * (part % 2) / 2;
      int y = cell.height * (part / 2) / 3;
      if ((bits >> part & 1) != 0) {
        gc.fillRectangle(
            cell.x + x,
            cell.y + y,
            cell.width * (part % 2 + 1) / 2 - x,
            cell.height * (part / 2 + 1) / 3 - y);
      }
    }
  }

  private void eighths(int left, int top, int right, int bottom) {
    int x = cell.width * left / 8;
    int y = cell.height * top / 8;
    gc.fillRectangle(
        cell.x + x,
        cell.y + y,
        Math.max(1, cell.width * right / 8 - x),
        Math.max(1, cell.height * bottom / 8 - y));
  }

  /** Scan lines 1, 3, 7 and 9. Line 5 is the ordinary horizontal. */
  private void scanLine(int index) {
    int quarter = index < 2 ? index : index + 1;
    gc.fillRectangle(
        cell.x, cell.y + (cell.height - thickness) * quarter / 4, cell.width, thickness);
  }
}
