package org.afterglow.emulation.plot;

/**
 * Afterglow's own single-line font. Text drawn with it zooms like any vector and suits a plotter.
 */
public final class StrokeFont {
  /** Receives the straight pieces of a character, in Tek units. */
  @FunctionalInterface
  public interface Strokes {
    void line(double x1, double y1, double x2, double y2);
  }

  /**
   * The design grid: a cell's width and height, the capitals' height, and the descenders' depth.
   */
  private static final double CELL_WIDTH = 11;

  private static final double CELL_HEIGHT = 21;
  private static final int DESCENT = 4;
  private static final int LEFT_BEARING = 1;
  private static final int MISSING = 0xFFFD;

  private StrokeFont() {}

  public static boolean has(int codePoint) {
    return Glyphs.of(codePoint).isPresent();
  }

  /** Whether it is drawn over the character before it, and takes no room. */
  public static boolean isAccent(int codePoint) {
    return Glyphs.isAccent(codePoint);
  }

  /** How far capitals reach above the baseline. */
  public static double ascent(TextSize size) {
    return Glyphs.CAP_HEIGHT * size.height() / CELL_HEIGHT;
  }

  /** How far descenders reach below the baseline. */
  public static double descent(TextSize size) {
    return DESCENT * size.height() / CELL_HEIGHT;
  }

  /** Draws a character whose baseline starts at the given point. */
  public static void draw(int codePoint, int x, int y, TextSize size, Strokes strokes) {
    double scaleX = size.width() / CELL_WIDTH;
    double scaleY = size.height() / CELL_HEIGHT;
    double left = x + LEFT_BEARING * scaleX;
    for (double[] points : Glyphs.of(has(codePoint) ? codePoint : MISSING).orElseThrow()) {
      for (int i = 2; i < points.length; i += 2) {
        strokes.line(
            left + points[i - 2] * scaleX,
            y + points[i - 1] * scaleY,
            left + points[i] * scaleX,
            y + points[i + 1] * scaleY);
      }
    }
  }
}
