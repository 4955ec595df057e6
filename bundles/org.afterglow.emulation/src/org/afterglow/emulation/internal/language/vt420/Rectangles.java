package org.afterglow.emulation.internal.language.vt420;

import static org.afterglow.emulation.internal.command.Command.csi;
import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.MANUAL;
import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.SEQUENCES;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.LongUnaryOperator;
import org.afterglow.emulation.internal.command.Command;
import org.afterglow.emulation.internal.display.screen.Area;
import org.afterglow.emulation.internal.display.screen.CharacterWidth;
import org.afterglow.emulation.internal.display.screen.Line;
import org.afterglow.emulation.internal.display.screen.Screen;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.emulation.internal.syntax.Parameters;
import org.afterglow.emulation.screen.Style;

/** Copies, fills and erases rectangles, and changes their attributes. The cursor stays. */
public final class Rectangles {
  private static final String[] EDGES = {"top=1", "left=1", "bottom", "right"};
  private static final int EXACT = 2;
  private static final int TARGET_TOP = 5;
  private static final int RESETS = 20;
  private static final long CHANGEABLE = Style.BOLD | Style.UNDERLINE | Style.BLINK | Style.REVERSE;

  private final DecCore core;
  private final Screen screen;
  private final Protection protection;
  private int extent;

  Rectangles(DecCore core, Conformance conformance, Protection protection) {
    this.core = core;
    this.protection = protection;
    screen = core.chassis().screen();
    BiConsumer<Command, CommandTable.Operation> add =
        (command, operation) ->
            core.commands()
                .add(command.in(MANUAL, SEQUENCES), conformance.from(Conformance.VT400, operation));
    add.accept(
        csi("$v")
            .named("DECCRA", "Copy a rectangle")
            .taking(
                "top=1", "left=1", "bottom", "right", "page", "to top=1", "to left=1", "to page"),
        this::copy);
    add.accept(
        csi("$x")
            .named("DECFRA", "Fill a rectangle")
            .taking("character", "top=1", "left=1", "bottom", "right"),
        this::fill);
    add.accept(csi("$z").named("DECERA", "Erase a rectangle").taking(EDGES), this::erase);
    add.accept(
        csi("${").named("DECSERA", "Selectively erase a rectangle").taking(EDGES),
        this::eraseUnprotected);
    add.accept(
        csi("$r").named("DECCARA", "Change attributes in a rectangle").taking(EDGES),
        p -> restyle(p, Rectangles::changed));
    add.accept(
        csi("$t").named("DECRARA", "Reverse attributes in a rectangle").taking(EDGES),
        p -> restyle(p, (style, code) -> style ^ attribute(code)));
    add.accept(
        csi("*x")
            .named("DECSACE", "Select attribute change extent")
            .choosing("extent", "0-1 stream", "2 rectangle"),
        p -> extent = p.get(0) <= EXACT ? p.get(0) : extent);
    conformance.reportAs("*x", () -> Integer.toString(extent));
  }

  /**
   * The rectangle that four parameters name, cut to what can be addressed; empty if it has none.
   */
  public Optional<Area> area(Parameters parameters, int first) {
    return Optional.of(corners(parameters, first)).filter(core.window().addressable()::holds);
  }

  private Area corners(Parameters parameters, int first) {
    Area limit = core.window().addressable();
    return new Area(
        limit.top() + parameters.get(first, 1) - 1,
        limit.left() + parameters.get(first + 1, 1) - 1,
        limit.top() + Math.min(parameters.get(first + 2, limit.rows()), limit.rows()) - 1,
        limit.left() + Math.min(parameters.get(first + 3, limit.columns()), limit.columns()) - 1);
  }

  /** There is one page, which every page number means. */
  private void copy(Parameters parameters) {
    Area limit = core.window().addressable();
    int top = limit.top() + parameters.get(TARGET_TOP, 1) - 1;
    int left = limit.left() + parameters.get(TARGET_TOP + 1, 1) - 1;
    area(parameters, 0).ifPresent(source -> copy(source, top, left, limit));
  }

  private void copy(Area source, int top, int left, Area limit) {
    int rows = Math.min(source.rows(), limit.bottom() + 1 - top);
    Line part = new Line();
    for (int i = 0; i < rows; i++) {
      // No row may be overwritten before it is read.
      int offset = top > source.top() ? rows - 1 - i : i;
      Line target = screen.memory().line(top + offset);
      int columns = Math.min(source.columns(), end(target, limit) - left);
      if (columns > 0) {
        part.clear(0, Style.PLAIN);
        Line from = screen.memory().line(source.top() + offset);
        part.copy(from, source.left(), source.left() + columns, 0);
        target.copy(part, 0, columns, left);
      }
    }
  }

  private void fill(Parameters parameters) {
    int code = parameters.get(0);
    int character = core.typesetter().character(code);
    boolean printable = code >= ' ' && Character.getType(code) != Character.CONTROL;
    if (printable && !Character.isSurrogate((char) code) && CharacterWidth.of(character) == 1) {
      area(parameters, 1).ifPresent(area -> fill(area, character, core.writer().style()));
    }
  }

  private void erase(Parameters parameters) {
    area(parameters, 0).ifPresent(area -> fill(area, Line.UNWRITTEN, core.writer().blank()));
  }

  private void fill(Area area, int character, long style) {
    for (int row = area.top(); row <= area.bottom(); row++) {
      Line line = screen.memory().line(row);
      if (area.left() < end(line, area)) {
        line.fill(area.left(), end(line, area), character, style);
      }
    }
  }

  /** DECSERA takes the characters, and leaves their attributes. */
  private void eraseUnprotected(Parameters parameters) {
    area(parameters, 0).ifPresent(this::eraseUnprotected);
  }

  private void eraseUnprotected(Area area) {
    for (int row = area.top(); row <= area.bottom(); row++) {
      Line line = screen.memory().line(row);
      for (int column = area.left(); column < end(line, area); column++) {
        if (!protection.sparesFromRectangle(line.style(column))) {
          line.fill(column, column + 1, Line.UNWRITTEN, line.style(column));
        }
      }
    }
  }

  /** A stream runs from the first corner to the second as text does, through whole lines. */
  private void restyle(Parameters parameters, Change change) {
    Area limit = core.window().addressable();
    Area area = corners(parameters, 0);
    LongUnaryOperator changeAll =
        start -> {
          long style = start;
          for (int i = EDGES.length; i < Math.max(parameters.size(), EDGES.length + 1); i++) {
            style = change.apply(style, parameters.get(i));
          }
          return style;
        };
    for (int row = area.top(); row <= area.bottom(); row++) {
      Line line = screen.memory().line(row);
      int from = extent == EXACT || row == area.top() ? area.left() : limit.left();
      int to = end(line, extent == EXACT || row == area.bottom() ? area : limit);
      line.restyle(from, to, changeAll);
    }
  }

  private int end(Line line, Area area) {
    return Math.min(area.right() + 1, line.positions(screen.columns()));
  }

  private static long changed(long style, int code) {
    return switch (code) {
      case 0 -> style & ~CHANGEABLE;
      case 22 -> style & ~Style.BOLD;
      case 24, 25, 27, 28 -> style & ~attribute(code - RESETS);
      default -> style | attribute(code);
    };
  }

  private static long attribute(int code) {
    return switch (code) {
      case 0 -> CHANGEABLE;
      case 1 -> Style.BOLD;
      case 4 -> Style.UNDERLINE;
      case 5 -> Style.BLINK;
      case 7 -> Style.REVERSE;
      case 8 -> Style.HIDDEN;
      default -> 0;
    };
  }

  /** What one of SGR's numbers does to a style. */
  private interface Change {
    long apply(long style, int code);
  }
}
