package org.afterglow.emulation.internal.display.screen;

/** How many cells a character takes, by the rules of glibc's {@code wcwidth}. */
public final class CharacterWidth {
  private static final int FIRST_MARK = 0x300;

  private CharacterWidth() {}

  /** 0 for a mark that joins the character before it, else 1 or 2. */
  public static int of(int codePoint) {
    return codePoint < FIRST_MARK ? 1 : UnicodeTable.width(codePoint);
  }
}
