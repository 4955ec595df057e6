package org.afterglow.emulation.plot;

/**
 * How marks are drawn.
 *
 * @param color an ANSI colour from 0 to 15, or {@link #DEFAULT_COLOR}; the nearest one if the pen
 *     has an {@code rgb}
 * @param rgb the exact colour as 0xRRGGBB, or {@link #NO_RGB}, or {@link #PAPER}
 * @param width in the page's units, up to {@link #MAX_WIDTH}. No line is thinner than the user's
 *     plain one, so 0 stands for that.
 */
public record Pen(LineStyle style, Beam beam, int color, int rgb, int width) {
  public static final int DEFAULT_COLOR = -1;
  public static final int NO_RGB = -1;

  /** The colour of whatever the page is shown on, so that the pen erases. */
  public static final int PAPER = -2;

  public static final int MAX_WIDTH = 4095;
  public static final Pen NORMAL = new Pen(LineStyle.SOLID, Beam.FOCUSED, DEFAULT_COLOR);

  /** A colour whose channels lie closer together than this is a grey. */
  private static final int GREY_SPREAD = 48;

  /** The 4014's Z-axis modes. */
  public enum Beam {
    FOCUSED,
    /** Draws wider. */
    DEFOCUSED,
    /** Shown for a moment, and not stored by the tube. */
    WRITE_THROUGH
  }

  public Pen(LineStyle style, Beam beam, int color) {
    this(style, beam, color, NO_RGB, 0);
  }

  public boolean erases() {
    return rgb == PAPER;
  }

  /** Whether the pen has the plain ink, whose colour the user chooses. */
  public boolean isPlainInk() {
    return rgb == NO_RGB && (color == DEFAULT_COLOR || color == 0 || color % 8 == 7);
  }

  /** With 0xRRGGBB, with {@link #PAPER}, or for the plain ink with {@link #NO_RGB}. */
  public Pen withRgb(int next) {
    return new Pen(style, beam, next < 0 ? DEFAULT_COLOR : nearestColor(next), next, width);
  }

  public Pen withWidth(int units) {
    return new Pen(style, beam, color, rgb, Math.max(0, Math.min(units, MAX_WIDTH)));
  }

  private static int nearestColor(int rgb) {
    int red = rgb >> 16;
    int green = rgb >> 8 & 0xFF;
    int blue = rgb & 0xFF;
    int most = Math.max(red, Math.max(green, blue));
    int least = Math.min(red, Math.min(green, blue));
    int middle = (most + least) / 2;
    return most - least < GREY_SPREAD
        ? DEFAULT_COLOR
        : (red > middle ? 1 : 0) | (green > middle ? 2 : 0) | (blue > middle ? 4 : 0);
  }
}
