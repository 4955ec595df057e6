package org.afterglow.cli;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/**
 * The dark pixels of a picture, reduced to a grid over their bounding box, so that pictures of any
 * size compare.
 */
final class Ink {
  private static final int GRID = 100;

  private final boolean[][] cells = new boolean[GRID + 2][GRID + 2];
  private final double shape;

  Ink(List<int[]> points) {
    IntSummaryStatistics xs = points.stream().mapToInt(point -> point[0]).summaryStatistics();
    IntSummaryStatistics ys = points.stream().mapToInt(point -> point[1]).summaryStatistics();
    int width = xs.getMax() - xs.getMin() + 1;
    int height = ys.getMax() - ys.getMin() + 1;
    shape = (double) width / height;
    points.forEach(
        point ->
            cells[1 + (point[0] - xs.getMin()) * GRID / width][
                    1 + (point[1] - ys.getMin()) * GRID / height] =
                true);
  }

  /** The dark pixels of an image file, as x and y. */
  static List<int[]> points(Path file) throws IOException {
    BufferedImage image = ImageIO.read(file.toFile());
    List<int[]> points = new ArrayList<>();
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        if ((image.getRGB(x, y) >> 8 & 0xFF) < 200) {
          points.add(new int[] {x, y});
        }
      }
    }
    return points;
  }

  /** Turns a printer's dots back from their quarter turn. */
  static List<int[]> upright(List<int[]> points) {
    return points.stream().map(point -> new int[] {point[1], -point[0]}).toList();
  }

  /** Whether there is ink at a place, given in hundredths from the left and from the bottom. */
  boolean isAt(int x, int y) {
    return cells[1 + x][GRID - y];
  }

  /** Width over height. */
  double shape() {
    return shape;
  }

  /** The smaller of the shares of each picture's ink that lie within one cell of the other's. */
  double agreement(Ink other) {
    return Math.min(shareNear(other), other.shareNear(this));
  }

  private double shareNear(Ink other) {
    int inked = 0;
    int near = 0;
    for (int x = 1; x <= GRID; x++) {
      for (int y = 1; y <= GRID; y++) {
        if (cells[x][y]) {
          inked++;
          near += other.hasInkNear(x, y) ? 1 : 0;
        }
      }
    }
    return (double) near / inked;
  }

  private boolean hasInkNear(int x, int y) {
    return IntStream.range(0, 9).anyMatch(i -> cells[x - 1 + i % 3][y - 1 + i / 3]);
  }
}
