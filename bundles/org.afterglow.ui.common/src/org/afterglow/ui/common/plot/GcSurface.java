package org.afterglow.ui.common.plot;

import java.util.Arrays;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.Polygons;
import org.afterglow.hardcopy.internal.render.PlacedImage;
import org.afterglow.hardcopy.internal.render.Stroke;
import org.afterglow.hardcopy.internal.render.Surface;
import org.afterglow.ui.common.Colors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;

/** Draws paths with SWT, on a screen or a printer. */
public final class GcSurface implements Surface {
  private static final int MAX_PATH_POINTS = 2000;

  private final GC gc;
  private final Viewport viewport;
  private final int[] path = new int[2 * MAX_PATH_POINTS];
  private int length;

  public GcSurface(GC gc, Viewport viewport) {
    this.gc = gc;
    this.viewport = viewport;
    gc.setAntialias(SWT.ON);
  }

  @Override
  public void use(Stroke stroke) {
    finish();
    int[] pattern = stroke.dashes();
    float[] dashes = new float[pattern.length];
    for (int i = 0; i < dashes.length; i++) {
      dashes[i] = (float) Math.max(0.1, pattern[i] * viewport.scale());
    }
    float width = (float) Math.max(1, stroke.width() * viewport.scale());
    boolean solid = dashes.length == 0;
    gc.setForeground(Colors.of(stroke.color()));
    gc.setLineAttributes(
        new LineAttributes(
            width,
            SWT.CAP_ROUND,
            SWT.JOIN_ROUND,
            solid ? SWT.LINE_SOLID : SWT.LINE_CUSTOM,
            solid ? null : dashes,
            0,
            10));
  }

  @Override
  public void moveTo(double x, double y, double dashOffset) {
    finish();
    add(x, y);
  }

  @Override
  public void lineTo(double x, double y) {
    add(x, y);
    if (length == path.length) {
      moveTo(x, y, 0);
    }
  }

  @Override
  public void fill(int color, double left, double bottom, double right, double top) {
    finish();
    gc.setBackground(Colors.of(color));
    gc.fillRectangle(viewport.bounds(new PlotArea(left, bottom, right - left, top - bottom)));
  }

  @Override
  public void polygon(int color, int[] points, int end) {
    finish();
    Path outline = new Path(gc.getDevice());
    Polygons.rings(
        points,
        end,
        (from, to) -> {
          outline.moveTo(viewport.x(points[from]), viewport.y(points[from + 1]));
          for (int at = from + 2; at < to; at += 2) {
            outline.lineTo(viewport.x(points[at]), viewport.y(points[at + 1]));
          }
          outline.close();
        });
    gc.setBackground(Colors.of(color));
    gc.setFillRule(SWT.FILL_EVEN_ODD);
    gc.fillPath(outline);
    outline.dispose();
  }

  @Override
  public void image(PlacedImage image) {
    PlacedImage part = image.cropped();
    int width = part.image().width();
    int height = part.image().height();
    Image pixels =
        new Image(
            gc.getDevice(), Pixels.of(part.resampler(part.place(), width, height), width, height));
    Rectangle target = viewport.bounds(part.place());
    gc.drawImage(pixels, 0, 0, width, height, target.x, target.y, target.width, target.height);
    pixels.dispose();
  }

  /** Draws the path that is still open. */
  public void finish() {
    if (length > 2) {
      gc.drawPolyline(Arrays.copyOf(path, length));
    }
    length = 0;
  }

  private void add(double x, double y) {
    path[length++] = viewport.x(x);
    path[length++] = viewport.y(y);
  }
}
