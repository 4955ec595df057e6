package org.afterglow.emulation.internal.tek;

import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.plot.PageStore;
import org.afterglow.emulation.plot.Pen;
import org.afterglow.emulation.plot.TextSize;
import org.afterglow.emulation.setup.Settings;

/** The 4014's beam: where it is, how it writes, and how text moves it. */
final class Tube {
  private static final int ADDRESS_MASK = 0xFFF;
  private static final int HOME_Y = 3068;
  private static final int CENTRE = 2048;

  /** The APL set, from space to tilde (ISO-IR-68). */
  static final String APL =
      " ¨)<≤=>]∨∧≠÷,+./0123456789([;×:\\¯⍺⊥∩⌊∊_∇∆⍳∘'⎕|⊤○*?⍴⌈∼↓∪⍵⊃↑⊂←⊢→≥-⋄ABCDEFGHIJKLMNOPQRSTUVWXYZ{⊣}$";

  private final Chassis chassis;
  private final PageStore pages;
  private Pen pen = Pen.NORMAL;
  private TextSize size = TextSize.LARGE;
  private boolean apl;
  private int x;
  private int y = HOME_Y;
  private int margin;
  private boolean inRun;
  private boolean pageFull;

  Tube(Chassis chassis) {
    this.chassis = chassis;
    pages = chassis.plots();
  }

  int x() {
    return x;
  }

  int y() {
    return y;
  }

  Pen pen() {
    return pen;
  }

  void setPen(Pen newPen) {
    pen = newPen;
  }

  TextSize size() {
    return size;
  }

  void setSize(TextSize newSize) {
    size = newSize;
  }

  void setApl(boolean on) {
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

  void moveTo(int newX, int newY) {
    x = newX & ADDRESS_MASK;
    y = newY & ADDRESS_MASK;
    inRun = false;
  }

  void drawTo(int newX, int newY) {
    pages.segment(pen, x, y, newX, newY);
    moveTo(newX, newY);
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
    pages.dot(widen ? new Pen(pen.style(), Pen.Beam.DEFOCUSED, pen.color()) : pen, x, y, percent);
  }

  void print(int code) {
    pages.character(pen, x, y, apl ? APL.charAt(code - ' ') : code, size, !inRun);
    inRun = true;
    advance();
  }

  /** HT. */
  void space() {
    inRun = false;
    advance();
  }

  private void advance() {
    x += size.width();
    if (x > ADDRESS_MASK) {
      carriageReturn();
      lineFeed();
    }
  }

  /** Stops at the margin. */
  void backspace() {
    moveTo(Math.max(x - size.width(), x >= margin ? margin : 0), y);
  }

  void carriageReturn() {
    moveTo(margin, y);
  }

  /** VT. Stops at the top line. */
  void lineUp() {
    moveTo(x, Math.max(y, Math.min(y + size.height(), HOME_Y)));
  }

  /** From the last line, goes to the top one at the other margin. */
  void lineFeed() {
    if (y >= size.height()) {
      moveTo(x, y - size.height());
      return;
    }
    Settings settings = chassis.settings();
    int next = margin == 0 && settings.get(TekSetup.TWO_MARGINS) ? CENTRE : 0;
    moveTo(next == margin ? x : x % CENTRE + next, HOME_Y);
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
    pages.newPage();
    margin = 0;
    moveTo(0, HOME_Y);
    if (pageFull) {
      pageFull = false;
      chassis.hold(false);
    }
  }
}
