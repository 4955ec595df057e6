package org.afterglow.emulation.internal.display.plot;

import org.afterglow.emulation.internal.messages.Messages;
import org.afterglow.emulation.plot.Effort;
import org.afterglow.emulation.plot.LineStyle;
import org.afterglow.emulation.plot.MarkVisitor;
import org.afterglow.emulation.plot.Pen;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.plot.Polygons;
import org.afterglow.emulation.plot.ScanLines;
import org.afterglow.emulation.plot.StrokeFont;
import org.afterglow.emulation.plot.TextSize;

/**
 * Works out {@link PlotPage#inkOnly}. A first pass notes, for each cell of a grid, the last mark
 * that covers what lies under it. A second keeps the pieces of each mark that nothing later covers.
 */
final class Flattener {
  private static final int CELLS_ACROSS = 1024;
  private static final int STEPS_A_CELL = 2;

  /** A coloured area is hatched openly, so that what is drawn on it can be read. */
  private static final int CELLS_BETWEEN_HATCHES = 6;

  /** An area that spans this much of the page both ways is a backdrop, and is not hatched. */
  private static final double BACKDROP = 0.98;

  @FunctionalInterface
  private interface Cells {
    void at(int cell, int step, int lastStep);
  }

  private final PlotArea area;
  private final double cellSize;
  private final int columns;
  private final int rows;
  private final int[] lastCover;
  private final DisplayList out = new DisplayList();
  private final Effort effort = new Effort();

  private Flattener(PlotArea area) {
    this.area = area;
    cellSize = Math.max(area.width(), area.height()) / CELLS_ACROSS;
    columns = (int) (area.width() / cellSize) + 1;
    rows = (int) (area.height() / cellSize) + 1;
    lastCover = new int[columns * rows];
  }

  static DisplayList flatten(PlotPage page) {
    Flattener flattener = new Flattener(page.extent());
    page.shape().ifPresent(flattener.out::reshape);
    page.visit(flattener.new Covers());
    page.visit(flattener.new Remains());
    return flattener.out;
  }

  private int cell(double x, double y) {
    int column = (int) Math.max(0, Math.min((x - area.left()) / cellSize, columns - 1));
    return (int) Math.max(0, Math.min((y - area.bottom()) / cellSize, rows - 1)) * columns + column;
  }

  private void trace(double x1, double y1, double x2, double y2, Cells cells) {
    int last = (int) Math.ceil(Math.max(Math.abs(x2 - x1), Math.abs(y2 - y1)) / cellSize);
    effort.spend((last + 1L) * STEPS_A_CELL);
    if (out.isFull(false)) {
      throw new Effort.Exceeded(Messages.get("limit.pieces", PlotPage.MAX_MARKS));
    }
    for (int step = 0; step <= last; step++) {
      cells.at(cell(along(x1, x2, step, last), along(y1, y2, step, last)), step, last);
    }
  }

  private static double along(double from, double to, int step, int last) {
    return last == 0 ? from : (from * (last - step) + to * step) / last;
  }

  private int middleOf(int x, int y, TextSize size) {
    return cell(x + size.width() / 2.0, y + size.height() / 4.0);
  }

  private void hatch(int[] points, int end, int rowsApart, StrokeFont.Strokes lines) {
    ScanLines inside = new ScanLines(points, end);
    for (int row = 0; row < rows; row += rowsApart) {
      double y = area.bottom() + (row + 0.5) * cellSize;
      inside.cross(y, (from, to) -> lines.line(from, y, to, y));
    }
  }

  /** Numbers the marks alike in both passes. */
  private abstract static class Pass implements MarkVisitor {
    Pen pen = Pen.NORMAL;

    /** What covers something has a pen of its own or is a polygon, so only those are counted. */
    int number;

    @Override
    public void pen(Pen next) {
      pen = next;
      number++;
    }
  }

  private final class Covers extends Pass {
    private void cover(double x1, double y1, double x2, double y2) {
      trace(x1, y1, x2, y2, (cell, step, last) -> lastCover[cell] = number);
    }

    @Override
    public void segment(int x1, int y1, int x2, int y2) {
      if (pen.erases()) {
        cover(x1, y1, x2, y2);
      }
    }

    @Override
    public void dot(int x, int y, int percent) {
      segment(x, y, x, y);
    }

    @Override
    public void character(int x, int y, int codePoint, TextSize size, boolean startsRun) {
      if (pen.erases()) {
        lastCover[middleOf(x, y, size)] = number;
      }
    }

    @Override
    public void polygon(int[] points, int end) {
      number++;
      hatch(points, end, 1, this::cover);
    }
  }

  private final class Remains extends Pass {
    private int pieceStart;

    private void keep(Pen with, double x1, double y1, double x2, double y2) {
      pieceStart = 0;
      trace(
          x1,
          y1,
          x2,
          y2,
          (cell, step, last) -> {
            boolean shows = lastCover[cell] <= number;
            if (!shows || step == last) {
              int end = shows ? step : step - 1;
              if (end >= pieceStart) {
                out.usePen(with);
                out.addSegment(
                    (int) Math.round(along(x1, x2, pieceStart, last)),
                    (int) Math.round(along(y1, y2, pieceStart, last)),
                    (int) Math.round(along(x1, x2, end, last)),
                    (int) Math.round(along(y1, y2, end, last)));
              }
              pieceStart = step + 1;
            }
          });
    }

    private boolean takesMarkAt(int cell) {
      boolean shows = !pen.erases() && lastCover[cell] <= number;
      if (shows) {
        out.usePen(pen);
      }
      return shows;
    }

    @Override
    public void time(long millis) {
      out.useTime(millis);
    }

    @Override
    public void segment(int x1, int y1, int x2, int y2) {
      if (!pen.erases()) {
        keep(pen, x1, y1, x2, y2);
      }
    }

    @Override
    public void dot(int x, int y, int percent) {
      if (takesMarkAt(cell(x, y))) {
        out.addDot(x, y, percent);
      }
    }

    @Override
    public void character(int x, int y, int codePoint, TextSize size, boolean startsRun) {
      if (takesMarkAt(middleOf(x, y, size))) {
        out.addCharacter(x, y, codePoint, size, true);
      }
    }

    @Override
    public void polygon(int[] points, int end) {
      number++;
      PlotArea bounds = Polygons.bounds(points, end);
      boolean backdrop =
          bounds.width() > BACKDROP * area.width() && bounds.height() > BACKDROP * area.height();
      if (pen.erases() || backdrop && !pen.isPlainInk()) {
        return;
      }
      Pen thin = Pens.with(pen.withWidth(0), LineStyle.SOLID, Pen.Beam.FOCUSED);
      hatch(
          points,
          end,
          pen.isPlainInk() ? 1 : CELLS_BETWEEN_HATCHES,
          (x1, y1, x2, y2) -> keep(thin, x1, y1, x2, y2));
      Polygons.edges(points, end, (x1, y1, x2, y2) -> keep(thin, x1, y1, x2, y2));
    }
  }
}
