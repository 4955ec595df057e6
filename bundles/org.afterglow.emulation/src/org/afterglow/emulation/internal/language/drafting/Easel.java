package org.afterglow.emulation.internal.language.drafting;

import java.util.function.Function;
import org.afterglow.emulation.internal.display.plot.Clipper;
import org.afterglow.emulation.internal.display.plot.PageStore;
import org.afterglow.emulation.plot.Pen;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.plot.StrokeFont;
import org.afterglow.emulation.plot.TextSize;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Puts a language's marks on a page of its own shape: it cuts them to the window, and then places
 * them. Lines that meet are gathered, and reach the page with the next {@link #flush}.
 */
public final class Easel {
  /** No mark lies farther from the origin. */
  public static final int REACH = 1 << 21;

  public static final Window EVERYWHERE = new Window(-REACH, -REACH, REACH, REACH);

  /** The colours besides 0xRRGGBB. */
  public static final int PLAIN = Pen.NO_RGB;

  public static final int PAPER = Pen.PAPER;
  public static final int NO_INK = -3;

  /** A turned sheet puts its marks farther out. */
  private static final int FARTHEST = 2 * REACH;

  private static final int BATCH = 1024;

  /** A character's advance and its line, in the width and the height of a capital. */
  private static final double CELL = 1.5;

  /** The stroke font's capitals take eight elevenths of their cell, after one of space. */
  private static final double FONT_STEP = TextSize.LARGE.width() / 11.0;

  private static final int FONT_STEPS = 8;

  private final PageStore pages;
  private final Function<Window, PlotArea> shapeForInk;
  private final StrokeFont.Strokes gatherer = this::gather;
  private final int[] points = new int[2 * BATCH];
  private Runnable outOfReach = () -> {};
  private int end;
  private Placement placement = Placement.SAME;
  private Window window = EVERYWHERE;
  private int color = PLAIN;
  private int width;
  private Pen pen = Pen.NORMAL;
  private @Nullable PlotPage page;
  private Window inked = new Window(0, 0, 0, 0);
  private boolean blank = true;
  private boolean shapeIsStale;

  /** The function gives the page's shape from the bounds of its ink, both in the page's units. */
  public Easel(PageStore pages, Function<Window, PlotArea> shapeForInk) {
    this.pages = pages;
    this.shapeForInk = shapeForInk;
  }

  /** The listener hears of each mark that only the {@link #REACH} has cut. */
  public void onOutOfReach(Runnable listener) {
    outOfReach = listener;
  }

  public void place(Placement onPage) {
    flush();
    placement = onPage;
    shapeIsStale = true;
  }

  public Placement placement() {
    return placement;
  }

  public void cutTo(Window wanted) {
    window =
        wanted == EVERYWHERE
            ? wanted
            : new Window(
                inReach(wanted.left()),
                inReach(wanted.bottom()),
                inReach(wanted.right()),
                inReach(wanted.top()));
  }

  private static double inReach(double coordinate) {
    return Math.max(-REACH, Math.min(coordinate, REACH));
  }

  public Window window() {
    return window;
  }

  /** The width is in the page's units; 0 leaves it to the view or the export. */
  public void ink(int nextColor, double nextWidth) {
    if (nextColor != color || whole(nextWidth) != width) {
      flush();
      color = nextColor;
      width = whole(nextWidth);
    }
  }

  public int width() {
    return width;
  }

  private Pen pen() {
    if (pen.rgb() != color || pen.width() != width) {
      pen = Pen.NORMAL.withRgb(color).withWidth(width);
    }
    return pen;
  }

  /** Whether further marks would be lost, so that none need be worked out. */
  public boolean isFull() {
    return pages.isFull();
  }

  public void line(double x1, double y1, double x2, double y2) {
    if (color == NO_INK) {
      return;
    }
    if (window.contains(x1, y1) && window.contains(x2, y2)) {
      gather(x1, y1, x2, y2);
    } else {
      checkReach(x1, y1);
      checkReach(x2, y2);
      Clipper.clip(window.withEdges(), x1, y1, x2, y2, gatherer);
    }
  }

  /** Lines through the points before {@code last}, given as x and y in turn. */
  public void polyline(double[] through, int last) {
    int at = 2;
    while (at < last && color != NO_INK) {
      line(through[at - 2], through[at - 1], through[at], through[at + 1]);
      at = window.contains(through[at], through[at + 1]) ? goOn(through, at + 2, last) : at + 2;
    }
  }

  /** Adds the points that need no cutting, while there is room. */
  private int goOn(double[] through, int from, int last) {
    Window seen = window;
    Placement onPage = placement;
    int stop = end == 0 ? from : Math.min(last, from + points.length - end);
    int slot = end;
    int at = from;
    for (; at < stop; at += 2) {
      double x = through[at];
      double y = through[at + 1];
      if (x < seen.left() || x > seen.right() || y < seen.bottom() || y > seen.top()) {
        break;
      }
      points[slot++] = rounded(onPage.x(x, y));
      points[slot++] = rounded(onPage.y(x, y));
    }
    end = slot;
    return at;
  }

  private void checkReach(double x, double y) {
    if (window == EVERYWHERE && !window.contains(x, y)) {
      outOfReach.run();
    }
  }

  private void gather(double x1, double y1, double x2, double y2) {
    int x = pageX(x1, y1);
    int y = pageY(x1, y1);
    if (end == 0 || end == points.length || points[end - 2] != x || points[end - 1] != y) {
      flush();
      points[end++] = x;
      points[end++] = y;
    }
    points[end++] = pageX(x2, y2);
    points[end++] = pageY(x2, y2);
  }

  private int pageX(double x, double y) {
    return whole(placement.x(x, y));
  }

  private int pageY(double x, double y) {
    return whole(placement.y(x, y));
  }

  /** Rounding in the clipper must not carry a mark from very far off out of reach. */
  private static int whole(double value) {
    return rounded(value < -FARTHEST ? -FARTHEST : value > FARTHEST ? FARTHEST : value);
  }

  /** Several times quicker than {@code Math.round} where Java's quick compiler runs alone. */
  private static int rounded(double value) {
    return (int) (value + (FARTHEST + 0.5)) - FARTHEST;
  }

  public void flush() {
    if (end > 0) {
      makeRoom(points, end, width / 2);
      pages.segments(pen(), points, end);
      end = 0;
    }
  }

  /** Fills an area by the even-odd rule. */
  public void fill(Outline area) {
    flush();
    if (color == NO_INK || isFull()) {
      return;
    }
    for (int at = 0; at < area.size(); at++) {
      checkReach(area.x(at), area.y(at));
    }
    Outline seen = window.cut(area);
    int[] corners = new int[4 * seen.size()];
    int count = 0;
    for (int start = 0; start < seen.size(); start = seen.ringEnd(start)) {
      count = addRing(seen, start, corners, count);
    }
    if (count > 0) {
      makeRoom(corners, count, 0);
      pages.polygon(pen(), corners, count);
    }
  }

  /** A page's ring ends where its first corner comes again, so one that goes on starts anew. */
  private int addRing(Outline area, int start, int[] corners, int from) {
    int firstX = pageX(area.x(start), area.y(start));
    int firstY = pageY(area.x(start), area.y(start));
    int ringEnd = area.ringEnd(start);
    int count = from;
    boolean open = false;
    for (int at = start + 1; at <= ringEnd; at++) {
      int x = at == ringEnd ? firstX : pageX(area.x(at), area.y(at));
      int y = at == ringEnd ? firstY : pageY(area.x(at), area.y(at));
      boolean away = x != firstX || y != firstY;
      if (away && !open) {
        corners[count++] = firstX;
        corners[count++] = firstY;
      }
      if (away || open) {
        corners[count++] = x;
        corners[count++] = y;
      }
      open = away;
    }
    return count;
  }

  /** Draws a character whose capitals would fill the unit square. */
  public void letter(int codePoint, Placement capital) {
    Placement font =
        capital
            .from(-1.0 / FONT_STEPS, 0)
            .shaped(1 / (FONT_STEPS * FONT_STEP), 1 / StrokeFont.ascent(TextSize.LARGE), 0);
    StrokeFont.draw(
        codePoint,
        0,
        0,
        TextSize.LARGE,
        (x1, y1, x2, y2) -> line(font.x(x1, y1), font.y(x1, y1), font.x(x2, y2), font.y(x2, y2)));
  }

  /** Keeps a {@link #letter} as text that can be searched for; false if it is not seen. */
  public boolean caption(int codePoint, Placement capital, boolean startsRun) {
    flush();
    if (color == NO_INK || !window.contains(capital.x(0.5, 0.5), capital.y(0.5, 0.5))) {
      return false;
    }
    adoptPage();
    Placement turned = placement.from(capital.originX(), capital.originY());
    double alongX = turned.x(capital.alongX(), capital.alongY()) - turned.originX();
    double alongY = turned.y(capital.alongX(), capital.alongY()) - turned.originY();
    double scale = Math.hypot(placement.alongX(), placement.alongY());
    pages.captionCell(
        whole(CELL * Math.hypot(alongX, alongY)),
        Math.max(1, whole(CELL * scale * Math.hypot(capital.upX(), capital.upY()))),
        Math.floorMod(whole(Math.toDegrees(Math.atan2(alongY, alongX))), (int) Curves.FULL_TURN));
    pages.caption(
        whole(turned.originX()), whole(turned.originY()), codePoint, TextSize.LARGE, startsRun);
    return true;
  }

  /** The bounds of the ink on its page, in the page's units. */
  public Window inked() {
    flush();
    return isOnItsPage() ? inked : new Window(0, 0, 0, 0);
  }

  public boolean isOnItsPage() {
    return pages.current() == page;
  }

  /** Makes the current page its own, even while it has nothing to draw. */
  public void adoptPage() {
    if (!isOnItsPage()) {
      pages.leaveShape();
      inked = new Window(0, 0, 0, 0);
      blank = true;
      pages.reshape(shapeForInk.apply(inked));
      page = pages.current();
    }
  }

  public void newPage() {
    flush();
    pages.newPage();
  }

  private void makeRoom(int[] corners, int count, int rim) {
    adoptPage();
    int left = corners[0];
    int right = left;
    int bottom = corners[1];
    int top = bottom;
    for (int at = 2; at < count; at += 2) {
      int x = corners[at];
      int y = corners[at + 1];
      left = x < left ? x : left;
      right = x > right ? x : right;
      bottom = y < bottom ? y : bottom;
      top = y > top ? y : top;
    }
    if (blank
        || shapeIsStale
        || !inked.contains(left - rim, bottom - rim)
        || !inked.contains(right + rim, top + rim)) {
      Window added = new Window(left - rim, bottom - rim, right + rim, top + rim);
      inked = blank ? added : inked.with(added);
      blank = false;
      shapeIsStale = false;
      pages.reshape(shapeForInk.apply(inked));
    }
  }
}
