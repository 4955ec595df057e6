package org.afterglow.ui.common.plot;

import java.util.Optional;
import org.afterglow.emulation.GraphicsPlane;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotPoint;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;

/** What a terminal shows over its plot without storing it. */
public record Markers(
    Optional<PlotPoint> crosshair,
    Optional<PlotArea> textCursor,
    Optional<PlotArea> zoomWindow,
    String status) {
  private static final int MARGIN = 4;

  public static final Markers NONE =
      new Markers(Optional.empty(), Optional.empty(), Optional.empty(), "");

  public static Markers of(Terminal terminal) {
    return new Markers(
        terminal.crosshair(),
        terminal.alphaCursor(),
        terminal.graphicsPlane().flatMap(GraphicsPlane::zoomWindow),
        terminal.status().plotStatus());
  }

  public void paint(GC gc, Viewport viewport, Color color) {
    gc.setForeground(color);
    gc.setAntialias(SWT.OFF);
    textCursor.ifPresent(cell -> gc.drawRectangle(viewport.bounds(cell)));
    zoomWindow.ifPresent(window -> gc.drawRectangle(viewport.bounds(window)));
    crosshair.ifPresent(
        point -> {
          gc.drawLine(viewport.x(point.x()), 0, viewport.x(point.x()), viewport.height());
          gc.drawLine(0, viewport.y(point.y()), viewport.width(), viewport.y(point.y()));
        });
    if (!status.isBlank()) {
      paintStatus(gc, viewport);
    }
  }

  /**
   * Along the lower edge, where it stays whatever the zoom. Its end shows, since one types there.
   */
  private void paintStatus(GC gc, Viewport viewport) {
    Point size = gc.stringExtent(status);
    int top = viewport.height() - size.y - 2 * MARGIN;
    gc.setBackground(gc.getDevice().getSystemColor(SWT.COLOR_INFO_BACKGROUND));
    gc.setForeground(gc.getDevice().getSystemColor(SWT.COLOR_INFO_FOREGROUND));
    gc.fillRectangle(0, top, viewport.width(), viewport.height() - top);
    gc.drawString(status, Math.min(MARGIN, viewport.width() - size.x - MARGIN), top + MARGIN, true);
  }
}
