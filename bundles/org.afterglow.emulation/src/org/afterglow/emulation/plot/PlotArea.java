package org.afterglow.emulation.plot;

/** A rectangle in a page's units, which are Tek units unless the page has its own shape. */
public record PlotArea(double left, double bottom, double width, double height) {
  /** What a 4014's tube shows. Addresses above it are tracked, but not seen. */
  public static final PlotArea SCREEN = new PlotArea(0, 0, 4096, 3120);

  /** How many times the screen would have to be magnified to hold it. */
  public double screens() {
    return Math.max(width / SCREEN.width, height / SCREEN.height);
  }

  public double right() {
    return left + width;
  }

  public double top() {
    return bottom + height;
  }

  /** The edges count. */
  public boolean contains(double x, double y) {
    return x >= left && x <= right() && y >= bottom && y <= top();
  }
}
