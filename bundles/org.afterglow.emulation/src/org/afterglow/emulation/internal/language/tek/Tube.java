package org.afterglow.emulation.internal.language.tek;

import org.afterglow.emulation.internal.display.plot.Effects;
import org.afterglow.emulation.internal.display.plot.PageStore;
import org.afterglow.emulation.internal.display.plot.Pens;
import org.afterglow.emulation.internal.language.dec.CharacterSet;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.plot.Pen;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.StrokeFont;
import org.afterglow.emulation.plot.TextSize;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.codes.Ascii;

/** The 4014's beam: where it is, how it writes, and how text moves it. */
public final class Tube {
  private static final int ADDRESS_MASK = 0xFFF;
  private static final int HOME_Y = 3068;
  private static final int CENTRE = 2048;

  private final Chassis chassis;
  private final TekDialect dialect;
  private final PageStore pages;
  private Effects.Lettering cell = Effects.Lettering.of(TextSize.LARGE);
  private int lastColumn = ADDRESS_MASK;
  private int lowestLine;
  private boolean lifted = true;
  private Pen pen = Pen.NORMAL;
  private Pen widePen = defocused(pen);
  private Pen textPen = pen;
  private TextSize size = TextSize.LARGE;
  private boolean apl;
  private int x;
  private int y = HOME_Y;
  private int margin;
  private boolean inRun;
  private boolean pageFull;

  Tube(Chassis chassis, TekDialect dialect) {
    this.chassis = chassis;
    this.dialect = dialect;
    pages = chassis.plots();
  }

  public int x() {
    return x;
  }

  public int y() {
    return y;
  }

  public Pen pen() {
    return pen;
  }

  public void setPen(Pen newPen) {
    pen = newPen;
    widePen = defocused(newPen);
  }

  private static Pen defocused(Pen pen) {
    return Pens.with(pen, pen.style(), Pen.Beam.DEFOCUSED);
  }

  public TextSize size() {
    return size;
  }

  public void setSize(TextSize newSize) {
    size = newSize;
    cell = Effects.Lettering.of(newSize);
  }

  public Effects.Lettering cell() {
    return cell;
  }

  /** Letters in a cell that the 4014 lacks; the size only stands for it in searches. */
  public void setCell(Effects.Lettering newCell, TextSize nearest) {
    size = nearest;
    cell = newCell;
    lastColumn =
        (int) (PlotArea.SCREEN.width() / pages.effects().framing().gainX()) - newCell.width();
    pages.use(pages.effects().with(newCell));
  }

  /** Keeps a line and a page from holding more cells than this, where rounding leaves room. */
  public void limitCells(int columns, int rows) {
    lastColumn = Math.min(lastColumn, columns * cell.width() - 1);
    lowestLine = Math.max(0, topLine() - rows * cell.height() + 1);
  }

  public void home() {
    margin = 0;
    moveTo(0, topLine());
  }

  /** A raster's own lettering must fit under the top of the screen, whatever its size. */
  private int topLine() {
    if (pages.effects().lettering().isEmpty()) {
      return HOME_Y;
    }
    return (int) (PlotArea.SCREEN.top() / pages.effects().framing().gainY())
        - cell.height() * 3 / 5;
  }

  public void setApl(boolean on) {
    apl = on;
  }

  boolean isAtCentreMargin() {
    return margin == CENTRE;
  }

  void useCentreMargin() {
    margin = chassis.settings().get(TekSetup.TWO_MARGINS) ? CENTRE : 0;
  }

  boolean isPageFull() {
    return pageFull;
  }

  public void moveTo(int newX, int newY) {
    x = newX & ADDRESS_MASK;
    y = newY & ADDRESS_MASK;
    inRun = false;
    lifted = true;
  }

  public void drawTo(int newX, int newY) {
    if (!dialect.vector(x, y, newX, newY)) {
      if (lifted) {
        pages.lift(pen);
      }
      pages.segment(pen, x, y, newX, newY);
    }
    moveTo(newX, newY);
    lifted = false;
  }

  /** Draws to each of the points before {@code end}, which are given as x and y in turn. */
  void drawThrough(int[] points, int end) {
    int singly = dialect.watchesVectors() ? end : Math.min(2, end);
    for (int at = 0; at < singly; at += 2) {
      drawTo(points[at], points[at + 1]);
    }
    if (singly < end) {
      pages.segments(pen, points, end);
      x = points[end - 2];
      y = points[end - 1];
    }
  }

  /** One step of incremental plot. A step over the edge wraps round, and draws nothing. */
  void step(int dx, int dy, boolean penDown) {
    boolean wraps = ((x + dx | y + dy) & ~ADDRESS_MASK) != 0;
    if (penDown && !wraps) {
      drawTo(x + dx, y + dy);
    } else {
      moveTo(x + dx, y + dy);
    }
  }

  void plotAt(int newX, int newY, int percent, boolean defocused) {
    moveTo(newX, newY);
    boolean widen = defocused && pen.beam() == Pen.Beam.FOCUSED;
    pages.dot(widen ? widePen : pen, x, y, percent);
  }

  void print(int code) {
    int codePoint = apl && code < Ascii.DEL ? CharacterSet.APL.map(code) : code;
    boolean overstrikes = inRun && StrokeFont.isAccent(codePoint);
    textPen = pen;
    dialect.printing(codePoint);
    pages.character(textPen, overstrikes ? x - cell.width() : x, y, codePoint, size, !inRun);
    inRun = true;
    if (!overstrikes) {
      advance();
    }
  }

  /** For {@link TekDialect#printing}, where text has a pen of its own. */
  public void printNextWith(Pen other) {
    textPen = other;
  }

  /** Whether the beam came here without drawing. */
  boolean isLifted() {
    return lifted;
  }

  /** HT. */
  void space() {
    inRun = false;
    advance();
  }

  private void advance() {
    if (cell.degrees() != 0) {
      boolean running = inRun;
      moveInCells(1, 0);
      inRun = running;
      return;
    }
    x += cell.width();
    if (x > lastColumn) {
      carriageReturn();
      lineFeed();
    }
  }

  /** Turned text has no margins. */
  private void moveInCells(int along, int up) {
    moveTo(
        x + (int) cell.turnedX(along * cell.width(), up * cell.height()),
        y + (int) cell.turnedY(along * cell.width(), up * cell.height()));
  }

  /** Stops at the margin. */
  public void backspace() {
    if (cell.degrees() != 0) {
      moveInCells(-1, 0);
    } else {
      moveTo(Math.max(x - cell.width(), x >= margin ? margin : 0), y);
    }
  }

  public void carriageReturn() {
    moveTo(margin, y);
  }

  /** VT. Stops at the top line. */
  void lineUp() {
    if (cell.degrees() != 0) {
      moveInCells(0, 1);
    } else {
      moveTo(x, Math.max(y, Math.min(y + cell.height(), topLine())));
    }
  }

  /** From the last line, goes to the top one at the other margin. */
  public void lineFeed() {
    if (cell.degrees() != 0 || y - cell.height() >= lowestLine) {
      moveInCells(0, -1);
      return;
    }
    Settings settings = chassis.settings();
    int next = margin == 0 && settings.get(TekSetup.TWO_MARGINS) ? CENTRE : 0;
    moveTo(next == margin ? x : x % CENTRE + next, topLine());
    margin = next;
    if (next == 0 && settings.get(TekSetup.PAGE_FULL_BREAK)) {
      breakForFullPage();
    }
  }

  /** Without an operator to wait for, the next page starts at once. */
  private void breakForFullPage() {
    chassis.ringBell();
    if (chassis.line().host().isLive()) {
      pageFull = true;
      chassis.hold(true);
    } else {
      erase();
    }
  }

  void erase() {
    if (!dialect.erase()) {
      pages.newPage();
    }
    home();
    if (pageFull) {
      pageFull = false;
      chassis.hold(false);
    }
  }
}
