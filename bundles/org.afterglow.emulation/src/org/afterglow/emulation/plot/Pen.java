package org.afterglow.emulation.plot;

/**
 * How marks are drawn.
 *
 * @param color an ANSI colour from 0 to 15, or {@link #DEFAULT_COLOR}
 */
public record Pen(LineStyle style, Beam beam, int color) {
  public static final int DEFAULT_COLOR = -1;
  public static final Pen NORMAL = new Pen(LineStyle.SOLID, Beam.FOCUSED, DEFAULT_COLOR);

  /** The 4014's Z-axis modes. */
  public enum Beam {
    FOCUSED,
    /** Draws wider. */
    DEFOCUSED,
    /** Shown for a moment, and not stored by the tube. */
    WRITE_THROUGH
  }
}
