package org.afterglow.emulation.internal.display.screen;

import org.afterglow.emulation.internal.display.screen.UnicodeTable.Part;

/** The rules for extended grapheme clusters (Unicode's annex 29), and the width of a cluster. */
final class Graphemes {
  private static final int EMOJI_PRESENTATION = 0xFE0F;
  private static final int FIRST_SYLLABLE = 0xAC00;
  private static final int TRAILING_JAMO_COUNT = 28;

  private Graphemes() {}

  /** Whether a character belongs to the cluster that has {@code first} and then {@code rest}. */
  static boolean continues(int first, String rest, int next) {
    int last = rest.isEmpty() ? first : rest.codePointBefore(rest.length());
    Part before = UnicodeTable.part(last);
    Part after = UnicodeTable.part(next);
    if (before == Part.CONTROL || after == Part.CONTROL) {
      return false;
    }
    return before == Part.PREPEND
        || isExtension(after)
        || switch (after) {
          case SPACING_MARK -> true;
          case PICTURE -> before == Part.ZWJ && endsInJoinedPicture(parts(first, rest));
          case CONSONANT -> endsInLinker(parts(first, rest));
          case REGIONAL_INDICATOR -> before == after && endsInHalfAFlag(parts(first, rest));
          default -> continuesSyllable(last, before, after);
        };
  }

  /**
   * Whether a character makes a narrow cluster wide: it would take room by itself, as the second
   * half of a flag does, or it asks for the emoji form of a picture or a keycap.
   */
  static boolean widens(int first, int next) {
    boolean hasEmojiForm =
        UnicodeTable.part(first) == Part.PICTURE || "#*0123456789".indexOf(first) >= 0;
    return next == EMOJI_PRESENTATION ? hasEmojiForm : CharacterWidth.of(next) > 0;
  }

  private static boolean continuesSyllable(int last, Part before, Part after) {
    boolean isOpen =
        before == Part.V
            || before == Part.SYLLABLE && (last - FIRST_SYLLABLE) % TRAILING_JAMO_COUNT == 0;
    return switch (after) {
      case L, SYLLABLE -> before == Part.L;
      case V -> before == Part.L || isOpen;
      case T -> before == Part.V || before == Part.T || before == Part.SYLLABLE;
      default -> false;
    };
  }

  private static boolean isExtension(Part part) {
    return part == Part.EXTEND
        || part == Part.NON_JOINER
        || part == Part.ZWJ
        || part == Part.LINKER;
  }

  private static boolean endsInJoinedPicture(Part[] parts) {
    int at = parts.length - 2;
    while (at > 0 && isExtension(parts[at]) && parts[at] != Part.ZWJ) {
      at--;
    }
    return at >= 0 && parts[at] == Part.PICTURE;
  }

  private static boolean endsInLinker(Part[] parts) {
    int at = parts.length - 1;
    while (at > 0 && (parts[at] == Part.EXTEND || parts[at] == Part.ZWJ)) {
      at--;
    }
    return parts[at] == Part.LINKER || parts[at] == Part.LINKING_LETTER;
  }

  private static boolean endsInHalfAFlag(Part[] parts) {
    return parts.length == 1 || parts[parts.length - 2] != Part.REGIONAL_INDICATOR;
  }

  private static Part[] parts(int first, String rest) {
    Part[] parts = new Part[1 + rest.codePointCount(0, rest.length())];
    parts[0] = UnicodeTable.part(first);
    for (int i = 1, at = 0; i < parts.length; i++, at = rest.offsetByCodePoints(at, 1)) {
      parts[i] = UnicodeTable.part(rest.codePointAt(at));
    }
    return parts;
  }
}
