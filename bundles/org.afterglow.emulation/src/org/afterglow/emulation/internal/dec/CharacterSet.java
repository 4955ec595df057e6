package org.afterglow.emulation.internal.dec;

/** A set of 94 graphic characters, given by how it differs from ASCII. */
public enum CharacterSet {
  ASCII(' ', ""),
  UNITED_KINGDOM('#', "£"),
  SPECIAL_GRAPHICS('_', " ◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·"),
  /** Its eight scan lines share the five that Unicode has. */
  VT52_GRAPHICS('^', "   █⅟³⁵⁷°±→…÷↓⎺⎺⎻⎻─⎼⎼⎽₀₁₂₃₄₅₆₇₈₉¶");

  private final char first;
  private final String replacements;

  CharacterSet(char first, String replacements) {
    this.first = first;
    this.replacements = replacements;
  }

  int map(int ascii) {
    int index = ascii - first;
    return index >= 0 && index < replacements.length() ? replacements.charAt(index) : ascii;
  }
}
