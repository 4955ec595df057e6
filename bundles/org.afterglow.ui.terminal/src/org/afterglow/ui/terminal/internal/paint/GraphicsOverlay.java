package org.afterglow.ui.terminal.internal.paint;

import java.util.Optional;
import org.afterglow.emulation.GraphicsPlane;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.TerminalStatus;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.setup.PlotSettings;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.hardcopy.internal.render.Inks;
import org.afterglow.ui.common.Colors;
import org.afterglow.ui.common.plot.Markers;
import org.afterglow.ui.common.plot.PageLayer;
import org.afterglow.ui.common.plot.PointingDevice;
import org.afterglow.ui.common.plot.Scene;
import org.afterglow.ui.common.plot.Viewport;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;

/** The graphics plane of a model that shows it on the same glass as its text. */
public final class GraphicsOverlay {
  private final Canvas canvas;
  private final Terminal terminal;
  private final PageLayer layer;
  private Markers markers = Markers.NONE;
  private Rectangle glass = new Rectangle(0, 0, 0, 0);

  public GraphicsOverlay(Canvas canvas, Terminal terminal, Runnable requestFrame) {
    this.canvas = canvas;
    this.terminal = terminal;
    layer = new PageLayer(canvas, true, requestFrame);
  }

  /** The plane, while there is something to see or to point at on it. */
  public Optional<GraphicsPlane> planeInUse() {
    return terminal
        .graphicsPlane()
        .filter(
            plane ->
                plane.isVisible()
                    && (terminal.plots().current().hasMarks()
                        || !Markers.of(terminal).equals(Markers.NONE)
                        || terminal.status().is(TerminalStatus.Flag.DIGITIZER)));
  }

  public void update(Optional<GraphicsPlane> plane, Frame frame, Settings settings) {
    Markers next = plane.isPresent() ? Markers.of(terminal) : Markers.NONE;
    if (!next.equals(markers)) {
      markers = next;
      canvas.redraw();
    }
    if (plane.isEmpty()) {
      layer.hide();
      return;
    }
    glass = frame.bounds();
    Rectangle area = canvas.getClientArea();
    PlotArea shown = plane.get().shown();
    double scale = glass.height / shown.height();
    Viewport viewport =
        new Viewport(
            Math.max(1, area.width),
            Math.max(1, area.height),
            shown.left() + (area.width / 2.0 - glass.x) / scale,
            shown.top() - (area.height / 2.0 - glass.y) / scale,
            scale);
    Inks inks =
        new Inks(frame.ink(), frame.background(), false, settings.get(PlotSettings.LINE_WIDTH));
    layer.show(
        Scene.of(terminal.plots().current(), viewport, inks, Scene.zoomOf(canvas), false), true);
  }

  public void paint(GC gc, Rectangle damage) {
    layer
        .scene()
        .ifPresent(
            scene -> {
              // Lines along the edge reach a little beyond it.
              gc.setClipping(
                  damage.intersection(
                      new Rectangle(glass.x - 1, glass.y - 1, glass.width + 2, glass.height + 2)));
              layer.paint(gc);
              markers.paint(gc, scene.viewport(), Colors.of(scene.inks().ink()));
              gc.setClipping(damage);
            });
  }

  public boolean wantsMouse() {
    TerminalStatus status = terminal.status();
    return layer.scene().isPresent()
        && (status.is(TerminalStatus.Flag.CROSSHAIR) || status.is(TerminalStatus.Flag.DIGITIZER));
  }

  /** False if the terminal has no use for a pointer now. */
  public boolean takes(Event event) {
    boolean wanted = wantsMouse();
    if (wanted) {
      PointingDevice.send(terminal, layer.scene().orElseThrow().viewport(), event);
    }
    return wanted;
  }
}
