package org.afterglow.ui.common.plot;

import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.hardcopy.internal.render.Inks;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;

/**
 * What a picture of a page shows.
 *
 * @param clip the part of the page to draw
 * @param zoom the display's, in percent
 * @param writeThrough whether the write-through marks are drawn, in place of the stored ones
 */
public record Scene(
    PlotPage page, Viewport viewport, PlotArea clip, Inks inks, int zoom, boolean writeThrough) {
  /** Lines grow with the zoom only up to this many points for each unit of their width. */
  private static final double MAX_WIDTH_SCALE = 0.5;

  /** The part of a page that a viewport shows. The line width is given in Tek units. */
  public static Scene of(
      PlotPage page, Viewport viewport, Inks inks, int zoom, boolean writeThrough) {
    Inks thinned =
        inks.withLineWidth(
            inks.lineWidth() * Math.min(page.resolution(), MAX_WIDTH_SCALE / viewport.scale()));
    return new Scene(page, viewport, visiblePart(page, viewport), thinned, zoom, writeThrough);
  }

  /** A part of a page as it would be exported, fitted into a size. */
  public static Scene fitted(PlotPage page, PlotArea part, Point size, Inks inks, int zoom) {
    return new Scene(
        page, Viewport.fitting(size.x, size.y, part), part, inks, zoom, !page.hasStoredMarks());
  }

  public static PlotArea visiblePart(PlotPage page, Viewport viewport) {
    PlotArea shown = viewport.area();
    PlotArea extent = page.extent();
    double left = Math.max(shown.left(), extent.left());
    double bottom = Math.max(shown.bottom(), extent.bottom());
    return new PlotArea(
        left,
        bottom,
        Math.max(1, Math.min(shown.right(), extent.right()) - left),
        Math.max(1, Math.min(shown.top(), extent.top()) - bottom));
  }

  /** The percentage at which SWT draws on the control's display. */
  public static int zoomOf(Control control) {
    // Asking for the monitor takes several round trips to an X server.
    Integer chosen = Integer.getInteger("org.eclipse.swt.internal.deviceZoom");
    return chosen == null ? control.getMonitor().getZoom() : chosen;
  }
}
