package org.afterglow.emulation.internal.language.tekplus;

import java.util.Optional;
import org.afterglow.emulation.internal.display.plot.Inverter;
import org.afterglow.emulation.internal.display.plot.PageStore;
import org.afterglow.emulation.internal.display.plot.Pens;
import org.afterglow.emulation.internal.language.tek.TekDialect;
import org.afterglow.emulation.internal.language.tek.Tube;
import org.afterglow.emulation.plot.LineStyle;
import org.afterglow.emulation.plot.Pen;

/** The colour, width and writing mode that the additions to the 4014 share. */
final class Brush implements TekDialect {
  /** What a mark does to the dots under it, in the order of the VT640's data levels. */
  enum Level {
    DRAW,
    ERASE,
    INVERT
  }

  private final PageStore pages;
  private final Tube tube;
  private final Inverter inverter;
  private Level level = Level.DRAW;

  /** The pen to return to after erasing. */
  private Pen inked = Pen.NORMAL;

  private Optional<Integer> textColor = Optional.empty();

  Brush(PageStore pages, Tube tube) {
    this.pages = pages;
    this.tube = tube;
    inverter = new Inverter(pages);
  }

  /** Takes 0xRRGGBB, {@link Pen#NO_RGB} or {@link Pen#PAPER}. */
  void setColor(int rgb) {
    if (level == Level.ERASE) {
      inked = inked.withRgb(rgb);
    } else {
      tube.setPen(tube.pen().withRgb(rgb));
    }
  }

  /** Without one, text has the colour of lines. */
  void setTextColor(int rgb) {
    textColor = Optional.of(rgb);
  }

  void setWidth(int units) {
    inked = inked.withWidth(units);
    tube.setPen(tube.pen().withWidth(units));
  }

  void setStyle(LineStyle style) {
    tube.setPen(Pens.with(tube.pen(), style, Pen.Beam.FOCUSED));
  }

  void setLevel(Level next) {
    Pen pen = tube.pen();
    if (next == Level.ERASE && level != Level.ERASE) {
      inked = pen;
      tube.setPen(pen.withRgb(Pen.PAPER));
    } else if (next != Level.ERASE && level == Level.ERASE) {
      tube.setPen(Pens.with(inked, pen.style(), pen.beam()));
    }
    level = next;
  }

  /** Leaves the line style, which is the 4014's own. */
  void reset() {
    setLevel(Level.DRAW);
    textColor = Optional.empty();
    Pen pen = tube.pen();
    tube.setPen(
        Pens.of(
            pen.style(), pen.beam(), pen.rgb() == Pen.NO_RGB ? pen.color() : Pen.DEFAULT_COLOR));
  }

  Pen pen() {
    return tube.pen();
  }

  Pen textPen() {
    Pen thin = tube.pen().width() == 0 ? tube.pen() : tube.pen().withWidth(0);
    return level == Level.ERASE || textColor.isEmpty() ? thin : thin.withRgb(textColor.get());
  }

  void fill(Pen pen, int[] corners) {
    if (level == Level.INVERT) {
      inverter.polygon(pen, corners);
    } else {
      pages.polygon(
          Pens.with(pen, LineStyle.SOLID, Pen.Beam.FOCUSED).withWidth(0), corners, corners.length);
    }
  }

  @Override
  public boolean watchesVectors() {
    return level == Level.INVERT;
  }

  @Override
  public boolean vector(int x1, int y1, int x2, int y2) {
    if (level == Level.INVERT) {
      inverter.segment(tube.pen(), x1, y1, x2, y2);
    }
    return level == Level.INVERT;
  }

  @Override
  public void printing(int code) {
    boolean undoes =
        level == Level.INVERT && inverter.isShown(code, tube.x(), tube.y(), tube.size());
    tube.printNextWith(undoes ? textPen().withRgb(Pen.PAPER) : textPen());
  }

  @Override
  public boolean erase() {
    setLevel(Level.DRAW);
    return false;
  }
}
