package org.afterglow.emulation.internal.model.concept;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.afterglow.emulation.internal.language.hds.Repertoire;
import org.afterglow.emulation.screen.Glyph;
import org.afterglow.emulation.screen.Style;

/** The four character generators (2.16), and the attribute word (Figure 3-1). */
final class ConceptSets {
  /** Codes 0 to 11. The manual's chart is lost; its examples fix 1, 3, 4 and 10. */
  private static final String LINE_DRAWING = "│─━┃═║▬┼╬╋▊╂";

  private static final int FIRST_CURVE = 16;
  private static final int CURVES = 12;
  private static final int SEXTANTS = 0x1FB00;

  static final Repertoire ASCII =
      Repertoire.ofCodes(
          code ->
              code < LINE_DRAWING.length()
                  ? LINE_DRAWING.charAt(code)
                  : Repertoire.ASCII.glyph(code),
          Style.PLAIN);

  private static final Repertoire MOSAIC =
      Repertoire.ofCodes(code -> code < '?' ? ASCII.glyph(code) : mosaic(code & 0x3F), Style.PLAIN);

  /** No ROM is fitted for set 2, so its characters are stored but not shown. */
  private static final Repertoire ABSENT =
      new Repertoire(ASCII.glyphs(), Style.HIDDEN | Style.SOFT_FONT);

  static final List<Repertoire> ALL = List.of(ASCII, MOSAIC, ABSENT, Repertoire.APL);

  /** By their bits in the word. */
  private static final long[] ATTRIBUTES = {
    Style.HIDDEN, Style.BLINK, Style.UNDERLINE, Style.PROTECTED, Style.DIM, Style.REVERSE
  };

  private static final int UNPROTECTED_BIT = 8;

  private ConceptSets() {}

  /** Unicode's sextants leave out the four that it had already. */
  private static int mosaic(int weights) {
    return switch (weights) {
      case 0 -> ' ';
      case 21 -> '▌';
      case 42 -> '▐';
      case 63 -> '█';
      default -> SEXTANTS + weights - 1 - weights / 21;
    };
  }

  static boolean isCurve(int code) {
    return code >= FIRST_CURVE && code < FIRST_CURVE + CURVES;
  }

  /**
   * Nine join the bottom, middle or top of one side to the other; three more rise in the middle.
   */
  static Map<Integer, Glyph> curves() {
    int width = 8;
    int height = 13;
    Map<Integer, Glyph> glyphs = new HashMap<>();
    for (int curve = 0; curve < CURVES; curve++) {
      int[] rows = new int[height];
      int left = curve < 9 ? curve / 3 : (curve - 9) / 2;
      int right = curve < 9 ? curve % 3 : (curve - 8) / 2 + curve / 11;
      for (int step = 0; step <= 2 * height; step++) {
        double along = step / (2.0 * height);
        double level =
            (left + (Math.min(2, right) - left) * along) / 2
                + (curve < 9 ? 0 : Math.sin(Math.PI * along) / 4);
        rows[(int) Math.round((height - 1) * (1 - Math.min(1, level)))] |=
            1 << (int) Math.round((width - 1) * (1 - along));
      }
      glyphs.put(
          ASCII.glyph(FIRST_CURVE + curve), new Glyph(width, Arrays.stream(rows).boxed().toList()));
    }
    return glyphs;
  }

  /** The attributes that a mask character selects. */
  static long mask(int word) {
    long style = 0;
    for (int bit = 0; bit < ATTRIBUTES.length; bit++) {
      style |= (word >> bit & 1) * ATTRIBUTES[bit];
    }
    return style;
  }

  static long style(int word) {
    return mask(word ^ UNPROTECTED_BIT);
  }

  static char maskWord(long style) {
    int word = '@';
    for (int bit = 0; bit < ATTRIBUTES.length; bit++) {
      word |= Style.has(style, ATTRIBUTES[bit]) ? 1 << bit : 0;
    }
    return (char) word;
  }

  static char word(long style) {
    return (char) (maskWord(style) ^ UNPROTECTED_BIT);
  }
}
