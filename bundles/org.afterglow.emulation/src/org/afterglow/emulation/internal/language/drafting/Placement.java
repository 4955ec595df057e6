package org.afterglow.emulation.internal.language.drafting;

/** Maps a point to the origin plus x steps along one axis and y steps along the other. */
public record Placement(
    double originX, double originY, double alongX, double alongY, double upX, double upY) {
  public static final Placement SAME = new Placement(0, 0, 1, 0, 0, 1);

  public double x(double x, double y) {
    return originX + x * alongX + y * upX;
  }

  public double y(double x, double y) {
    return originY + x * alongY + y * upY;
  }

  /** The same axes, from another of its points. */
  public Placement from(double x, double y) {
    return new Placement(x(x, y), y(x, y), alongX, alongY, upX, upY);
  }

  /** The same origin, with the axes stretched, and the second leaning by a tangent. */
  public Placement shaped(double width, double height, double slant) {
    return new Placement(
        originX,
        originY,
        alongX * width,
        alongY * width,
        (upX + alongX * slant) * height,
        (upY + alongY * slant) * height);
  }

  /** The map that undoes this one, which must not flatten the plane. */
  public Placement inverse() {
    double area = alongX * upY - alongY * upX;
    return new Placement(0, 0, upY / area, -alongY / area, -upX / area, alongX / area)
        .from(-originX, -originY);
  }
}
