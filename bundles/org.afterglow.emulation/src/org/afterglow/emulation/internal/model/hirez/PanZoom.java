package org.afterglow.emulation.internal.model.hirez;

import java.util.Optional;
import org.afterglow.emulation.plot.PlotArea;

/** The zoom window, and the part of the plot that fills the screen (chapter 11). */
final class PanZoom {
  private static final double SMALLEST_WIDTH = 8 * Framer.DOT;

  private PlotArea shown = PlotArea.SCREEN;
  private Optional<PlotArea> window = Optional.empty();

  PlotArea shown() {
    return shown;
  }

  Optional<PlotArea> window() {
    return window;
  }

  void showAll() {
    shown = PlotArea.SCREEN;
  }

  void hideWindow() {
    window = Optional.empty();
  }

  /** ZOOM OUT undoes a zoom, and otherwise shows or hides the window. */
  void zoomOut() {
    if (!shown.equals(PlotArea.SCREEN)) {
      showAll();
    } else if (window.isPresent()) {
      window = Optional.empty();
    } else {
      place(0, 0, PlotArea.SCREEN.width() / 4);
    }
  }

  void zoomIn() {
    window.ifPresent(frame -> shown = frame);
  }

  /** In dots of the screen. While the plot is zoomed, this pans it. */
  void move(int dx, int dy) {
    window.ifPresent(
        frame ->
            place(frame.left() + dx * Framer.DOT, frame.bottom() + dy * Framer.DOT, frame.width()));
  }

  void centre(int x, int y) {
    window.ifPresent(frame -> place(x - frame.width() / 2, y - frame.height() / 2, frame.width()));
  }

  void grow(int dots) {
    window.ifPresent(
        frame -> place(frame.left(), frame.bottom(), frame.width() + dots * Framer.DOT));
  }

  /** The window has the shape of the screen, and stays on it. */
  private void place(double left, double bottom, double wantedWidth) {
    PlotArea screen = PlotArea.SCREEN;
    double width = Math.max(SMALLEST_WIDTH, Math.min(wantedWidth, screen.width()));
    double height = width * screen.height() / screen.width();
    boolean zoomed = !shown.equals(screen);
    window =
        Optional.of(
            new PlotArea(
                Math.max(0, Math.min(left, screen.width() - width)),
                Math.max(0, Math.min(bottom, screen.height() - height)),
                width,
                height));
    if (zoomed) {
      zoomIn();
    }
  }
}
