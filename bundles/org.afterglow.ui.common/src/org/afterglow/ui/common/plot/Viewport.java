package org.afterglow.ui.common.plot;

import org.afterglow.emulation.plot.PlotArea;
import org.eclipse.swt.graphics.Rectangle;

/**
 * Maps a page's units to a canvas.
 *
 * @param width the canvas's, in points
 * @param scale points for each unit
 */
public record Viewport(int width, int height, double centreX, double centreY, double scale) {
  /** At this scale one unit is a large step on the screen. */
  private static final double MAX_SCALE = 64;

  private static final double BORDER = 0.985;

  public static Viewport fitting(int width, int height, PlotArea area) {
    double scale =
        BORDER * Math.min(Math.max(1, width) / area.width(), Math.max(1, height) / area.height());
    return new Viewport(
        Math.max(1, width),
        Math.max(1, height),
        area.left() + area.width() / 2,
        area.bottom() + area.height() / 2,
        scale);
  }

  /** All that the canvas shows. */
  public PlotArea area() {
    return new PlotArea(tekX(0), tekY(height), width / scale, height / scale);
  }

  public double tekX(double x) {
    return centreX + (x - width / 2.0) / scale;
  }

  public double tekY(double y) {
    return centreY - (y - height / 2.0) / scale;
  }

  public int x(double tekX) {
    return (int) Math.round(width / 2.0 + (tekX - centreX) * scale);
  }

  public int y(double tekY) {
    return (int) Math.round(height / 2.0 - (tekY - centreY) * scale);
  }

  public Rectangle bounds(PlotArea area) {
    return new Rectangle(
        x(area.left()),
        y(area.top()),
        x(area.right()) - x(area.left()),
        y(area.bottom()) - y(area.top()));
  }

  public Viewport resized(int newWidth, int newHeight) {
    return new Viewport(Math.max(1, newWidth), Math.max(1, newHeight), centreX, centreY, scale);
  }

  /** Keeps the point under (x, y) where it is. */
  public Viewport zoomed(double factor, double x, double y) {
    double next = Math.min(MAX_SCALE, scale * factor);
    return new Viewport(
        width,
        height,
        tekX(x) - (x - width / 2.0) / next,
        tekY(y) + (y - height / 2.0) / next,
        next);
  }

  /** Shows a rectangle of the canvas as large as it fits. */
  public Viewport zoomedTo(Rectangle band) {
    double factor = Math.min((double) width / band.width, (double) height / band.height);
    return new Viewport(
        width,
        height,
        tekX(band.x + band.width / 2.0),
        tekY(band.y + band.height / 2.0),
        Math.min(MAX_SCALE, scale * factor));
  }

  /** Moves the picture by a number of points. */
  public Viewport panned(double dx, double dy) {
    return new Viewport(width, height, centreX - dx / scale, centreY + dy / scale, scale);
  }

  /** With its centre on the page. */
  public Viewport keptOn(PlotArea page) {
    double x = Math.max(page.left(), Math.min(centreX, page.right()));
    double y = Math.max(page.bottom(), Math.min(centreY, page.top()));
    return new Viewport(width, height, x, y, scale);
  }
}
