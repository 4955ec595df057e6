package org.afterglow.hardcopy.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.afterglow.emulation.plot.PlotImage;
import org.afterglow.hardcopy.internal.render.Drawing;
import org.afterglow.hardcopy.internal.render.PlacedImage;
import org.afterglow.hardcopy.internal.render.Resampler;

/** A host's image as a PNG, in which what is clear stays so. */
public final class ImagePng {
  private static final int MAX_PALETTE = 256;

  private ImagePng() {}

  static void write(Drawing drawing, PlacedImage placed, OutputStream out) throws IOException {
    int width = drawing.imageWidth();
    int height = drawing.imageHeight();
    PlotImage image = placed.image();
    boolean whole = drawing.area().equals(placed.place());
    if (whole && width == image.width() && height == image.height()) {
      write(image, out, drawing.progress());
    } else {
      boolean alpha = !whole || !image.isOpaque();
      Resampler pixels = placed.resampler(drawing.area(), width, height);
      direct(pixels, width, height, alpha, out, drawing.progress());
    }
  }

  /** The image as the address of an SVG's or a web page's picture. */
  public static String dataUrl(PlotImage image) {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try {
      write(image, png, done -> {});
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return "data:image/png;base64," + Base64.getEncoder().encodeToString(png.toByteArray());
  }

  private static void write(PlotImage image, OutputStream out, DoubleConsumer progress)
      throws IOException {
    UsedColors used = new UsedColors(image);
    if (used.colors().size() > MAX_PALETTE) {
      Resampler.Axis same = new Resampler.Axis(0, 1);
      Resampler pixels = new Resampler(image, same, same);
      direct(pixels, image.width(), image.height(), used.hasClear(), out, progress);
      return;
    }
    try (PngStream png = new PngStream(out, image.width(), image.height(), PngStream.INDEXED)) {
      palette(used, png);
      char[] indexes = new char[image.width()];
      byte[] row = new byte[1 + indexes.length];
      for (int y = 0; y < image.height(); y++) {
        progress.accept((double) y / image.height());
        image.indexes(y, indexes);
        for (int x = 0; x < indexes.length; x++) {
          row[1 + x] = (byte) used.number(indexes[x]);
        }
        png.row(row);
      }
      png.finish();
    }
  }

  private static void palette(UsedColors used, PngStream png) throws IOException {
    List<Integer> colors = used.colors();
    byte[] levels = new byte[3 * colors.size()];
    byte[] alphas = new byte[colors.size()];
    for (int number = 0; number < alphas.length; number++) {
      putColor(colors.get(number), levels, 3 * number);
      alphas[number] = (byte) (colors.get(number) >> 24);
    }
    png.chunk("PLTE", levels);
    if (used.hasClear()) {
      png.chunk("tRNS", alphas);
    }
  }

  private static void direct(
      Resampler pixels,
      int width,
      int height,
      boolean alpha,
      OutputStream out,
      DoubleConsumer progress)
      throws IOException {
    int[] colors = new int[width];
    int samples = alpha ? 4 : 3;
    byte[] row = new byte[1 + samples * width];
    try (PngStream png =
        new PngStream(out, width, height, alpha ? PngStream.RGB_AND_ALPHA : PngStream.RGB)) {
      for (int y = 0; y < height; y++) {
        progress.accept((double) y / height);
        pixels.row(y, colors);
        for (int x = 0; x < width; x++) {
          putColor(colors[x], row, 1 + samples * x);
          if (alpha) {
            row[samples * x + 4] = (byte) (colors[x] >> 24);
          }
        }
        png.row(row);
      }
      png.finish();
    }
  }

  static void putColor(int color, byte[] target, int at) {
    target[at] = (byte) (color >> 16);
    target[at + 1] = (byte) (color >> 8);
    target[at + 2] = (byte) color;
  }
}
