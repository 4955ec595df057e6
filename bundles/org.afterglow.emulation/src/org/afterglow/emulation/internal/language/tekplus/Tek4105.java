package org.afterglow.emulation.internal.language.tekplus;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.afterglow.emulation.internal.command.Command;
import org.afterglow.emulation.internal.command.Operations;
import org.afterglow.emulation.internal.display.plot.Effects;
import org.afterglow.emulation.internal.display.plot.PageStore;
import org.afterglow.emulation.internal.display.plot.Shapes;
import org.afterglow.emulation.internal.language.tek.Command4100;
import org.afterglow.emulation.internal.language.tek.TekDialect;
import org.afterglow.emulation.internal.language.tek.Tube;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.plot.LineStyle;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.Polygons;
import org.afterglow.emulation.plot.StrokeFont;
import org.afterglow.emulation.plot.TextSize;

/** The commands of the Tektronix 4105 that draw. The others are skipped. */
final class Tek4105 implements TekDialect {
  private static final List<LineStyle> STYLES =
      List.of(
          LineStyle.SOLID,
          LineStyle.DOTTED,
          LineStyle.DOT_DASH,
          LineStyle.SHORT_DASH,
          LineStyle.LONG_DASH,
          LineStyle.DOT_DASH,
          LineStyle.SHORT_DASH,
          LineStyle.LONG_DASH);

  /** The patterns and dithers of panels are all drawn in this. */
  private static final int PATTERN_GREY = 0x808080;

  private static final int LETTER_WIDTH = 39;
  private static final int LETTER_HEIGHT = 59;
  private static final int LETTER_GAP = 12;
  private static final int LARGEST_LETTER = 4095;
  private static final TextSize SEARCH_SIZE = TextSize.MEDIUM;

  private final Operations<Consumer<Command4100>> operations;
  private final PageStore pages;
  private final Tube tube;
  private final Brush brush;
  private final ColorMap colors = new ColorMap();
  private final Corners panel = new Corners();
  private boolean inPanel;
  private boolean outlinesPanel;
  private OptionalInt lineIndex = OptionalInt.empty();
  private int pattern = -1;
  private int marker;
  private int cellWidth = LETTER_WIDTH + LETTER_GAP;
  private int letterHeight = LETTER_HEIGHT;
  private int degrees;

  Tek4105(Chassis chassis, Tube tube, Brush brush) {
    this.tube = tube;
    this.brush = brush;
    pages = chassis.plots();
    operations =
        new Operations<>(
            chassis.trace().vocabulary("Tek 4105", "Tektronix 4105 Programmers Reference"));
    add(command("LF", "Move").taking("x", "y").asVector(), this::move);
    add(command("LG", "Draw").taking("x", "y").asVector(), this::draw);
    add(command("LH", "Draw marker").taking("x", "y").asVector(), this::drawMarker);
    add(command("LT", "Graphic text").written("ESC L T text"), this::letter);
    add(command("LP", "Begin panel boundary").taking("x", "y", "outlined"), this::beginPanel);
    add(command("LE", "End panel"), any -> endPanel());
    add(command("RR", "Rectangle fill").taking("x", "y", "x", "y", "index"), this::fillRectangle);
    add(command("ML", "Set line index").taking("index"), this::setLineIndex);
    add(command("MT", "Set text index").taking("index"), this::setTextIndex);
    add(command("MV", "Set line style").taking("style"), this::setLineStyle);
    add(command("MM", "Set marker type").taking("type"), this::setMarker);
    add(command("MP", "Select fill pattern").taking("pattern"), this::setPattern);
    add(
        command("MC", "Set graphtext size").taking("width", "height", "spacing"),
        this::setTextSize);
    add(command("MR", "Set graphtext rotation").taking("mantissa", "exponent"), this::setRotation);
    add(command("TM", "Set color mode").taking("coordinates"), this::setColorMode);
    add(
        command("TG", "Set surface color map")
            .taking("surface", "index", "first", "second", "third"),
        this::defineColors);
  }

  private static Command command(String letters, String name) {
    return Command.escape(letters).named(name).in(name);
  }

  private void add(Command command, Consumer<Command4100> operation) {
    operations.add(command, operation);
  }

  /** The host has chosen the 4105's own code, so it likely keeps to the 4105's manual. */
  void selected() {
    colors.presume(ColorMap.Scale.HLS);
  }

  void forgetPen() {
    lineIndex = OptionalInt.empty();
  }

  @Override
  public boolean command4100(Command4100 command) {
    Optional<Operations.Row<Consumer<Command4100>>> row = operations.row(command.letters());
    row.ifPresent(
        known -> {
          if (operations.vocabulary().trace().isOn()) {
            operations.vocabulary().foundWith(known.command(), command.numbers());
          }
          known.operation().accept(command);
        });
    return row.isPresent();
  }

  private static boolean hasPoint(Command4100 command) {
    return command.count() >= 2;
  }

  private void move(Command4100 command) {
    if (hasPoint(command)) {
      tube.moveTo(command.number(0), command.number(1));
      if (inPanel) {
        panel.add(tube.x(), tube.y());
      }
    }
  }

  private void draw(Command4100 command) {
    if (hasPoint(command)) {
      tube.drawTo(command.number(0), command.number(1));
    }
  }

  private void drawMarker(Command4100 command) {
    move(command);
    if (hasPoint(command)) {
      MarkerShapes.draw(pages, brush.pen(), marker, tube.x(), tube.y());
    }
  }

  private void letter(Command4100 command) {
    operations.vocabulary().trace().argument("text", command.text());
    int cellHeight = (int) (letterHeight * SEARCH_SIZE.height() / StrokeFont.ascent(SEARCH_SIZE));
    Effects.Lettering cell = new Effects.Lettering(cellWidth, cellHeight, degrees, false);
    Effects usual = pages.effects();
    pages.use(usual.with(cell));
    int startX = tube.x();
    int startY = tube.y();
    int along = 0;
    for (int codePoint : command.text().codePoints().toArray()) {
      along -= along > 0 && StrokeFont.isAccent(codePoint) ? cellWidth : 0;
      if (along > 2 * PlotArea.SCREEN.width()) {
        break; // The rest lies off the page, whatever its direction.
      }
      int x = startX + (int) Math.round(cell.turnedX(along, 0));
      int y = startY + (int) Math.round(cell.turnedY(along, 0));
      boolean startsRun = along == 0 && !StrokeFont.isAccent(codePoint);
      pages.character(brush.textPen(), x, y, codePoint, SEARCH_SIZE, startsRun);
      along += cellWidth;
    }
    pages.use(usual);
    tube.moveTo(startX + (int) cell.turnedX(along, 0), startY + (int) cell.turnedY(along, 0));
  }

  /** Inside a panel, this starts a further boundary, such as a hole. */
  private void beginPanel(Command4100 command) {
    panel.closeRing();
    inPanel = true;
    outlinesPanel = command.number(2) != 0;
    move(command);
  }

  @Override
  public boolean watchesVectors() {
    return inPanel;
  }

  @Override
  public boolean vector(int x1, int y1, int x2, int y2) {
    if (inPanel) {
      panel.add(x1, y1);
      panel.add(x2, y2);
    }
    return inPanel;
  }

  private void endPanel() {
    int[] corners = panel.take();
    inPanel = false;
    brush.fill(brush.pen().withRgb(pattern > 0 ? PATTERN_GREY : colors.color(-pattern)), corners);
    if (outlinesPanel) {
      Polygons.edges(
          corners,
          corners.length,
          (x1, y1, x2, y2) -> pages.segment(brush.pen(), (int) x1, (int) y1, (int) x2, (int) y2));
    }
  }

  private void fillRectangle(Command4100 command) {
    if (command.count() >= 4) {
      brush.fill(
          brush.pen().withRgb(colors.color(command.number(4))),
          Shapes.rectangle(
              command.number(0), command.number(1), command.number(2), command.number(3)));
    }
  }

  @Override
  public boolean erase() {
    inPanel = false;
    panel.take();
    return false;
  }

  private void setLineIndex(Command4100 command) {
    lineIndex = OptionalInt.of(command.number(0));
    brush.setColor(colors.color(command.number(0)));
  }

  private void setTextIndex(Command4100 command) {
    brush.setTextColor(colors.color(command.number(0)));
  }

  private void setLineStyle(Command4100 command) {
    brush.setStyle(STYLES.get(Math.floorMod(command.number(0), STYLES.size())));
  }

  private void setMarker(Command4100 command) {
    marker = command.number(0);
  }

  private void setPattern(Command4100 command) {
    pattern = command.number(0);
  }

  private void setTextSize(Command4100 command) {
    int width = command.number(0) > 0 ? command.number(0) : LETTER_WIDTH;
    int gap =
        command.count() > 2 ? Math.max(0, command.number(2)) : width * LETTER_GAP / LETTER_WIDTH;
    cellWidth = Math.min(width + gap, LARGEST_LETTER);
    letterHeight =
        Math.min(command.number(1) > 0 ? command.number(1) : LETTER_HEIGHT, LARGEST_LETTER);
  }

  /** A real number is a mantissa and a power of two. */
  private void setRotation(Command4100 command) {
    degrees =
        Math.floorMod(Math.round(Math.scalb((double) command.number(0), command.number(1))), 360);
  }

  private void setColorMode(Command4100 command) {
    int mode = command.number(0);
    if (mode >= 1 && mode <= 3) {
      colors.setScale(ColorMap.Scale.values()[mode - 1]);
    }
  }

  /** What is already drawn keeps its colour. */
  private void defineColors(Command4100 command) {
    for (int at = 1; at + 3 < command.count(); at += 4) {
      int index = command.number(at);
      colors.define(index, command.number(at + 1), command.number(at + 2), command.number(at + 3));
      if (lineIndex.equals(OptionalInt.of(index))) {
        brush.setColor(colors.color(index));
      }
    }
  }
}
