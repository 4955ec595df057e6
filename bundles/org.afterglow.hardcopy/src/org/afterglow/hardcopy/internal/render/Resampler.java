package org.afterglow.hardcopy.internal.render;

import java.util.Arrays;
import org.afterglow.emulation.plot.PlotImage;

/**
 * Shows part of an image at another size. Each pixel is the mean of what lies under it, so a thin
 * line survives shrinking, and an enlarged pixel stays a sharp square.
 */
public final class Resampler {
  /** One direction: where the first new pixel starts, and how far each reaches, in old pixels. */
  public record Axis(double start, double step) {
    double at(int pixel) {
      return start + pixel * step;
    }

    /** How much of a new pixel an old one fills. */
    float share(int pixel, int old) {
      return (float) ((Math.min(old + 1, at(pixel + 1)) - Math.max(old, at(pixel))) / step);
    }

    boolean isOneToOne() {
      return Math.abs(step - 1) < 1e-9 && Math.abs(start - Math.rint(start)) < 1e-6;
    }
  }

  private static final int CHANNELS = 4;

  private final PlotImage image;
  private final int[] palette;
  private final Axis across;
  private final Axis down;
  private final char[] indexes;

  /** For each old column, the alpha, red, green and blue of the rows under the new one. */
  private float[] sums = {};

  public Resampler(PlotImage image, Axis across, Axis down) {
    this.image = image;
    this.across = across;
    this.down = down;
    palette = image.palette();
    indexes = new char[image.width()];
  }

  /** Fills the array with a new row, as 0xAARRGGBB. What lies outside the image is clear. */
  public void row(int y, int[] target) {
    if (across.isOneToOne() && down.isOneToOne()) {
      copy((int) Math.rint(across.start()), (int) Math.rint(down.at(y)), target);
      return;
    }
    int first = (int) Math.max(0, across.start());
    int end = (int) Math.min(image.width(), Math.ceil(across.at(target.length)));
    sumRows(y, first, end);
    for (int x = 0; x < target.length; x++) {
      float alpha = 0;
      float red = 0;
      float green = 0;
      float blue = 0;
      double stop = Math.min(end, across.at(x + 1));
      for (int old = (int) Math.max(0, across.at(x)); old < stop; old++) {
        float share = across.share(x, old);
        alpha += share * sums[CHANNELS * old];
        red += share * sums[CHANNELS * old + 1];
        green += share * sums[CHANNELS * old + 2];
        blue += share * sums[CHANNELS * old + 3];
      }
      target[x] =
          alpha <= 0
              ? PlotImage.CLEAR
              : level(alpha * 0xFF) << 24
                  | level(red / alpha) << 16
                  | level(green / alpha) << 8
                  | level(blue / alpha);
    }
  }

  private void copy(int left, int y, int[] target) {
    Arrays.fill(target, PlotImage.CLEAR);
    if (y >= 0 && y < image.height()) {
      image.indexes(y, indexes);
      int end = Math.min(target.length, indexes.length - left);
      for (int x = Math.max(0, -left); x < end; x++) {
        target[x] = palette[indexes[left + x]];
      }
    }
  }

  private void sumRows(int y, int first, int end) {
    if (sums.length == 0) {
      sums = new float[CHANNELS * image.width()];
    }
    Arrays.fill(sums, 0);
    double stop = Math.min(image.height(), down.at(y + 1));
    for (int old = (int) Math.max(0, down.at(y)); old < stop; old++) {
      float share = down.share(y, old);
      image.indexes(old, indexes);
      for (int x = first; x < end; x++) {
        int color = palette[indexes[x]];
        if (color != PlotImage.CLEAR) {
          sums[CHANNELS * x] += share;
          sums[CHANNELS * x + 1] += share * (color >> 16 & 0xFF);
          sums[CHANNELS * x + 2] += share * (color >> 8 & 0xFF);
          sums[CHANNELS * x + 3] += share * (color & 0xFF);
        }
      }
    }
  }

  private static int level(float value) {
    return Math.min(0xFF, (int) (value + 0.5f));
  }
}
