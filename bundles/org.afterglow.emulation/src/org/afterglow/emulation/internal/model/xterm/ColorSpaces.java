package org.afterglow.emulation.internal.model.xterm;

import java.util.Optional;

/** Xlib's device-independent colour spaces, for a screen that is sRGB. */
final class ColorSpaces {
  // The white point, D65.
  private static final double WHITE_X = 0.95047;
  private static final double WHITE_Z = 1.08883;
  private static final double WHITE_U = 0.19784;
  private static final double WHITE_V = 0.46834;

  /** TekHVC counts hue from the direction of its best red, and has a scale for chroma. */
  private static final double TEK_RED = Math.atan2(0.4931 - WHITE_V, 0.7127 - WHITE_U);

  private static final double TEK_CHROMA = 7.50725;

  private ColorSpaces() {}

  /** As 0xRRGGBB, with each channel cut to what the screen can show; empty for another space. */
  static Optional<Integer> toRgb(String space, double first, double second, double third) {
    return switch (space) {
      case "rgbi" -> Optional.of(fromLinear(first, second, third));
      case "ciexyz" -> Optional.of(fromXyz(first, second, third));
      case "ciexyy" ->
          Optional.of(
              fromXyz(first * third / second, third, (1 - first - second) * third / second));
      case "cieuvy" -> Optional.of(fromUv(first, second, third));
      case "cielab" -> Optional.of(fromLab(first, second, third));
      case "cieluv" -> Optional.of(aroundWhite(first, second / (13 * first), third / (13 * first)));
      case "tekhvc" -> Optional.of(fromHvc(first, second, third));
      default -> Optional.empty();
    };
  }

  private static int fromHvc(double hue, double value, double chroma) {
    double angle = Math.toRadians(hue) + TEK_RED;
    double distance = chroma / (value * TEK_CHROMA);
    return aroundWhite(value, distance * Math.cos(angle), distance * Math.sin(angle));
  }

  private static int aroundWhite(double lightness, double u, double v) {
    return fromUv(WHITE_U + u, WHITE_V + v, cubed((lightness + 16) / 116));
  }

  private static int fromLab(double lightness, double a, double b) {
    double y = (lightness + 16) / 116;
    return fromXyz(WHITE_X * cubed(y + a / 500), cubed(y), WHITE_Z * cubed(y - b / 200));
  }

  /** CIE's curve of lightness, which is straight near black. */
  private static double cubed(double value) {
    return value > 6.0 / 29 ? value * value * value : (value - 4.0 / 29) * 108 / 841;
  }

  private static int fromUv(double u, double v, double y) {
    return fromXyz(y * 9 * u / (4 * v), y, y * (12 - 3 * u - 20 * v) / (4 * v));
  }

  private static int fromXyz(double x, double y, double z) {
    return fromLinear(
        3.2406 * x - 1.5372 * y - 0.4986 * z,
        -0.9689 * x + 1.8758 * y + 0.0415 * z,
        0.0557 * x - 0.2040 * y + 1.0570 * z);
  }

  private static int fromLinear(double red, double green, double blue) {
    return level(red) << 16 | level(green) << 8 | level(blue);
  }

  /** What a division by zero has left undefined rounds to black. */
  private static int level(double intensity) {
    double linear = Math.max(0, Math.min(intensity, 1));
    double curved =
        linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
    return (int) Math.round(0xFF * curved);
  }
}
