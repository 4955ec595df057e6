package org.afterglow.emulation.internal.language.dec;

import java.util.stream.IntStream;
import org.afterglow.emulation.screen.Style;

/**
 * A set of graphic characters.
 *
 * @param glyphs from space to DEL
 * @param style what its cells get besides the current rendition
 */
public record CharacterSet(String glyphs, long style) {
  public static final CharacterSet ASCII =
      new CharacterSet(new String(IntStream.rangeClosed(' ', 0x7F).toArray(), 0, 96), Style.PLAIN);

  public static final CharacterSet UNITED_KINGDOM = ASCII.replacing("#", "£");

  /** The upper half of ISO 8859-1. */
  public static final CharacterSet LATIN_1 =
      ASCII.from(' ', new String(IntStream.rangeClosed(0xA0, 0xFF).toArray(), 0, 96));

  public static final CharacterSet SPECIAL_GRAPHICS =
      ASCII.from('_', " ◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·");

  /** Its eight scan lines share the five that Unicode has. */
  public static final CharacterSet VT52_GRAPHICS =
      ASCII.from('^', "   █⅟³⁵⁷°±→…÷↓⎺⎺⎻⎻─⎼⎼⎽₀₁₂₃₄₅₆₇₈₉¶");

  /** The typewriter-paired APL set, ISO-IR-68. */
  public static final CharacterSet APL =
      ASCII.from(
          ' ',
          " ¨)<≤=>]∨∧≠÷,+./0123456789([;×:\\¯⍺⊥∩⌊∊_∇∆⍳∘'⎕|⊤○*?⍴⌈∼↓∪⍵⊃↑⊂←⊢→≥-⋄ABCDEFGHIJKLMNOPQRSTUVWXYZ{⊣}$");

  /** A copy with other characters from the given code on. */
  public CharacterSet from(char first, String others) {
    int start = first - ' ';
    return new CharacterSet(
        glyphs.substring(0, start) + others + glyphs.substring(start + others.length()), style);
  }

  /** A copy in which each of the codes shows its counterpart. */
  public CharacterSet replacing(String codes, String counterparts) {
    char[] next = glyphs.toCharArray();
    for (int i = 0; i < codes.length(); i++) {
      next[codes.charAt(i) - ' '] = counterparts.charAt(i);
    }
    return new CharacterSet(new String(next), style);
  }

  /** A copy whose shapes are the terminal's loaded ones. */
  public CharacterSet soft() {
    return new CharacterSet(glyphs, Style.SOFT_FONT);
  }

  public int map(int ascii) {
    return glyphs.charAt(ascii - ' ');
  }

  /** The code that shows a character, or -1. */
  public int codeOf(int codePoint) {
    int index = glyphs.indexOf(codePoint);
    return index < 0 ? -1 : index + ' ';
  }
}
