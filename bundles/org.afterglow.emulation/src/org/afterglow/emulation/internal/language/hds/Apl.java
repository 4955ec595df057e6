package org.afterglow.emulation.internal.language.hds;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.afterglow.emulation.internal.language.dec.CharacterSet;

/** APL's overstruck characters, and the single Unicode characters that stand for them. */
public final class Apl {
  /** Two characters, and what they make. */
  private static final List<String> PAIRS =
      List.of(
          ("○*⍟ ○|⌽ ○-⊖ ○\\⍉ ∇|⍒ ∆|⍋ ⎕÷⌹ ⎕'⍞ ⊥∘⍎ ⊤∘⍕ ∩∘⍝ ∧∼⍲ ∨∼⍱ ∇∼⍫ /-⌿ \\-⍀ '.! ⊥⊤⌶ ∆_⍙ =_≡ ∊_⍷ ⍳_⍸ ,-⍪"
                  + " ∘¨⍤ ○¨⍥ ∼¨⍨ *¨⍣ 0∼⍬ ⎕←⍇ ⎕→⍈ ⎕/⍁ ⎕\\⍂ ⎕=⌸ ⎕∘⌻ ⎕○⌼ ⎕:⍠ ⎕∇⍔ ⎕∆⍍ ⎕⋄⌺ []⌷ ⊂_⊆ ⊃_⊇")
              .split(" "));

  /** The second character of an underscored letter, which Unicode has only as a combining mark. */
  static final int UNDERSCORE = 0x332;

  /** Other forms of APL's signs, as today's interpreters write them, and the terminal's own. */
  private static final String VARIANTS = "~∈∣⋆−◊^αρωι";

  private static final String MEANT = "∼∊|*-⋄∧⍺⍴⍵⍳";

  private Apl() {}

  static OptionalInt compose(int first, int second) {
    return PAIRS.stream()
        .filter(
            pair ->
                pair.charAt(0) == first && pair.charAt(1) == second
                    || pair.charAt(1) == first && pair.charAt(0) == second)
        .mapToInt(pair -> pair.charAt(2))
        .findFirst();
  }

  /** The two characters of an overstruck one; otherwise the character alone. */
  static String parts(int codePoint) {
    return PAIRS.stream()
        .filter(pair -> pair.charAt(2) == codePoint)
        .map(pair -> pair.substring(0, 2))
        .findFirst()
        .orElse(Character.toString(codePoint));
  }

  /**
   * What to type for a character, with BS between the halves of an overstrike; empty if APL lacks
   * it.
   */
  public static String keystrokes(int codePoint) {
    if (codePoint == UNDERSCORE) {
      return "\b" + keystrokes('_');
    }
    int variant = VARIANTS.indexOf(codePoint);
    int plain = codePoint >= 'a' && codePoint <= 'z' ? Character.toUpperCase(codePoint) : codePoint;
    return parts(variant < 0 ? plain : MEANT.charAt(variant))
        .codePoints()
        .map(CharacterSet.APL::codeOf)
        .filter(code -> code >= 0)
        .mapToObj(Character::toString)
        .collect(Collectors.joining("\b"));
  }

  /** The signs for an on-screen keyboard: the set's own, then the overstruck ones. */
  public static String signs() {
    return CharacterSet.APL.glyphs().replaceAll("\\p{ASCII}", "")
        + PAIRS.stream()
            .map(pair -> pair.substring(2))
            .filter(sign -> !sign.equals("!"))
            .collect(Collectors.joining());
  }
}
