package org.afterglow.emulation.internal.language.regis;

import org.afterglow.emulation.internal.language.drafting.Easel;
import org.afterglow.emulation.internal.language.drafting.Outline;
import org.afterglow.emulation.internal.language.drafting.Placement;
import org.afterglow.support.codes.Ascii;

/** T: text. A character hangs from the cursor by its upper left corner, and turns about it. */
final class TextCommand implements Arguments {
  private static final int LARGEST = 16;
  private static final int DOTS_ACROSS = 8;
  private static final int HEIGHT_STEP = 10;
  private static final int ANGLE_STEP = 45;
  private static final int FIRST_UPPER = 0xA0;

  /** Where a capital lies in the unit cell. */
  private static final double BASELINE = 0.75;

  private static final double CAPITAL_HEIGHT = 0.6;
  private static final double CAPITAL_WIDTH = 0.8;

  /** The text controls, in pixels and degrees. */
  private static final class Controls {
    private double cellWidth = 9;
    private double cellHeight = 20;
    private double unitWidth = 8;
    private double unitHeight = 20;
    private double spacingX = 9;
    private double spacingY;
    private double angle;
    private double italic;
    private int set;

    Controls copy() {
      Controls copy = new Controls();
      copy.cellWidth = cellWidth;
      copy.cellHeight = cellHeight;
      copy.unitWidth = unitWidth;
      copy.unitHeight = unitHeight;
      copy.spacingX = spacingX;
      copy.spacingY = spacingY;
      copy.angle = angle;
      copy.italic = italic;
      copy.set = set;
      return copy;
    }
  }

  private final Cursor cursor;
  private final Brush brush;
  private final Addressing addressing;
  private final Alphabets alphabets;
  private Controls now = new Controls();
  private Controls saved = new Controls();
  private double marginX;
  private double marginY;
  private boolean runGoesOn;

  TextCommand(Cursor cursor, Brush brush, Addressing addressing, Alphabets alphabets) {
    this.cursor = cursor;
    this.brush = brush;
    this.addressing = addressing;
    this.alphabets = alphabets;
  }

  /** (S): a standard size, which also spaces along the present direction; or the display cell. */
  void setSize(Option option) {
    if (!option.numerals().isEmpty()) {
      int size = option.within(1, 0, LARGEST);
      now.unitWidth = DOTS_ACROSS * Math.max(1, size);
      now.unitHeight = size < 2 ? HEIGHT_STEP * (size + 1) : 15 * size;
      now.cellWidth = now.unitWidth + Math.max(1, size);
      now.cellHeight = now.unitHeight;
      now.spacingX = axes().alongX() * now.cellWidth;
      now.spacingY = axes().alongY() * now.cellWidth;
    }
    for (Position size : option.positions()) {
      now.cellWidth = pixels(size.x(), now.cellWidth);
      now.cellHeight = pixels(size.y(), now.cellHeight);
    }
  }

  /** (U). */
  void setUnitCell(Option option) {
    for (Position size : option.positions()) {
      now.unitWidth = pixels(size.x(), now.unitWidth);
      now.unitHeight = pixels(size.y(), now.unitHeight);
    }
  }

  private double pixels(double size, double absent) {
    return size == 0 ? absent : Math.abs(size) * addressing.scale();
  }

  /** (M): the unit cell, in multiples of the stored character. */
  void setMultipliers(Option option) {
    for (Position factors : option.positions()) {
      now.unitWidth =
          factors.x() > 0 ? DOTS_ACROSS * Math.min(factors.x(), LARGEST) : now.unitWidth;
      now.unitHeight = factors.y() > 0 ? HEIGHT_STEP * factors.y() : now.unitHeight;
    }
  }

  /** (H). */
  void setHeight(Option option) {
    now.unitHeight = HEIGHT_STEP * option.within(2, 1, 256);
    now.cellHeight = now.unitHeight;
  }

  /** (D): it turns the characters, and the string too if a standard size follows. */
  void setDirection(Option option) {
    now.angle = Math.round(option.number(0) / ANGLE_STEP) * ANGLE_STEP;
  }

  /** (I): a negative angle leans to the right. */
  void setItalic(Option option) {
    double wanted = option.number(0);
    now.italic = Math.signum(wanted) * (Math.abs(wanted) > 30 ? ANGLE_STEP : 22);
  }

  /** (A). */
  void selectSet(Option option) {
    now.set = option.within(now.set, 0, Alphabets.LAST);
  }

  /** (B). */
  void save() {
    saved = now.copy();
  }

  /** (E). */
  void restore() {
    now = saved.copy();
  }

  @Override
  public void begin() {
    marginX = cursor.x();
    marginY = cursor.y();
    runGoesOn = false;
  }

  /** The step from one character to the next. */
  @Override
  public void position(Position spacing) {
    now.spacingX = addressing.dx(spacing.x());
    now.spacingY = addressing.dy(spacing.y());
  }

  /** Half a cell, for a subscript, a superscript or an overstrike. */
  @Override
  public void direction(int digit) {
    moveBy(Cursor.east(digit) * now.cellWidth / 2, Cursor.south(digit) * now.cellHeight / 2);
  }

  private void moveBy(double along, double down) {
    Placement axes = axes();
    cursor.moveTo(axes.x(along, down), axes.y(along, down));
  }

  /** Pixels along the baseline and down from it, from the cursor. */
  private Placement axes() {
    double cos = Math.cos(Math.toRadians(now.angle));
    double sin = Math.sin(Math.toRadians(now.angle));
    return new Placement(cursor.x(), cursor.y(), cos, -sin, sin, cos);
  }

  @Override
  public void character(int code, boolean first) {
    runGoesOn &= code >= ' ';
    switch (code) {
      case Ascii.CR -> cursor.moveTo(marginX, marginY);
      case Ascii.LF -> {
        moveBy(0, now.cellHeight);
        marginX += axes().upX() * now.cellHeight;
        marginY += axes().upY() * now.cellHeight;
      }
      case Ascii.BS -> space(-1);
      case Ascii.HT -> space(1);
      default -> {
        if (code >= ' ' && code < Ascii.DEL || code >= FIRST_UPPER) {
          write(code);
          space(1);
        }
      }
    }
  }

  private void space(int count) {
    cursor.moveTo(cursor.x() + count * now.spacingX, cursor.y() + count * now.spacingY);
  }

  /** Negative writing lights the cell, and leaves the character dark. */
  private void write(int code) {
    Writing writing = cursor.writing();
    Placement axes = axes().shaped(1, 1, Math.tan(Math.toRadians(now.italic)));
    long figure = (Math.round(cursor.x()) * 4096 + Math.round(cursor.y())) * 256 + code;
    boolean inverse = writing.isNegative() && writing.style() != Writing.Style.ERASE;
    dip(inverse, figure);
    if (inverse || writing.style() == Writing.Style.REPLACE) {
      box(axes, 0, 0, now.cellWidth, now.cellHeight);
    }
    dip(!inverse, figure);
    Easel easel = brush.easel();
    if (now.set == 0) {
      Placement capital =
          axes.from(0, BASELINE * now.unitHeight)
              .shaped(CAPITAL_WIDTH * now.unitWidth, -CAPITAL_HEIGHT * now.unitHeight, 0);
      easel.letter(code, capital);
      runGoesOn = easel.caption(code, capital, !runGoesOn);
    } else {
      dots(
          axes.shaped(now.unitWidth / DOTS_ACROSS, now.unitHeight / Alphabets.ROWS, 0),
          alphabets.cell(now.set, code));
    }
  }

  private void dip(boolean foreground, long figure) {
    if (foreground) {
      brush.dipForeground(cursor.writing(), figure);
    } else {
      brush.dipBackground(cursor.writing());
    }
  }

  private void dots(Placement grid, byte[] rows) {
    for (int row = 0; row < rows.length; row++) {
      int bits = rows[row] << Integer.SIZE - DOTS_ACROSS;
      while (bits != 0) {
        int from = Integer.numberOfLeadingZeros(bits);
        int to = from + Integer.numberOfLeadingZeros(~(bits << from));
        box(grid, from, row, to, row + 1);
        bits &= -1 >>> to;
      }
    }
  }

  /** The cursor lies in the middle of the cell's first pixel. */
  private void box(Placement grid, double left, double top, double right, double bottom) {
    Outline corners = Outline.rectangle(left, top, right, bottom);
    Outline placed = new Outline();
    for (int at = 0; at < 4; at++) {
      placed.lineTo(
          grid.x(corners.x(at), corners.y(at)) - 0.5, grid.y(corners.x(at), corners.y(at)) - 0.5);
    }
    brush.easel().fill(placed);
  }
}
