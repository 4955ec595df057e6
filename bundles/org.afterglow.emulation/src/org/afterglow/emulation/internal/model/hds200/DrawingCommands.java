package org.afterglow.emulation.internal.model.hds200;

import static org.afterglow.emulation.internal.model.hds200.Guide.ALPHA_MODE;
import static org.afterglow.emulation.internal.model.hds200.Guide.VECTOR_MODE;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.afterglow.emulation.internal.command.CodeTable;
import org.afterglow.emulation.internal.command.Command;
import org.afterglow.emulation.internal.display.plot.Effects;
import org.afterglow.emulation.internal.display.plot.PageStore;
import org.afterglow.emulation.internal.display.plot.Pens;
import org.afterglow.emulation.internal.language.tek.TekMode;
import org.afterglow.emulation.plot.LineStyle;
import org.afterglow.emulation.plot.Pen;

/** The graphics commands that choose how lines, fills and text are drawn, and that draw figures. */
final class DrawingCommands {
  private static final List<Effects.Writing> DATA_LEVELS =
      List.of(
          Effects.Writing.DRAW,
          Effects.Writing.ERASE,
          Effects.Writing.INVERT,
          Effects.Writing.REPLACE);

  private final PageStore pages;
  private final TekMode tek;
  private final Figures figures;
  private final Letterer lettering;
  private final int[] userLines = {-1, -1, -1};
  private char lineType = '`';

  DrawingCommands(PageStore pages, TekMode tek, Figures figures, Letterer lettering) {
    this.pages = pages;
    this.tek = tek;
    this.figures = figures;
    this.lettering = lettering;
  }

  void addTo(CodeTable escapes) {
    escapes.add(
        Command.escape("\001").named("White data level").in(VECTOR_MODE), () -> setDataLevel(0));
    escapes.add(
        Command.escape("\020").named("Black data level").in(VECTOR_MODE), () -> setDataLevel(1));
    escapes.add(
        Command.escape("\025").named("Complement data level").in(VECTOR_MODE),
        () -> setDataLevel(2));
    escapes.addEach(
        Command.escape("`").named("Vector line type").in(VECTOR_MODE).written("ESC ` to ESC z"),
        "`abcdefghijklmnopqrstuvwxyz",
        this::selectLine);
    escapes.addEach(
        Command.escape("@").named("Fill pattern").in(VECTOR_MODE).written("ESC @ to ESC K"),
        "@ABCDEFGHIJK",
        figures::selectPattern);
    escapes.addEach(
        Command.escape("8")
            .named("Character size")
            .in(ALPHA_MODE)
            .written("ESC 0 to ESC 3, ESC 8 to ESC ;"),
        "012389:;",
        lettering::selectSize);
    escapes.add(
        Command.escape("<").named("Slanted characters").in(ALPHA_MODE),
        () -> lettering.setSlanted(true));
    escapes.add(
        Command.escape("=").named("Upright characters").in(ALPHA_MODE),
        () -> lettering.setSlanted(false));
  }

  void addTo(BiConsumer<Command, Consumer<int[]>> numbered) {
    numbered.accept(
        Command.of("x").named("Draw rectangle").in(VECTOR_MODE).taking("x", "y", "width", "height"),
        v -> figures.rectangle(v, lettering.quarterTurns(), false));
    numbered.accept(
        Command.of("y")
            .named("Draw and fill rectangle")
            .in(VECTOR_MODE)
            .taking("x", "y", "width", "height", "fill"),
        v -> figures.rectangle(v, lettering.quarterTurns(), true));
    numbered.accept(
        Command.of("A")
            .named("Draw arc")
            .in(VECTOR_MODE)
            .taking("x", "y", "radius", "start", "length"),
        v -> figures.arc(v, false));
    numbered.accept(
        Command.of("B")
            .named("Draw and fill arc")
            .in(VECTOR_MODE)
            .taking("x", "y", "radius", "start", "length", "fill"),
        v -> figures.arc(v, true));
    numbered.accept(
        Command.of("a").named("Define user line 1").in(VECTOR_MODE).taking("pattern"),
        v -> defineLine(0, v[0]));
    numbered.accept(
        Command.of("b").named("Define user line 2").in(VECTOR_MODE).taking("pattern"),
        v -> defineLine(1, v[0]));
    numbered.accept(
        Command.of("c").named("Define user line 3").in(VECTOR_MODE).taking("pattern"),
        v -> defineLine(2, v[0]));
    numbered.accept(
        Command.of("d")
            .named("Data level")
            .in(VECTOR_MODE)
            .choosing("level", "0 white", "1 black", "2 complement", "3 replace"),
        v -> setDataLevel(v[0]));
    numbered.accept(
        Command.of("e")
            .named("Rotation")
            .in(ALPHA_MODE)
            .choosing("turn", "0 270 degrees", "2 none", "4 90 degrees", "6 180 degrees"),
        v -> lettering.rotate(v[0]));
  }

  /** The letter that selected the line type. */
  char lineType() {
    return lineType;
  }

  void reset() {
    setDataLevel(0);
    selectLine('`');
  }

  private void setDataLevel(int level) {
    if (level < DATA_LEVELS.size()) {
      pages.use(pages.effects().with(DATA_LEVELS.get(level)));
    }
  }

  /** A raster has no defocused or write-through lines, so three rows of letters mean the same. */
  private void selectLine(int code) {
    lineType = (char) code;
    int row = code % Byte.SIZE < LineStyle.USER.ordinal() ? code % Byte.SIZE : 0;
    if (code >= 'x') {
      pages.use(pages.effects().withUserDots(userLines[code - 'x']));
    }
    tek.tube()
        .setPen(
            Pens.of(
                code >= 'x' ? LineStyle.USER : LineStyle.values()[row],
                Pen.Beam.FOCUSED,
                tek.tube().pen().color()));
  }

  private void defineLine(int index, int pattern) {
    userLines[index] = pattern << Short.SIZE | pattern;
    selectLine(lineType);
  }
}
