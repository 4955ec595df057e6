package org.afterglow.emulation.internal.language.hpgl;

import java.util.ArrayList;
import java.util.List;
import org.afterglow.emulation.internal.language.drafting.Easel;
import org.afterglow.emulation.internal.language.drafting.Placement;
import org.afterglow.support.codes.Ascii;

/** Draws labels, symbols and user characters at the pen, and moves it by cells. */
final class Labeller {
  /** A longer line is placed by its label origin in pieces. */
  static final int MAX_LINE = 1024;

  static final int LOWER_LEFT = 1;
  private static final int SET_OFF = 10;
  private static final int PEN_CONTROL = 99;

  /** A capital's size on the grid of UC. */
  private static final double GRID_WIDTH = 4;

  private static final double GRID_HEIGHT = 8;

  private final Easel easel;
  private final Carriage carriage;
  private final Carousel pens;
  private final LabelStyle style;

  /** The line so far, if its length decides where it starts. */
  private final List<Integer> line = new ArrayList<>();

  private int origin;
  private int symbol;
  private double marginX;
  private double marginY;
  private boolean runGoesOn;
  private boolean overstriking;

  Labeller(Easel easel, Carriage carriage, Carousel pens, LabelStyle style) {
    this.easel = easel;
    this.carriage = carriage;
    this.pens = pens;
    this.style = style;
  }

  void setDefaults() {
    origin = LOWER_LEFT;
    symbol = 0;
    line.clear();
  }

  /** LO: 1 to 9 are the label's corners and middles by columns; 11 to 19 keep a distance. */
  void setOrigin(int wanted) {
    origin = wanted > 0 && wanted < 2 * SET_OFF && wanted != SET_OFF ? wanted : LOWER_LEFT;
    markMargin();
  }

  int origin() {
    return origin;
  }

  /** A carriage return comes back to the pen's place. */
  void markMargin() {
    marginX = carriage.x();
    marginY = carriage.y();
    runGoesOn = false;
    overstriking = false;
  }

  private void followPen() {
    if (carriage.takeMoved()) {
      markMargin();
    }
  }

  /** A character of a label, or a control. */
  void put(int character) {
    followPen();
    if (origin == LOWER_LEFT) {
      act(character);
    } else if (character == Ascii.CR || character == Ascii.LF || line.size() == MAX_LINE) {
      endLine();
      act(character);
    } else {
      line.add(character);
    }
  }

  /** Draws what waits for its length. Only a line that starts at the pen leaves it at its end. */
  void endLine() {
    if (line.isEmpty()) {
      return;
    }
    int column = (origin % SET_OFF - 1) / 3;
    int row = (origin % SET_OFF - 1) % 3;
    double cells = line.stream().mapToDouble(this::advance).sum() - 1.0 / 3;
    double distance = origin > SET_OFF ? 0.5 : 0;
    Placement back = style.cells(0, 0).from(-cells * column / 2, 0);
    Placement shift =
        style
            .axes(back.originX(), back.originY())
            .from(
                (1 - column) * distance * style.width(),
                ((1 - row) * distance - row / 2.0) * style.height());
    double x = carriage.x();
    double y = carriage.y();
    carriage.place(x + shift.originX(), y + shift.originY());
    line.forEach(this::act);
    line.clear();
    if (column == 0) {
      carriage.place(carriage.x() - shift.originX(), carriage.y() - shift.originY());
    } else {
      carriage.place(x, y);
      runGoesOn = false;
    }
  }

  /** In cells. */
  private double advance(int character) {
    if (character < ' ') {
      return character == Ascii.BS ? -1 : character == Ascii.HT ? -0.5 : 0;
    }
    return Character.getType(character) == Character.NON_SPACING_MARK
        ? 0
        : style.font().cells(character);
  }

  private void act(int character) {
    switch (character) {
      case Ascii.CR -> returnCarriage();
      case Ascii.LF -> feed(0, -1);
      case Ascii.VT -> feed(0, 1);
      case Ascii.BS, Ascii.HT -> {
        step(advance(character), 0);
        overstriking = true;
      }
      default -> {
        if (character >= ' ') {
          draw(character);
        }
      }
    }
  }

  /** A character struck over another, like the slash of a zero, is no part of the text. */
  private void draw(int character) {
    boolean accent = advance(character) == 0;
    Placement cell = style.cells(carriage.x(), carriage.y()).from(accent ? -1 : 0, 0);
    Placement capital = style.capital(style.axes(cell.originX(), cell.originY()));
    letter(character, accent ? capital : capital.shaped(advance(character), 1, 0));
    if (!overstriking && !accent) {
      runGoesOn = easel.caption(character, capital, !runGoesOn);
    }
    overstriking = false;
    step(advance(character), 0);
  }

  /** A pen's width is for lines; it would blot small letters. */
  private void letter(int character, Placement capital) {
    pens.ink(1, 0);
    easel.letter(character, capital);
    pens.ink();
  }

  private void step(double cells, double lines) {
    Placement grid = style.cells(carriage.x(), carriage.y());
    carriage.place(grid.x(cells, lines), grid.y(cells, lines));
  }

  /** The margin goes up and down with the pen. */
  private void feed(double cells, double lines) {
    Placement margin = style.cells(marginX, marginY);
    marginX = margin.x(0, lines);
    marginY = margin.y(0, lines);
    step(cells, lines);
    runGoesOn = false;
  }

  private void returnCarriage() {
    carriage.place(marginX, marginY);
    runGoesOn = false;
  }

  /** CP: by cells and lines, or to the start of the next line. */
  void moveByCells(Numbers given) {
    followPen();
    if (given.count() == 0) {
      returnCarriage();
    }
    feed(given.get(0), given.get(1, given.count() == 0 ? -1 : 0));
  }

  /** UC: steps on a grid from the start of the cell; 99 lowers the pen, and -99 raises it. */
  void drawUserCharacter(Numbers given) {
    followPen();
    if (given.count() == 0) {
      returnCarriage();
      return;
    }
    Placement grid =
        style
            .capital(style.axes(carriage.x(), carriage.y()))
            .shaped(1 / GRID_WIDTH, 1 / GRID_HEIGHT, 0);
    boolean down = false;
    int at = 0;
    while (at < given.count()) {
      double first = given.get(at++);
      if (Math.abs(first) >= PEN_CONTROL) {
        down = first > 0;
      } else if (at < given.count()) {
        Placement next = grid.from(first, given.get(at++));
        if (down) {
          easel.line(grid.originX(), grid.originY(), next.originX(), next.originY());
        }
        grid = next;
      }
    }
    step(1, 0);
    runGoesOn = false;
  }

  /** SM: a printing character, or anything else for none. */
  void setSymbol(int code) {
    symbol = code > ' ' && code < Ascii.DEL && code != ';' ? style.font().character(code) : 0;
  }

  boolean marksPoints() {
    return symbol != 0;
  }

  /** Centres the symbol, if there is one, on the point just plotted. */
  void markPoint() {
    if (symbol != 0) {
      letter(symbol, style.capital(style.axes(carriage.x(), carriage.y())).from(-0.5, -0.5));
    }
  }
}
