package org.afterglow.emulation.internal.language.hds;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.afterglow.emulation.internal.language.dec.CharacterSet;
import org.afterglow.emulation.screen.Style;
import org.afterglow.support.codes.Ascii;

/**
 * A character set of 128 codes, since these terminals can show their controls.
 *
 * @param glyphs a code point for each code
 * @param style what marks a cell as written in this set
 */
public record Repertoire(List<Integer> glyphs, long style) {
  private static final int CONTROL_PICTURES = 0x2400;
  private static final int DEL_PICTURE = 0x2421;

  public static final Repertoire ASCII = of(CharacterSet.ASCII, Style.PLAIN);
  public static final Repertoire APL = of(CharacterSet.APL, Style.APL);

  public static Repertoire of(CharacterSet set, long style) {
    return ofCodes(
        code ->
            code < ' ' ? CONTROL_PICTURES + code : code == Ascii.DEL ? DEL_PICTURE : set.map(code),
        style);
  }

  public static Repertoire ofCodes(IntUnaryOperator glyph, long style) {
    return new Repertoire(IntStream.rangeClosed(0, Ascii.DEL).map(glyph).boxed().toList(), style);
  }

  public int glyph(int code) {
    return glyphs.get(code);
  }

  /** The code that shows a character, or -1. */
  public int codeOf(int codePoint) {
    return glyphs.indexOf(codePoint);
  }
}
