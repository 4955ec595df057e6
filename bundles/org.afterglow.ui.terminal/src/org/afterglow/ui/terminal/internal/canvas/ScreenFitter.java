package org.afterglow.ui.terminal.internal.canvas;

import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.screen.CellSize;
import org.afterglow.emulation.screen.ScreenSnapshot;
import org.afterglow.emulation.setup.Appearance;
import org.afterglow.emulation.setup.ConnectionSettings;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.ui.common.Fonts;
import org.afterglow.ui.common.plot.Scene;
import org.afterglow.ui.terminal.internal.paint.CellGrid;
import org.afterglow.ui.terminal.internal.paint.Frame;
import org.afterglow.ui.terminal.internal.paint.TimeGutter;
import org.afterglow.ui.terminal.internal.paint.Typeface;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;

/**
 * Makes screen and canvas agree: resizes a terminal that allows it, and scales the characters of
 * one that does not.
 */
final class ScreenFitter {
  private final Canvas canvas;
  private final Terminal terminal;

  /** Rewrapping the scrollback takes time, so it is done off the UI thread. */
  private final Job resizer;

  private Typeface chosen;
  private Typeface scaled;
  private boolean scaling;
  private volatile Point wanted = new Point(0, 0);
  private volatile Point applied = wanted;
  private volatile CellSize cell = CellSize.STANDARD;

  ScreenFitter(Canvas canvas, Terminal terminal, Runnable resized) {
    this.canvas = canvas;
    this.terminal = terminal;
    Settings settings = terminal.settings();
    chosen = new Typeface(canvas, Fonts.family(settings), settings.get(Appearance.FONT_SIZE));
    scaled = new Typeface(canvas, Fonts.family(settings), chosen.points());
    resizer =
        Job.createSystem(
            "Afterglow resize",
            (ICoreRunnable)
                monitor -> {
                  apply();
                  resized.run();
                });
    canvas.addListener(
        SWT.Dispose,
        event -> {
          chosen.dispose();
          scaled.dispose();
        });
  }

  /** The typeface for the grid that {@link #fit} gave last. */
  Typeface typeface() {
    return scaling ? scaled : chosen;
  }

  void fitNow(Settings settings) {
    if (measure(settings)) {
      apply();
    }
  }

  CellGrid fit(Settings settings, ScreenSnapshot screen, boolean underPlot) {
    boolean settled = wanted.equals(applied);
    if (measure(settings)) {
      resizer.schedule();
      settled = false;
    }
    // A host may make even a resizable screen larger than the view.
    scaling =
        !terminal.model().isResizable()
            || settled && wanted.x > 0 && overflows(screen) && overflows(terminal.screen());
    if (!scaling) {
      return CellGrid.natural(chosen).indented(gutter(settings));
    }
    int rows = Frame.rowsWithStatus(screen);
    CellGrid grid =
        underPlot
            ? CellGrid.underPlot(canvas.getClientArea(), screen.columns(), rows)
            : CellGrid.filling(
                    canvas.getClientArea(), screen.columns() + gutter(settings), rows, chosen)
                .indented(gutter(settings));
    int points = Math.max(4, chosen.points() * grid.cellHeight() / chosen.height());
    scaled = renewed(scaled, Fonts.family(settings), points);
    return grid;
  }

  private boolean overflows(ScreenSnapshot screen) {
    return screen.columns() > wanted.x || screen.rows().size() > wanted.y;
  }

  private static int gutter(Settings settings) {
    return settings.get(ConnectionSettings.LINE_TIMES) ? TimeGutter.COLUMNS : 0;
  }

  /** True if the terminal should have a new size. */
  private boolean measure(Settings settings) {
    chosen = renewed(chosen, Fonts.family(settings), settings.get(Appearance.FONT_SIZE));
    Rectangle area = canvas.getClientArea();
    Point size =
        new Point(
            Math.min(
                Terminal.MAX_SIDE,
                (area.width - 2 * CellGrid.INSET) / chosen.width() - gutter(settings)),
            (area.height - 2 * CellGrid.INSET) / chosen.height());
    if (!terminal.model().isResizable()) {
      wanted = new Point(0, 0);
      applied = wanted;
      return false;
    }
    float zoom = Scene.zoomOf(canvas) / 100f;
    CellSize pixels =
        new CellSize(Math.round(chosen.width() * zoom), Math.round(chosen.height() * zoom));
    boolean changes = size.x > 1 && size.y > 0 && !(size.equals(wanted) && pixels.equals(cell));
    if (changes) {
      cell = pixels;
      wanted = size;
    }
    return changes;
  }

  private void apply() {
    Point size = wanted;
    if (size.x > 0 && terminal.model().isResizable()) {
      terminal.setCellSize(cell);
      terminal.resize(size.x, size.y);
    }
    applied = size;
  }

  private Typeface renewed(Typeface old, String family, int points) {
    if (old.is(family, points)) {
      return old;
    }
    old.dispose();
    return new Typeface(canvas, family, points);
  }
}
