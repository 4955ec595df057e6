package org.afterglow.emulation.internal.display.plot;

import java.util.ArrayList;
import java.util.List;
import org.afterglow.emulation.plot.LineStyle;
import org.afterglow.emulation.plot.MarkVisitor;
import org.afterglow.emulation.plot.Pen;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.plot.TextSize;

/**
 * Works out {@link PlotPage#solidReader}. It passes the marks on, and adds a box between two level
 * or upright lines that would touch on the screen. The boxes of a pen come together, since viewers
 * show seams between those of different paths.
 */
final class ScanFills implements PlotPage.Reader, MarkVisitor {
  private static final int TEK_DOT = 4;

  /** On a page with a shape: a ReGIS pixel, and about a plotter's pen. */
  private static final int SHAPED_DOT = 16;

  /** The same in Tek units, which keeps the lines of a small drawing apart. */
  private static final double FITTED_DOT = 5.2;

  /** In Tek units. */
  private static final int WIDEST_PITCH = 64;

  private static final int MAX_WAITING = 4096;

  private final PlotPage.Reader marks;
  private final boolean shaped;
  private final double resolution;
  private final double closedGap;
  private final Direction level;
  private final Direction upright;
  private final List<int[]> waiting = new ArrayList<>();
  private MarkVisitor visitor = new MarkVisitor() {};
  private Pen pen = Pen.NORMAL;

  private boolean watching = true;

  ScanFills(DisplayList page, int closedGap) {
    marks = page.reader();
    shaped = page.shape().isPresent();
    resolution = page.resolution();
    this.closedGap = closedGap * resolution;
    PlotArea area = page.shape().orElse(PlotArea.SCREEN);
    level = new Direction(true, area.left(), area.bottom(), page.grid().dotHeight());
    upright = new Direction(false, area.bottom(), area.left(), page.grid().dotWidth());
  }

  @Override
  public boolean read(MarkVisitor target, int limit) {
    visitor = target;
    boolean any = marks.read(this, limit);
    flush();
    return any;
  }

  private void flush() {
    for (int[] box : waiting) {
      visitor.box(box[0], box[1], box[2], box[3]);
    }
    waiting.clear();
  }

  private void startAfresh() {
    flush();
    level.startAfresh();
    upright.startAfresh();
  }

  @Override
  public void pen(Pen next) {
    startAfresh();
    pen = next;
    watching = next.style() == LineStyle.SOLID && next.beam() != Pen.Beam.WRITE_THROUGH;
    level.measure();
    upright.measure();
    visitor.pen(next);
  }

  @Override
  public void polyline(int[] points, int end) {
    visitor.polyline(points, end);
    if (watching) {
      level.follow(points, end);
      upright.follow(points, end);
    }
  }

  @Override
  public void polygon(int[] points, int end) {
    startAfresh();
    visitor.polygon(points, end);
  }

  @Override
  public void time(long millis) {
    visitor.time(millis);
  }

  @Override
  public void dot(int x, int y, int percent) {
    visitor.dot(x, y, percent);
  }

  @Override
  public void character(int x, int y, int codePoint, TextSize size, boolean startsRun) {
    visitor.character(x, y, codePoint, size, startsRun);
  }

  @Override
  public void box(int left, int bottom, int right, int top) {
    visitor.box(left, bottom, right, top);
  }

  /** The lines along one axis. */
  private final class Direction implements ScanRows.Pitch, ScanRows.Gaps {
    /** The index of the coordinate that changes along a line, and of the one that does not. */
    private final int along;

    private final int across;
    private final double dot;
    private final ScanRows ofThisPen;

    /** An area may change its colour from one line to the next. */
    private final ScanRows ofAnyPen;

    private double pitch;
    private int farthest;

    Direction(boolean isLevel, double startAlong, double startAcross, double dot) {
      along = isLevel ? 0 : 1;
      across = 1 - along;
      this.dot = dot;
      ofThisPen = new ScanRows(startAlong, startAcross, resolution, this, this);
      ofAnyPen = new ScanRows(startAlong, startAcross, resolution, this, this);
      measure();
    }

    void measure() {
      double plain = shaped ? Math.min(SHAPED_DOT, FITTED_DOT * resolution) : dot;
      pitch =
          Math.min(
              pen.width() > 0 && shaped ? pen.width() : Math.max(plain, pen.width()),
              WIDEST_PITCH * resolution);
      farthest = (int) (dot > TEK_DOT ? 2 * dot : pitch);
    }

    void startAfresh() {
      ofThisPen.clear();
      if (pen.erases()) {
        ofAnyPen.clear();
      }
    }

    /**
     * A path is scanning as long as it only goes along lines, and from one straight to the next.
     */
    void follow(int[] points, int end) {
      boolean mayStep = true;
      for (int at = 2; at < end; at += 2) {
        int place = points[at + across];
        int step = Math.abs(place - points[at - 2 + across]);
        if (step > (mayStep ? farthest : 0)) {
          return;
        }
        mayStep = step == 0;
        if (step == 0) {
          int reach = (int) Math.ceil(farthest / resolution);
          ofThisPen.add(place, points[at - 2 + along], points[at + along], reach);
          if (!pen.erases()) {
            ofAnyPen.add(place, points[at - 2 + along], points[at + along], reach);
          }
        }
      }
    }

    /** On a coarser screen than the 4014's, lines in neighbouring rows of dots touch. */
    @Override
    public boolean joins(int low, int high) {
      return high - low <= pitch || dot > TEK_DOT && (int) (high / dot) - (int) (low / dot) == 1;
    }

    @Override
    public void gap(int from, int to, int low, int high) {
      if (high - low <= closedGap) {
        return;
      }
      for (int at = waiting.size() - 1; at >= Math.max(0, waiting.size() - 2); at--) {
        int[] box = waiting.get(at);
        if (box[along] == from
            && box[along + 2] == to
            && low <= box[across + 2]
            && high >= box[across]) {
          box[across] = Math.min(box[across], low);
          box[across + 2] = Math.max(box[across + 2], high);
          return;
        }
      }
      if (waiting.size() == MAX_WAITING) {
        flush();
      }
      waiting.add(along == 0 ? new int[] {from, low, to, high} : new int[] {low, from, high, to});
    }
  }
}
