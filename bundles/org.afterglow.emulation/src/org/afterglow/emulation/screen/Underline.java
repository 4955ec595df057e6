package org.afterglow.emulation.screen;

/**
 * How a cell with {@link Style#UNDERLINE} is underlined.
 *
 * @param color as {@link Style} has colours; the default one is that of the cell's character
 */
public record Underline(Shape shape, int color) {
  public static final Underline PLAIN = new Underline(Shape.SINGLE, Style.DEFAULT_COLOR);

  /** In the order of their numbers in SGR 4, from 1 on. */
  public enum Shape {
    SINGLE,
    DOUBLE,
    CURLY,
    DOTTED,
    DASHED
  }
}
