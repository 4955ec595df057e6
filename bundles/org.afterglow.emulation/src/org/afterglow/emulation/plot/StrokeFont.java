package org.afterglow.emulation.plot;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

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
  private static final int CAP_HEIGHT = 12;
  private static final int DESCENT = 4;
  private static final String FILE = "org/afterglow/emulation/plot/stroke-font.txt";
  private static final int LEFT_BEARING = 1;
  private static final int MISSING = 0xFFFD;

  /** Each character's polylines, as x and y in turn. */
  private static final Map<Integer, List<int[]>> GLYPHS = load();

  private StrokeFont() {}

  public static boolean has(int codePoint) {
    return GLYPHS.containsKey(codePoint);
  }

  /** How far capitals reach above the baseline. */
  public static double ascent(TextSize size) {
    return CAP_HEIGHT * size.height() / CELL_HEIGHT;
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
    for (int[] points : GLYPHS.get(has(codePoint) ? codePoint : MISSING)) {
      for (int i = 2; i < points.length; i += 2) {
        strokes.line(
            left + points[i - 2] * scaleX,
            y + points[i - 1] * scaleY,
            left + points[i] * scaleX,
            y + points[i + 1] * scaleY);
      }
    }
  }

  private static Map<Integer, List<int[]>> load() {
    Map<Integer, List<int[]>> glyphs = new HashMap<>();
    glyphs.put((int) ' ', List.of());
    try (InputStream in =
        Objects.requireNonNull(StrokeFont.class.getModule().getResourceAsStream(FILE))) {
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n")) {
        if (!line.isBlank() && !line.startsWith("//")) {
          String[] words = line.strip().split(" ");
          List<int[]> polylines = new ArrayList<>();
          for (int i = 1; i < words.length; i++) {
            polylines.add(polyline(words[i]));
          }
          glyphs.put(line.codePointAt(0), polylines);
        }
      }
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
    return glyphs;
  }

  private static int[] polyline(String word) {
    int[] points = new int[word.length()];
    for (int i = 0; i < points.length; i += 2) {
      char level = word.charAt(i + 1);
      points[i] = word.charAt(i) - '0';
      points[i + 1] = Character.isUpperCase(level) ? 'A' - level - 1 : level - 'a';
    }
    return points;
  }
}
