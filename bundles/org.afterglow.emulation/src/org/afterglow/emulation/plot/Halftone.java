package org.afterglow.emulation.plot;

/**
 * Draws an image as level strokes of one ink, for a device that has no pixels. The ink is for what
 * is dark, unless the picture is on a black ground.
 */
public final class Halftone {
  /** Orders the dots of a square, so that a grey becomes an even pattern. */
  private static final int[] ORDER = {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};

  private static final int NEARLY_BLACK = 32;
  private static final int SAMPLES = 64;

  private final PlotImage image;
  private final PlotArea place;
  private final boolean onBlack;

  /** The image fills the area {@code place}. */
  public Halftone(PlotImage image, PlotArea place) {
    this.image = image;
    this.place = place;
    int black = 0;
    for (int sample = 0; sample < SAMPLES * SAMPLES; sample++) {
      int color =
          image.color(
              sample % SAMPLES * image.width() / SAMPLES,
              sample / SAMPLES * image.height() / SAMPLES);
      black += color != PlotImage.CLEAR && PlotImage.brightness(color) < NEARLY_BLACK ? 1 : 0;
    }
    onBlack = 2 * black > SAMPLES * SAMPLES && black < SAMPLES * SAMPLES;
  }

  /** Whether a dot of a grid gets ink, for a brightness from 0 to 255. */
  public static boolean isDot(int brightness, int column, int row) {
    return brightness < 16 * ORDER[(row & 3) << 2 | column & 3] + 8;
  }

  /** Draws a part of the image with dots that are {@code pitch} apart. */
  public void draw(PlotArea part, double pitch, StrokeFont.Strokes strokes) {
    int columns = (int) Math.max(1, part.width() / pitch);
    int rows = (int) Math.max(1, part.height() / pitch);
    double left = part.left() + pitch / 2;
    for (int row = 0; row < rows; row++) {
      double y = part.top() - (row + 0.5) * part.height() / rows;
      int start = -1;
      for (int column = 0; column <= columns; column++) {
        boolean inked =
            column < columns && isDot(brightness(left + column * pitch, y), column, row);
        if (inked && start < 0) {
          start = column;
        } else if (!inked && start >= 0) {
          // Some plotters leave no mark for a stroke of no length.
          strokes.line(left + (start - 0.25) * pitch, y, left + (column - 0.75) * pitch, y);
          start = -1;
        }
      }
    }
  }

  private int brightness(double x, double y) {
    int color =
        image.color(
            (int) Math.floor((x - place.left()) * image.width() / place.width()),
            (int) Math.floor((place.top() - y) * image.height() / place.height()));
    return color == PlotImage.CLEAR ? 0xFF : PlotImage.brightness(onBlack ? ~color : color);
  }
}
