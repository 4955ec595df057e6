package org.afterglow.ui.plot.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.MouseInput;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotPoint;
import org.afterglow.ui.common.plot.PointingDevice;
import org.afterglow.ui.common.plot.Viewport;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;

/**
 * The mouse and the navigation keys on a plot: zoom, pan, the read-out, and picking a point for the
 * host.
 */
final class Gestures {
  private static final double WHEEL_STEP = 1.25;
  private static final int DRAG_THRESHOLD = 4;
  private static final int PAN_STEP = 60;
  private static final int CROSSHAIR_STEP = 10;
  private static final Map<Integer, Point> ARROWS =
      Map.of(
          SWT.ARROW_LEFT,
          new Point(-1, 0),
          SWT.ARROW_RIGHT,
          new Point(1, 0),
          SWT.ARROW_UP,
          new Point(0, 1),
          SWT.ARROW_DOWN,
          new Point(0, -1));

  private final PlotCanvas canvas;
  private final Supplier<Optional<Terminal>> picker;
  private final Supplier<Optional<Terminal>> digitizing;
  private final Runnable requestFrame;
  private Optional<Event> press = Optional.empty();
  private Viewport atPress;
  private boolean dragging;
  private boolean picked;
  private boolean pointerKnown;
  private Point pointer =
      new Point((int) PlotArea.SCREEN.width() / 2, (int) PlotArea.SCREEN.height() / 2);

  /**
   * @param picker gives the terminal whose host waits for a point, if one does
   * @param digitizing gives the terminal that takes the mouse as its digitizer, if one does
   */
  Gestures(
      PlotCanvas canvas,
      Supplier<Optional<Terminal>> picker,
      Supplier<Optional<Terminal>> digitizing,
      Runnable requestFrame) {
    this.digitizing = digitizing;
    this.canvas = canvas;
    this.picker = picker;
    this.requestFrame = requestFrame;
    atPress = canvas.viewport();
    Canvas control = canvas.control();
    control.setCursor(control.getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
    control.addListener(SWT.MouseDown, this::down);
    control.addListener(SWT.MouseMove, this::move);
    control.addListener(SWT.MouseUp, this::up);
    for (int type : List.of(SWT.MouseDown, SWT.MouseMove, SWT.MouseUp)) {
      control.addListener(
          type,
          event ->
              digitizing
                  .get()
                  .ifPresent(terminal -> PointingDevice.send(terminal, canvas.viewport(), event)));
    }
    control.addListener(
        SWT.MouseExit,
        event -> {
          pointerKnown = false;
          requestFrame.run();
        });
    control.addListener(
        SWT.MouseVerticalWheel,
        event ->
            canvas.setViewport(
                canvas
                    .viewport()
                    .zoomed(Math.pow(WHEEL_STEP, event.count / 3.0), event.x, event.y)));
    control.addListener(
        SWT.MouseDoubleClick,
        event -> {
          if (isFree() && event.button == 1 && !picked) {
            canvas.fit();
          }
        });
    control.addListener(SWT.MenuDetect, event -> event.doit = isFree());
  }

  private boolean isFree() {
    return picker.get().isEmpty() && digitizing.get().isEmpty();
  }

  /** The terminal's own keys, or its host, may have moved the crosshair. */
  void follow(PlotPoint crosshair) {
    pointer = new Point(crosshair.x(), crosshair.y());
  }

  /** Where the pointer, or the crosshair that keys moved, last was, in Tek units. */
  Point pointer() {
    return pointer;
  }

  boolean isPointerOnPage() {
    return pointerKnown;
  }

  /**
   * Arrow keys move the crosshair if it is on, finely with Shift, and otherwise pan. False for
   * other keys.
   */
  boolean navigate(Event event) {
    if (!ARROWS.containsKey(event.keyCode)) {
      return false;
    }
    Point direction = ARROWS.get(event.keyCode);
    Viewport viewport = canvas.viewport();
    if (picker.get().isEmpty()) {
      canvas.setViewport(viewport.panned(-direction.x * PAN_STEP, direction.y * PAN_STEP));
      return true;
    }
    // A report has 10 bits, so four units are the finest step that the host can see.
    int step =
        (event.stateMask & SWT.SHIFT) != 0
            ? 4
            : (int) Math.max(4, CROSSHAIR_STEP / viewport.scale());
    point(pointer.x + direction.x * step, pointer.y + direction.y * step);
    if (!canvas.control().getClientArea().contains(viewport.x(pointer.x), viewport.y(pointer.y))) {
      canvas.setViewport(
          viewport.panned(
              viewport.width() / 2.0 - viewport.x(pointer.x),
              viewport.height() / 2.0 - viewport.y(pointer.y)));
    }
    return true;
  }

  private void point(double x, double y) {
    PlotArea page = canvas.extent();
    pointer =
        new Point(
            (int) Math.round(Math.max(page.left(), Math.min(x, page.right() - 1))),
            (int) Math.round(Math.max(page.bottom(), Math.min(y, page.top() - 1))));
    pointerKnown = Math.abs(pointer.x - x) < 1 && Math.abs(pointer.y - y) < 1;
    picker.get().ifPresent(terminal -> terminal.moveCrosshair(pointer.x, pointer.y));
    requestFrame.run();
  }

  private void down(Event event) {
    canvas.control().setFocus();
    press =
        Optional.of(event).filter(any -> picker.get().isPresent() || event.button <= 2 && isFree());
    atPress = canvas.viewport();
    dragging = false;
  }

  private void move(Event event) {
    if (press.isPresent()) {
      Event start = press.get();
      dragging |= Math.abs(event.x - start.x) + Math.abs(event.y - start.y) > DRAG_THRESHOLD;
      if (dragging && isBanding(start)) {
        canvas.setBand(Optional.of(band(start, event)));
      } else if (dragging) {
        canvas.setViewport(atPress.panned(event.x - start.x, event.y - start.y));
      }
    }
    point(canvas.viewport().tekX(event.x), canvas.viewport().tekY(event.y));
  }

  private void up(Event event) {
    if (press.isEmpty()) {
      return;
    }
    Event start = press.get();
    press = Optional.empty();
    canvas.setBand(Optional.empty());
    picked = !dragging && event.button <= 3 && picker.get().isPresent();
    if (dragging && isBanding(start)) {
      canvas.setViewport(atPress.zoomedTo(band(start, event)));
    } else if (picked) {
      move(event);
      MouseInput.Button button = MouseInput.Button.values()[event.button - 1];
      picker
          .get()
          .ifPresent(
              terminal ->
                  terminal.mouse(
                      new MouseInput(MouseInput.Action.PRESS, button, 0, 0, Modifiers.NONE)));
    }
  }

  /** A whole page has nowhere to pan to, so there any drag draws the band. */
  private boolean isBanding(Event start) {
    return (start.stateMask & SWT.SHIFT) != 0 || canvas.zoomedPart().isEmpty();
  }

  private static Rectangle band(Event start, Event end) {
    return new Rectangle(
        Math.min(start.x, end.x),
        Math.min(start.y, end.y),
        Math.max(1, Math.abs(end.x - start.x)),
        Math.max(1, Math.abs(end.y - start.y)));
  }
}
