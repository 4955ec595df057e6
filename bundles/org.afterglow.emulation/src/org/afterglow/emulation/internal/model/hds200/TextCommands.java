package org.afterglow.emulation.internal.model.hds200;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afterglow.emulation.internal.display.screen.Area;
import org.afterglow.emulation.internal.display.screen.Editor;
import org.afterglow.emulation.internal.display.screen.Line;
import org.afterglow.emulation.internal.display.screen.Window;
import org.afterglow.emulation.internal.language.hds.AttributeList;
import org.afterglow.emulation.internal.language.hds.Cells;
import org.afterglow.emulation.internal.language.hds.Cursor;
import org.afterglow.emulation.internal.language.hds.Device;
import org.afterglow.emulation.internal.language.hds.FieldEditor;
import org.afterglow.emulation.internal.language.hds.Hub;
import org.afterglow.emulation.internal.language.hds.Pages;
import org.afterglow.emulation.internal.language.hds.Station;
import org.afterglow.emulation.internal.language.hds.Switch;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.emulation.internal.syntax.Parameters;
import org.afterglow.emulation.screen.LineSize;
import org.afterglow.emulation.screen.Style;

/** The commands that move the cursor, edit, and manage windows and viewports. */
final class TextCommands {
  private record SavedCursor(int row, int column, AttributeList list) {}

  private final Station station;
  private final Language language;
  private final Hub hub;
  private final Cursor cursor;
  private final FieldEditor editor;
  private final Pages pages;
  private final Map<Window, SavedCursor> saved = new HashMap<>();

  TextCommands(Station station, Language language, boolean copiesWindows) {
    this.station = station;
    this.language = language;
    hub = station.hub();
    cursor = station.cursor();
    editor = station.editor();
    pages = station.pages();
    moves(language.ansi());
    tabs(language.ansi());
    editing(language.ansi());
    windows(language.ansi());
    vt52(language.vt52());
    if (copiesWindows) {
      language.ansi().csi("+q", p -> copyWindow(p.get(0, 1) - 1, p.get(1, 1) - 1));
    }
  }

  private void moves(CommandTable table) {
    table.csi("A", p -> cursor.vertical(-p.count()));
    table.csi("D", p -> cursor.horizontal(-p.count()));
    List.of("B", "e").forEach(name -> table.csi(name, p -> cursor.vertical(p.count())));
    List.of("C", "a").forEach(name -> table.csi(name, p -> cursor.horizontal(p.count())));
    table.csi("E", p -> toLine(p.count()));
    table.csi("F", p -> toLine(-p.count()));
    List.of("H", "f")
        .forEach(name -> table.csi(name, p -> cursor.address(p.get(0, 1) - 1, p.get(1, 1) - 1)));
    List.of("G", "`")
        .forEach(
            name ->
                table.csi(name, p -> cursor.address(station.window().addressRow(), p.count() - 1)));
    table.csi("d", p -> cursor.address(p.count() - 1, station.window().addressColumn()));
    table.escape("D", () -> cursor.index(1));
    table.escape("M", () -> cursor.index(-1));
    table.escape(
        "E",
        () -> {
          station.window().carriageReturn();
          cursor.index(1);
        });
    table.escape("2", cursor::endOfText);
    table.escape("7", this::saveCursor);
    table.escape("8", this::restoreCursor);
  }

  private void toLine(int lines) {
    station.window().carriageReturn();
    cursor.vertical(lines);
  }

  private void saveCursor() {
    AttributeList copy = new AttributeList();
    copy.copy(hub.list());
    saved.put(
        station.window(),
        new SavedCursor(station.window().addressRow(), station.window().addressColumn(), copy));
  }

  /** As on a VT102, the attributes and character sets come back too. */
  private void restoreCursor() {
    SavedCursor state = saved.getOrDefault(station.window(), new SavedCursor(0, 0, hub.list()));
    cursor.address(state.row(), state.column());
    hub.list().setStyle(state.list().style());
    hub.list().shiftLeft(state.list().left());
    IntStream.range(0, Device.COUNT)
        .forEach(index -> hub.list().designate(index, state.list().set(index)));
  }

  private void tabs(CommandTable table) {
    table.csi("I", p -> tab(1, p.count()));
    table.csi("Z", p -> tab(-1, p.count()));
    table.escape("H", () -> cursor.setTab(true));
    table.csi("g", p -> controlTabs(Map.of(0, 2, 3, 5).getOrDefault(p.get(0), -1)));
    table.csi("W", p -> controlTabs(p.get(0)));
    table.csi(
        "=g",
        p -> {
          if (p.get(0) == 0) {
            cursor.tabs().setNumbered(Hds200Setup.FACTORY_TABS);
          }
        });
  }

  private void tab(int direction, int count) {
    int before = -1;
    for (int i = 0; i < count && station.cells().cursor() != before; i++) {
      before = station.cells().cursor();
      cursor.tab(direction);
    }
  }

  private void controlTabs(int action) {
    switch (action) {
      case 0, 2 -> cursor.setTab(action == 0);
      case 4, 5 -> cursor.tabs().clear();
      default -> {}
    }
  }

  private void editing(CommandTable table) {
    table.csi("@", p -> shift(p.count()));
    table.csi("P", p -> shift(-p.count()));
    table.csi("L", p -> shiftLines(p.count()));
    table.csi("M", p -> shiftLines(-p.count()));
    table.csi("J", p -> eraseInWindow(p.get(0)));
    table.csi("K", p -> eraseInLine(p.get(0)));
    table.csi(
        "O",
        p -> {
          Cells cells = station.cells();
          erase(p.get(0), cells.fieldStart(cells.cursor()), cells.fieldEnd(cells.cursor()), false);
        });
    Editor lines = new Editor(station.chassis().screen(), () -> Style.PLAIN);
    Map.of(
            "#3",
            LineSize.DOUBLE_TOP,
            "#4",
            LineSize.DOUBLE_BOTTOM,
            "#5",
            LineSize.SINGLE,
            "#6",
            LineSize.DOUBLE_WIDTH)
        .forEach(
            (name, size) -> table.escape(name, () -> inOwnWindow(() -> lines.setLineSize(size))));
    table.escape(
        "#8",
        () -> {
          inOwnWindow(() -> lines.fillWindow('E'));
          cursor.address(0, 0);
        });
  }

  /** The screen's own window is the keyboard's again once the character is done. */
  private void inOwnWindow(Runnable edit) {
    station.chassis().screen().select(station.window());
    edit.run();
  }

  /** Within the editing extent, and never through text that may not be overwritten. */
  void shift(int count) {
    Cells cells = station.cells();
    int end = hub.is(Switch.EDITS_LINE) ? cells.lineEnd(cells.cursor()) : cells.count();
    boolean stops = hub.is(Switch.EDITS_FIELD) || !hub.is(Switch.PROGRAMMER);
    editor.shift(count, stops ? cells.fieldEnd(cells.cursor(), end) : end);
  }

  private void shiftLines(int count) {
    if (!hub.is(Switch.PAGE)) {
      editor.shiftLines(count);
    }
  }

  private void eraseInLine(int extent) {
    Cells cells = station.cells();
    erase(
        extent,
        cells.lineStart(cells.cursor()),
        cells.lineEnd(cells.cursor()),
        hub.is(Switch.ERASES_PROTECTED));
  }

  /** A line that is erased whole returns to single size. */
  private void eraseInWindow(int extent) {
    Window window = station.window();
    Area bounds = window.bounds();
    erase(extent, 0, station.cells().count(), hub.is(Switch.ERASES_PROTECTED));
    int first =
        extent == 0 ? window.row() + Integer.signum(window.column() - bounds.left()) : bounds.top();
    int last = extent == 1 ? window.row() - 1 : bounds.bottom();
    if (extent <= 2 && bounds.columns() == station.chassis().screen().columns()) {
      for (int row = first; row <= last; row++) {
        pages.line(row).setSize(LineSize.SINGLE);
      }
    }
  }

  private void erase(int extent, int start, int end, boolean protectedToo) {
    int at = station.cells().cursor();
    if (extent <= 2) {
      editor.clear(extent == 0 ? at : start, extent == 1 ? at + 1 : end, protectedToo);
    }
  }

  private void windows(CommandTable table) {
    table.csi("w", this::defineWindow);
    table.csi("r", p -> setRegion(p.get(0, 1), p.get(1, Parameters.MAX_VALUE)));
    table.csi("!w", p -> select(p, Device::useWindow));
    table.csi("+w", this::defineViewport);
    table.csi("+v", p -> select(p, this::useViewport));
    table.csi("T", p -> inViewport(number -> pages.scroll(number, p.count())));
    table.csi("S", p -> inViewport(number -> pages.scroll(number, -p.count())));
    table.csi("U", p -> inViewport(number -> pages.page(number, p.count())));
    table.csi("V", p -> inViewport(number -> pages.page(number, -p.count())));
    table.csi(
        "!s",
        p ->
            inViewport(
                number -> {
                  Area bounds = pages.windowOf(pages.viewports().get(number)).bounds();
                  pages.showFrom(number, bounds.top() + p.count() - 1);
                }));
    table.csi("!u", p -> select(p, Device::useList));
    table.csi(
        "!v",
        p ->
            select(
                p,
                (device, list) ->
                    station
                        .configuration()
                        .list(device.list())
                        .copy(station.configuration().list(list))));
  }

  /** For the commands that name one of four things, and a device. */
  private void select(Parameters parameters, ObjIntConsumer<Device> action) {
    if (parameters.get(0) <= Device.COUNT) {
      language
          .device(parameters.get(1))
          .ifPresent(device -> action.accept(device, parameters.count() - 1));
    }
  }

  private void defineWindow(Parameters parameters) {
    Area all = pages.all();
    Area shape =
        new Area(
            parameters.get(0, 1) - 1,
            parameters.get(2, 1) - 1,
            parameters.get(1, all.rows()) - 1,
            parameters.get(3, all.columns()) - 1);
    if (all.holds(shape)) {
      pages.define(hub.device().window(), shape);
      cursor.moved();
    }
  }

  private void setRegion(int top, int bottom) {
    Area bounds = station.window().bounds();
    int last = Math.min(bottom, bounds.rows());
    if (top <= last) {
      station.window().setMargins(bounds.withRows(bounds.top() + top - 1, bounds.top() + last - 1));
      cursor.address(0, 0);
    }
  }

  private void defineViewport(Parameters p) {
    Pages.Viewport viewport =
        new Pages.Viewport(
            p.get(0, 1) - 1, p.get(1, Pages.ROWS) - 1, p.get(2, 1) - 1, p.get(3) == 0);
    if (p.size() == 1 && !p.isGiven(0)) {
      pages.clearViewports();
    }
    if (viewport.firstRow() <= viewport.lastRow()
        && viewport.lastRow() < Pages.ROWS
        && p.get(2) <= Device.COUNT
        && p.get(4) <= Device.COUNT) {
      pages.defineViewport(p.get(4, 1) - 1, viewport);
    }
  }

  /** The device then writes in the viewport's window. */
  private void useViewport(Device device, int number) {
    if (pages.viewports().containsKey(number)) {
      device.useViewport(number);
      device.useWindow(pages.viewports().get(number).window());
    }
  }

  private void inViewport(IntConsumer action) {
    if (pages.viewports().containsKey(hub.device().viewport())) {
      action.accept(hub.device().viewport());
    }
  }

  /** As much as fits, from home to home. It goes by way of a copy, since windows may overlap. */
  private void copyWindow(int source, int target) {
    if (source >= Device.COUNT || target >= Device.COUNT) {
      return;
    }
    Area from = pages.window(source).bounds();
    Area to = pages.window(target).bounds();
    int columns = Math.min(from.columns(), to.columns());
    List<Line> copies = Stream.generate(Line::new).limit(Math.min(from.rows(), to.rows())).toList();
    for (int row = 0; row < copies.size(); row++) {
      copies.get(row).copy(pages.line(from.top() + row), from.left(), from.left() + columns, 0);
    }
    for (int row = 0; row < copies.size(); row++) {
      pages.line(to.top() + row).copy(copies.get(row), 0, columns, to.left());
    }
  }

  private void vt52(CommandTable table) {
    Map.of("A", "[A", "B", "[B", "C", "[C", "D", "[D", "H", "[H", "I", "M", "J", "[J", "K", "[K")
        .forEach((name, ansi) -> table.escape(name, () -> language.run(ansi)));
  }
}
