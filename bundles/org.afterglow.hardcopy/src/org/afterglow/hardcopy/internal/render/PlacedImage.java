package org.afterglow.hardcopy.internal.render;

import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotImage;

/**
 * An image on a page.
 *
 * @param place the area that all of it fills
 * @param shown the area that is being drawn, which may hold more or less
 */
public record PlacedImage(PlotImage image, PlotArea place, PlotArea shown) {
  /** Keeps an edge that rounding has moved from taking in a further pixel. */
  private static final double SLACK = 1e-6;

  /** Without colours an image is grey. */
  static PlacedImage of(PlotImage image, PlotArea place, PlotArea shown, Inks inks) {
    return new PlacedImage(
        inks.colored()
            ? image
            : image.recolored(color -> color & 0xFF000000 | PlotImage.brightness(color) * 0x010101),
        place,
        shown);
  }

  /** The side of a pixel, in the page's units. */
  public double pixel() {
    return place.width() / image.width();
  }

  /** Gives an area of the page as so many pixels. */
  public Resampler resampler(PlotArea area, int width, int height) {
    return new Resampler(
        image,
        new Resampler.Axis((area.left() - place.left()) / pixel(), area.width() / width / pixel()),
        new Resampler.Axis((place.top() - area.top()) / pixel(), area.height() / height / pixel()));
  }

  /** Only the pixels that are shown, so that a file holds no more than it shows; one at least. */
  public PlacedImage cropped() {
    int left = first(shown.left() - place.left(), image.width());
    int top = first(place.top() - shown.top(), image.height());
    int width = end(shown.right() - place.left(), left, image.width()) - left;
    int height = end(place.top() - shown.bottom(), top, image.height()) - top;
    if (width == image.width() && height == image.height()) {
      return this;
    }
    return new PlacedImage(
        PlotImage.of(width, height, (x, y) -> image.color(left + x, top + y)),
        new PlotArea(
            place.left() + left * pixel(),
            place.top() - (top + height) * pixel(),
            width * pixel(),
            height * pixel()),
        shown);
  }

  private int first(double units, int pixels) {
    return (int) Math.max(0, Math.min(pixels - 1, units / pixel() + SLACK));
  }

  private int end(double units, int first, int pixels) {
    return (int) Math.max(first + 1, Math.min(pixels, Math.ceil(units / pixel() - SLACK)));
  }
}
