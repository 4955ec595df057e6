package org.afterglow.ui.plot.internal;

import java.util.Optional;
import org.afterglow.emulation.internal.archive.KeptPage;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.screen.Palette;
import org.afterglow.emulation.setup.PlotSettings;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.hardcopy.internal.render.Inks;
import org.afterglow.ui.common.Colors;
import org.afterglow.ui.common.plot.Markers;
import org.afterglow.ui.common.plot.PageLayer;
import org.afterglow.ui.common.plot.Scene;
import org.afterglow.ui.common.plot.Viewport;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** Shows one page at some zoom, with the crosshair, the text cursor and the rubber band over it. */
public final class PlotCanvas {
  private static final double RIM_TINT = 0.07;
  private static final int HALF_OPAQUE = 128;
  private static final int OPAQUE = 255;

  private final Canvas canvas;
  private final PageLayer layer;
  private final PageLayer overInk;
  private final PageLayer overImage;
  private final Runnable requestFrame;

  private Optional<Viewport> zoomed = Optional.empty();
  private PlotArea extent = PlotArea.SCREEN;
  private Markers markers = Markers.NONE;
  private Optional<Rectangle> band = Optional.empty();
  private String hint = "";

  PlotCanvas(Composite parent, Runnable requestFrame) {
    this.requestFrame = requestFrame;
    canvas = new Canvas(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    // Looking for a drag, GTK reports the first move before the press.
    canvas.setDragDetect(false);
    layer = new PageLayer(canvas, false, requestFrame);
    overInk = new PageLayer(canvas, true, requestFrame);
    overImage = new PageLayer(canvas, false, requestFrame);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> requestFrame.run());

    canvas
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event -> event.result = Messages.get("accessible.name")));
  }

  /** The inks that the settings ask for, in a view with this parent. */
  public static Inks inks(Settings settings, Composite parent) {
    int width = settings.get(PlotSettings.LINE_WIDTH);
    return switch (settings.get(PlotSettings.LOOK)) {
      case TUBE -> Inks.tube(width);
      case PAPER -> Inks.onPaper(true, width);
      case IDE -> new Inks(Colors.ideText(parent), Colors.ideBackground(parent), true, width);
    };
  }

  public Canvas control() {
    return canvas;
  }

  public Viewport viewport() {
    Rectangle area = canvas.getClientArea();
    return zoomed.map(view -> view.resized(area.width, area.height)).orElseGet(this::fitted);
  }

  private Viewport fitted() {
    Rectangle area = canvas.getClientArea();
    return Viewport.fitting(area.width, area.height, extent);
  }

  /** That of the page in view. */
  PlotArea extent() {
    return extent;
  }

  /** 1 when the whole page is shown. */
  double magnification() {
    return viewport().scale() / fitted().scale();
  }

  /** The part of the page in view, if that is less than all of it. */
  Optional<PlotArea> zoomedPart() {
    return layer
        .scene()
        .filter(any -> zoomed.isPresent())
        .map(shown -> Scene.visiblePart(shown.page(), viewport()));
  }

  /** Zooming out ends at the whole page. */
  void setViewport(Viewport next) {
    zoomed =
        next.scale() > fitted().scale() * 1.001
            ? Optional.of(next.keptOn(extent))
            : Optional.empty();
    requestFrame.run();
  }

  void zoom(double factor) {
    setViewport(viewport().zoomed(factor, viewport().width() / 2.0, viewport().height() / 2.0));
  }

  /** Shows the same share of its page as another canvas. */
  void zoomLike(PlotCanvas other) {
    setViewport(other.sameShareOf(extent, fitted()));
  }

  private Viewport sameShareOf(PlotArea page, Viewport whole) {
    Viewport shown = viewport();
    return new Viewport(
        whole.width(),
        whole.height(),
        page.left() + (shown.centreX() - extent.left()) / extent.width() * page.width(),
        page.bottom() + (shown.centreY() - extent.bottom()) / extent.height() * page.height(),
        whole.scale() * magnification());
  }

  /** Lays a second page over the one in view. Call it after {@link #show}. */
  void overlay(Optional<PlotPage> second, Inks inks) {
    if (second.isEmpty()) {
      overInk.hide();
      overImage.hide();
      return;
    }
    PlotPage page = second.get();
    Viewport shown = viewport();
    boolean sameUnits =
        layer.scene().filter(under -> under.page().shape().equals(page.shape())).isPresent();
    Viewport placed =
        sameUnits
            ? shown
            : sameShareOf(
                page.extent(), Viewport.fitting(shown.width(), shown.height(), page.extent()));
    boolean isImage = page instanceof KeptPage kept ? kept.isImage() : page.image().isPresent();
    (isImage ? overInk : overImage).hide();
    (isImage ? overImage : overInk)
        .show(Scene.of(page, placed, inks, Scene.zoomOf(canvas), !page.hasStoredMarks()), false);
  }

  void fit() {
    setViewport(fitted());
  }

  void setBand(Optional<Rectangle> rectangle) {
    band = rectangle;
    canvas.redraw();
  }

  /** Shows a part of the page as large as it fits. */
  void zoomTo(PlotArea part) {
    Rectangle area = canvas.getClientArea();
    setViewport(
        part.equals(PlotArea.SCREEN) ? fitted() : Viewport.fitting(area.width, area.height, part));
  }

  void setMarkers(Markers newMarkers, String newHint) {
    if (!newMarkers.equals(markers) || !newHint.equals(hint)) {
      markers = newMarkers;
      hint = newHint;
      canvas.redraw();
    }
  }

  /**
   * On a page that is being drawn, write-through marks fade. On another they show if nothing else
   * does.
   */
  void show(PlotPage page, Inks inks, boolean beingDrawn) {
    // A zoom lasts from page to page only while their units mean the same.
    if (layer
        .scene()
        .map(Scene::page)
        .filter(old -> old != page && !old.shape().equals(page.shape()))
        .isPresent()) {
      zoomed = Optional.empty();
    }
    extent = page.extent();
    layer.show(
        Scene.of(
            page, viewport(), inks, Scene.zoomOf(canvas), !beingDrawn && !page.hasStoredMarks()),
        beingDrawn);
  }

  private void paint(GC gc) {
    requestFrame.run(); // A change of theme makes itself known only by a repaint.
    if (layer.scene().isEmpty()) {
      return;
    }
    Scene shown = layer.scene().get();
    Viewport viewport = shown.viewport();
    Inks inks = shown.inks();
    Rectangle area = canvas.getClientArea();
    gc.setBackground(
        Colors.of(
            Palette.mix(inks.paper(), Palette.isDark(inks.paper()) ? 0xFFFFFF : 0, RIM_TINT)));
    gc.fillRectangle(area);
    Rectangle page = viewport.bounds(shown.page().extent());
    gc.setClipping(
        area.intersection(new Rectangle(page.x - 2, page.y - 2, page.width + 4, page.height + 4)));
    gc.setBackground(Colors.of(inks.paper()));
    gc.fillRectangle(area);
    layer.paint(gc);
    gc.setClipping(area);
    overInk.paint(gc);
    if (overImage.scene().isPresent()) {
      gc.setAlpha(HALF_OPAQUE);
      overImage.paint(gc);
      gc.setAlpha(OPAQUE);
    }
    paintMarkers(gc, viewport, Colors.of(Palette.mix(inks.paper(), inks.ink(), 0.7)));
  }

  private void paintMarkers(GC gc, Viewport viewport, Color color) {
    markers.paint(gc, viewport, color);
    Point extent = gc.textExtent(hint);
    gc.drawText(
        hint,
        Math.max(0, viewport.width() - extent.x) / 2,
        (viewport.height() - extent.y) / 2,
        true);
    gc.setLineStyle(SWT.LINE_DASH);
    band.ifPresent(gc::drawRectangle);
  }
}
