package org.afterglow.emulation.internal.language.hpgl;

import java.util.Optional;
import org.afterglow.emulation.internal.language.drafting.Placement;

/** The size, slant, direction, spacing and fonts of labels. */
final class LabelStyle {
  private static final double UNITS_A_CENTIMETRE = 10 * Sheet.UNITS_A_MILLIMETRE;
  private static final double USUAL_WIDTH_PERCENT = 0.75;
  private static final double USUAL_HEIGHT_PERCENT = 1.5;
  private static final double CELL_WIDTHS = 1.5;

  private enum Sizing {
    BY_FONT,
    ABSOLUTE,
    RELATIVE
  }

  /** A relative one is in parts of the distance between P1 and P2. */
  record Direction(double run, double rise, boolean relative) {
    static final Direction LEVEL = new Direction(1, 0, false);
  }

  private final Scaling scaling;
  private final Sheet sheet;
  private final Status status;
  private final Font[] fonts = {new Font(), new Font()};
  private int selected;
  private Sizing sizing = Sizing.BY_FONT;
  private double width;
  private double height;
  private double slant;
  private Direction direction = Direction.LEVEL;
  private double extraSpace;
  private double extraLine;
  private int path;
  private boolean feedsBackwards;

  LabelStyle(Scaling scaling, Sheet sheet, Status status) {
    this.scaling = scaling;
    this.sheet = sheet;
    this.status = status;
  }

  void setDefaults() {
    fonts[0] = new Font();
    fonts[1] = new Font();
    selected = 0;
    sizing = Sizing.BY_FONT;
    slant = 0;
    direction = Direction.LEVEL;
    extraSpace = 0;
    extraLine = 0;
    path = 0;
    feedsBackwards = false;
  }

  Font font() {
    return fonts[selected];
  }

  Font font(boolean alternate) {
    return fonts[alternate ? 1 : 0];
  }

  /** SS and SA, or SI and SO in a label. */
  void selectFont(boolean alternate) {
    selected = alternate ? 1 : 0;
  }

  /** CS and CA. */
  void designate(Numbers given, boolean alternate) {
    Optional<CharacterSet> set = CharacterSet.numbered(given.whole(0, 0));
    set.ifPresentOrElse(font(alternate)::use, () -> status.fail(Status.UNKNOWN_CHARACTER_SET));
  }

  /** SI: in centimetres. Without a size, the font's, or the usual one for the paper. */
  void setAbsoluteSize(Numbers given) {
    boolean large = sheet.paper() == sheet.paper().sized(true);
    if (given.count() == 0 || status.hasEnough(given, 2)) {
      sizing = given.count() == 0 && font().isDefined() ? Sizing.BY_FONT : Sizing.ABSOLUTE;
      width = given.get(0, large ? 0.285 : 0.187) * UNITS_A_CENTIMETRE;
      height = given.get(1, large ? 0.375 : 0.269) * UNITS_A_CENTIMETRE;
    }
  }

  /** SR: in percent of the distance between P1 and P2, which it follows. */
  void setRelativeSize(Numbers given) {
    if (given.count() == 0 || status.hasEnough(given, 2)) {
      sizing = Sizing.RELATIVE;
      width = given.get(0, USUAL_WIDTH_PERCENT);
      height = given.get(1, USUAL_HEIGHT_PERCENT);
    }
  }

  /** SL: a tangent. */
  void setSlant(Numbers given) {
    slant = given.get(0);
  }

  /** DI and DR. */
  void setDirection(Numbers given, boolean relative) {
    if (status.isInRange(given.get(0, 1) != 0 || given.get(1) != 0)) {
      turn(new Direction(given.get(0, 1), given.get(1), relative));
    }
  }

  Direction direction() {
    return direction;
  }

  void turn(Direction next) {
    direction = next;
  }

  /** ES: in cells. */
  void setExtraSpace(Numbers given) {
    extraSpace = given.get(0);
    extraLine = given.get(1);
  }

  /** DV: characters follow each other to the right, down, left or up. */
  void setPath(Numbers given) {
    path = (int) given.within(0, 0, 0, 3);
    feedsBackwards = given.whole(1, 0) == 1;
  }

  /** Of a capital, in plotter units. A negative size mirrors. */
  double width() {
    return switch (sizing) {
      case ABSOLUTE -> width;
      case RELATIVE -> scaling.ofWidth(width);
      case BY_FONT -> font().isDefined() ? font().width() : scaling.ofWidth(USUAL_WIDTH_PERCENT);
    };
  }

  double height() {
    return switch (sizing) {
      case ABSOLUTE -> height;
      case RELATIVE -> scaling.ofHeight(height);
      case BY_FONT -> font().isDefined() ? font().height() : scaling.ofHeight(USUAL_HEIGHT_PERCENT);
    };
  }

  /** The width that a character is drawn with, which keeps two thirds of its cell. */
  double drawnWidth() {
    return width() * font().advance() / CELL_WIDTHS;
  }

  /** Plotter units along the baseline and up from it, from a point. */
  Placement axes(double x, double y) {
    double dx = direction.relative() ? scaling.ofWidth(direction.run()) : direction.run();
    double dy = direction.relative() ? scaling.ofHeight(direction.rise()) : direction.rise();
    double length = Math.hypot(dx, dy);
    return new Placement(x, y, dx / length, dy / length, -dy / length, dx / length);
  }

  /** Maps the unit square to a capital that starts at the origin of the axes. */
  Placement capital(Placement axes) {
    return axes.shaped(drawnWidth(), height(), slant + font().slant());
  }

  /** Characters along the text's path, and lines against the line feed, from a point. */
  Placement cells(double x, double y) {
    boolean upright = path % 2 == 0;
    double wide = width() * font().advance() * (1 + (upright ? extraSpace : extraLine));
    double tall = 2 * height() * (1 + (upright ? extraLine : extraSpace));
    Placement grid = axes(x, y).shaped(wide, tall, 0);
    int on = path == 0 || path == 3 ? 1 : -1;
    int back = (path < 2 ? 1 : -1) * (feedsBackwards ? -1 : 1);
    return upright
        ? grid.shaped(on, back, 0)
        : new Placement(x, y, grid.upX(), grid.upY(), grid.alongX(), grid.alongY())
            .shaped(on, back, 0);
  }
}
