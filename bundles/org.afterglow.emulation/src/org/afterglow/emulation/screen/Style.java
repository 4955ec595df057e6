package org.afterglow.emulation.screen;

/** A cell's attributes and two colours, packed into a {@code long}; 0 is plain text. */
public final class Style {
  public static final long PLAIN = 0;
  public static final long BOLD = 1;
  public static final long DIM = 1 << 1;
  public static final long UNDERLINE = 1 << 2;
  public static final long BLINK = 1 << 3;
  public static final long REVERSE = 1 << 4;
  public static final long HIDDEN = 1 << 5;
  public static final long PROTECTED = 1 << 6;
  public static final long OVERSTRIKE = 1 << 7;
  public static final long ITALIC = 1 << 8;
  public static final long CROSSED_OUT = 1 << 9;

  /** The shape is one of {@link Video#glyphs}. */
  public static final long SOFT_FONT = 1 << 10;

  /** The character is one of the APL set's, even if ASCII has it too. */
  public static final long APL = 1 << 11;

  /** The attributes that a host selects on a terminal without colours. */
  public static final long RENDITION =
      BOLD | DIM | UNDERLINE | BLINK | REVERSE | HIDDEN | PROTECTED;

  /** The colour that the user's scheme gives. */
  public static final int DEFAULT_COLOR = 0;

  private static final int INDEXED = 1 << 24;
  private static final int DIRECT = 2 << 24;
  private static final long COLOR_BITS = (1 << 26) - 1;
  private static final int FOREGROUND_SHIFT = 12;
  private static final int BACKGROUND_SHIFT = 38;

  private Style() {}

  public static boolean has(long style, long attribute) {
    return (style & attribute) != 0;
  }

  /** A colour of the 256-entry palette. */
  public static int indexed(int index) {
    return INDEXED | index & 0xFF;
  }

  /** A colour given as 0xRRGGBB. */
  public static int direct(int rgb) {
    return DIRECT | rgb & 0xFFFFFF;
  }

  public static boolean isIndexed(int color) {
    return (color & INDEXED) != 0;
  }

  /** The palette index, or the 0xRRGGBB, of a colour. */
  public static int value(int color) {
    return color & 0xFFFFFF;
  }

  public static int foreground(long style) {
    return (int) (style >>> FOREGROUND_SHIFT & COLOR_BITS);
  }

  public static int background(long style) {
    return (int) (style >>> BACKGROUND_SHIFT);
  }

  public static long withForeground(long style, int color) {
    return style & ~(COLOR_BITS << FOREGROUND_SHIFT) | (long) color << FOREGROUND_SHIFT;
  }

  public static long withBackground(long style, int color) {
    return style & ~(COLOR_BITS << BACKGROUND_SHIFT) | (long) color << BACKGROUND_SHIFT;
  }
}
