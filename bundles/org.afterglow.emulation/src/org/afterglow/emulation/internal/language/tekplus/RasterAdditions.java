package org.afterglow.emulation.internal.language.tekplus;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.afterglow.emulation.internal.command.Command;
import org.afterglow.emulation.internal.command.Operations;
import org.afterglow.emulation.internal.command.Vocabulary;
import org.afterglow.emulation.internal.display.plot.PageStore;
import org.afterglow.emulation.internal.display.plot.Shapes;
import org.afterglow.emulation.internal.language.tek.KermitColors;
import org.afterglow.emulation.internal.language.tek.Sequences;
import org.afterglow.emulation.internal.language.tek.TekDialect;
import org.afterglow.emulation.internal.language.tek.TekMode;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.plot.Polygons;
import org.afterglow.support.codes.Ascii;

/**
 * Erasing, rectangles and the crosshair as the raster terminals of the 1980s have them: the
 * Retro-Graphics VT640, the GraphOn, the Visual 603 and MS-Kermit.
 */
final class RasterAdditions implements TekDialect {
  private static final String VT640 = "Retro-Graphics VT640";
  private static final String GRAPHON = "GraphOn";
  private static final String KERMIT = "MS-Kermit and Visual 603";
  private static final int DLE = 0x10;
  private static final int SOH = 1;
  private static final int STX = 2;

  /** Tek units in one of these terminals' dots. */
  private static final int DOT = 4;

  private static final int FARTHEST_DOT = 1023;

  private final Vocabulary vocabulary;
  private final Operations<Consumer<int[]>> sequences;
  private final Operations<Runnable> escapes;
  private final Command endRectangles;
  private final PageStore pages;
  private final TekMode tek;
  private final Brush brush;
  private boolean drawsRectangles;
  private boolean paperIsLight;

  RasterAdditions(Chassis chassis, TekMode tek, Brush brush) {
    this.tek = tek;
    this.brush = brush;
    pages = chassis.plots();
    vocabulary = chassis.trace().vocabulary("Tek raster additions", TekMode.PRACTICE);
    sequences = new Operations<>(vocabulary);
    escapes = new Operations<>(vocabulary);
    sequences.add(
        Command.escape("/d")
            .written("ESC / level d")
            .named("Set the data level")
            .in(VT640)
            .choosing("level", "0 draw", "1 erase", "2 invert"),
        this::setLevel);
    sequences.add(
        Command.escape("/f").named("Put the crosshair at the beam").in(VT640),
        any -> placeCrosshair());
    sequences.add(
        Command.escape("\"g")
            .written("ESC \" device g")
            .named("Read a point")
            .in(VT640)
            .choosing("device", "4 crosshair", "5 light pen"),
        this::readPoint);
    sequences.add(rectangle("x", "Draw a rectangle"), this::outlineRectangle);
    sequences.add(rectangle("y", "Fill a rectangle"), this::fillRectangle);
    sequences.add(rectangle("z", "Fill and draw a rectangle"), this::fillRectangle);
    escapes.add(escape(DLE, "Erase"), () -> brush.setLevel(Brush.Level.ERASE));
    escapes.add(escape(SOH, "Draw"), () -> brush.setLevel(Brush.Level.DRAW));
    escapes.add(escape(STX, "Vectors are diagonals of filled rectangles"), this::startRectangles);
    endRectangles = vocabulary.declare(escape(Ascii.ETX, "Vectors are lines again"));
  }

  private static Command rectangle(String letter, String name) {
    return Command.escape("/" + letter)
        .written("ESC / x;y;width;height " + letter)
        .named(name)
        .in(KERMIT)
        .taking("x", "y", "width", "height", "pattern");
  }

  private static Command escape(int code, String name) {
    return Command.escape(Character.toString(code)).named(name).in(GRAPHON);
  }

  void forgetPen() {
    drawsRectangles = false;
    paperIsLight = false;
  }

  @Override
  public boolean escape(int code) {
    if (code == Ascii.ETX && drawsRectangles) {
      vocabulary.found(endRectangles);
      drawsRectangles = false;
      return true;
    }
    boolean known = code == DLE || code == SOH || code == STX;
    if (known) {
      escapes.find(Character.toString(code)).orElseThrow().run();
    }
    return known;
  }

  @Override
  public boolean sequence(String characters) {
    int[] numbers = Sequences.numbers(characters);
    if (KermitColors.isRendition(characters)) {
      return erasesWithBlack(numbers);
    }
    Optional<Operations.Row<Consumer<int[]>>> row = sequences.row(Sequences.code(characters));
    row.ifPresent(
        known -> {
          vocabulary.foundWith(known.command(), characters.length() > 2 ? numbers : new int[0]);
          known.operation().accept(Arrays.copyOf(numbers, 4));
        });
    return row.isPresent();
  }

  /** Black is Kermit's background, and so erases, unless the host has asked for another. */
  private boolean erasesWithBlack(int[] numbers) {
    boolean black = false;
    boolean bright = false;
    for (int at = 0; at < numbers.length && numbers[at] != 38 && numbers[at] != 48; at++) {
      int number = numbers[at];
      paperIsLight = number > 40 && number <= 47 || paperIsLight && number != 40;
      black = number == 30 || black && number != 0 && number / 10 != 3;
      bright = number == 1 || bright && number != 0;
    }
    boolean erases = black && !bright && !paperIsLight;
    brush.setLevel(erases ? Brush.Level.ERASE : Brush.Level.DRAW);
    if (erases) {
      vocabulary.found(escapes.row(Character.toString(DLE)).orElseThrow().command());
    }
    return erases;
  }

  private void setLevel(int[] numbers) {
    brush.setLevel(
        numbers[0] < Brush.Level.values().length
            ? Brush.Level.values()[numbers[0]]
            : Brush.Level.DRAW);
  }

  private void placeCrosshair() {
    tek.moveCrosshair(tek.tube().x(), tek.tube().y());
  }

  private void readPoint(int[] numbers) {
    if (numbers[0] == 4 || numbers[0] == 5) {
      tek.crosshair().startForKeys(any -> "\r");
    }
  }

  private static int[] corners(int[] numbers) {
    int left = DOT * Math.min(numbers[0], FARTHEST_DOT);
    int bottom = DOT * Math.min(numbers[1], FARTHEST_DOT);
    return Shapes.rectangle(left, bottom, farSide(left, numbers[2]), farSide(bottom, numbers[3]));
  }

  private static int farSide(int start, int dots) {
    return Math.min(start + DOT * Math.max(1, dots), DOT * (FARTHEST_DOT + 1) - 1);
  }

  private void fillRectangle(int[] numbers) {
    brush.fill(brush.pen(), corners(numbers));
  }

  private void outlineRectangle(int[] numbers) {
    int[] corners = corners(numbers);
    tek.tube().moveTo(tek.tube().x(), tek.tube().y()); // Text that follows is another label.
    Polygons.edges(
        corners,
        corners.length,
        (x1, y1, x2, y2) -> pages.segment(brush.pen(), (int) x1, (int) y1, (int) x2, (int) y2));
  }

  private void startRectangles() {
    drawsRectangles = true;
  }

  @Override
  public boolean watchesVectors() {
    return drawsRectangles;
  }

  /** The dots at both ends belong to the rectangle. */
  @Override
  public boolean vector(int x1, int y1, int x2, int y2) {
    if (drawsRectangles) {
      brush.fill(
          brush.pen(),
          Shapes.rectangle(
              Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2) + DOT, Math.max(y1, y2) + DOT));
    }
    return drawsRectangles;
  }

  @Override
  public boolean erase() {
    drawsRectangles = false;
    return false;
  }
}
