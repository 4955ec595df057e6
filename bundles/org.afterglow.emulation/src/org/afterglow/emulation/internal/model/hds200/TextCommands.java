package org.afterglow.emulation.internal.model.hds200;

import static org.afterglow.emulation.internal.command.Command.csi;
import static org.afterglow.emulation.internal.command.Command.escape;
import static org.afterglow.emulation.internal.model.hds200.Guide.DISPLAY_ATTRIBUTES;
import static org.afterglow.emulation.internal.model.hds200.Guide.EDITING;
import static org.afterglow.emulation.internal.model.hds200.Guide.GENERAL;
import static org.afterglow.emulation.internal.model.hds200.Guide.MOVES;
import static org.afterglow.emulation.internal.model.hds200.Guide.TABS;
import static org.afterglow.emulation.internal.model.hds200.Guide.VT52_MODE;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.afterglow.emulation.internal.display.screen.Area;
import org.afterglow.emulation.internal.display.screen.Editor;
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

/** The commands that move the cursor, set tabs and edit. */
final class TextCommands {
  private record SavedCursor(int row, int column, AttributeList list) {}

  private static final String[] EXTENTS = {"0 to the end", "1 from the start", "2 all"};

  private final Station station;
  private final Language language;
  private final Hub hub;
  private final Cursor cursor;
  private final FieldEditor editor;
  private final Pages pages;
  private final Editor lines;
  private final Map<Window, SavedCursor> saved = new HashMap<>();

  TextCommands(Station station, Language language) {
    this.station = station;
    this.language = language;
    hub = station.hub();
    cursor = station.cursor();
    editor = station.editor();
    pages = station.pages();
    lines = new Editor(station.chassis().screen(), () -> Style.PLAIN);
    moves(language.ansi());
    tabs(language.ansi());
    editing(language.ansi());

    vt52(language.vt52());
  }

  private void moves(CommandTable table) {
    table.add(
        csi("A").named("CUU", "Cursor up").in(MOVES).taking("count=1"),
        p -> cursor.vertical(-p.count()));
    table.add(
        csi("D").named("CUB", "Cursor left").in(MOVES).taking("count=1"),
        p -> cursor.horizontal(-p.count()));
    table.add(csi("B").named("CUD", "Cursor down").in(MOVES).taking("count=1"), this::down);
    table.add(csi("e").named("VPR", "Cursor down").in(MOVES).taking("count=1"), this::down);
    table.add(csi("C").named("CUF", "Cursor right").in(MOVES).taking("count=1"), this::right);
    table.add(csi("a").named("HPR", "Cursor right").in(MOVES).taking("count=1"), this::right);

    table.add(
        csi("E").named("CNL", "Cursor down to the left margin").in(MOVES).taking("count=1"),
        p -> toLine(p.count()));
    table.add(
        csi("F").named("CPL", "Cursor up to the left margin").in(MOVES).taking("count=1"),
        p -> toLine(-p.count()));
    table.add(
        csi("H").named("CUP", "Position cursor").in(MOVES).taking("row=1", "column=1"),
        this::moveTo);
    table.add(
        csi("f").named("HVP", "Position cursor").in(MOVES).taking("row=1", "column=1"),
        this::moveTo);
    table.add(
        csi("G").named("CHA", "Position cursor in its line").in(MOVES).taking("column=1"),
        this::toColumn);
    table.add(
        csi("`").named("HPA", "Position cursor in its line").in(MOVES).taking("column=1"),
        this::toColumn);

    table.add(
        csi("d").named("VPA", "Position cursor in its column").in(MOVES).taking("row=1"),
        p -> cursor.address(p.count() - 1, station.window().addressColumn()));
    table.add(escape("D").named("IND", "Index").in(MOVES), () -> cursor.index(1));
    table.add(escape("M").named("RI", "Reverse index").in(MOVES), () -> cursor.index(-1));
    table.add(escape("E").named("NEL", "New line").in(MOVES), this::newLine);
    table.add(escape("2").named("End of text").in(MOVES), cursor::endOfText);
    table.add(escape("7").named("DECSC", "Save cursor").in(MOVES), this::saveCursor);
    table.add(escape("8").named("DECRC", "Restore cursor").in(MOVES), this::restoreCursor);
  }

  private void down(Parameters parameters) {
    cursor.vertical(parameters.count());
  }

  private void right(Parameters parameters) {
    cursor.horizontal(parameters.count());
  }

  private void moveTo(Parameters parameters) {
    cursor.address(parameters.get(0, 1) - 1, parameters.get(1, 1) - 1);
  }

  private void toColumn(Parameters parameters) {
    cursor.address(station.window().addressRow(), parameters.count() - 1);
  }

  private void newLine() {
    station.window().carriageReturn();
    cursor.index(1);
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
    table.add(
        csi("I").named("CHT", "Forward tab").in(TABS).taking("count=1"), p -> tab(1, p.count()));
    table.add(
        csi("Z").named("CBT", "Backward tab").in(TABS).taking("count=1"), p -> tab(-1, p.count()));
    table.add(escape("H").named("HTS", "Set tab").in(TABS), () -> cursor.setTab(true));
    table.add(
        csi("g").named("TBC", "Clear tabs").in(TABS).choosing("which", "0 at the cursor", "3 all"),
        p -> controlTabs(Map.of(0, 2, 3, 5).getOrDefault(p.get(0), -1)));
    table.add(
        csi("W")
            .named("CTC", "Tab control")
            .in(TABS)
            .choosing("action", "0 set at the cursor", "2 clear at the cursor", "4-5 clear all"),
        p -> controlTabs(p.get(0)));
    table.add(
        csi("=g").named("Reset tabs").in(TABS).choosing("which", "0 every 8 columns"),
        p -> resetTabs(p.get(0)));
  }

  private void resetTabs(int which) {
    if (which == 0) {
      cursor.tabs().setNumbered(Hds200Setup.FACTORY_TABS);
    }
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
    table.add(
        csi("@").named("ICH", "Insert character").in(EDITING).taking("count=1"),
        p -> shift(p.count()));
    table.add(
        csi("P").named("DCH", "Delete character").in(EDITING).taking("count=1"),
        p -> shift(-p.count()));
    table.add(
        csi("L").named("IL", "Insert line").in(EDITING).taking("count=1"),
        p -> shiftLines(p.count()));
    table.add(
        csi("M").named("DL", "Delete line").in(EDITING).taking("count=1"),
        p -> shiftLines(-p.count()));
    table.add(
        csi("J").named("ED", "Erase in window").in(EDITING).choosing("extent", EXTENTS),
        p -> eraseInWindow(p.get(0)));
    table.add(
        csi("K").named("EL", "Erase in line").in(EDITING).choosing("extent", EXTENTS),
        p -> eraseInLine(p.get(0)));
    table.add(
        csi("O").named("Erase in field").in(EDITING).choosing("extent", EXTENTS),
        p -> eraseInField(p.get(0)));
    table.add(
        escape("#3").named("DECDHL", "Double height, top line").in(DISPLAY_ATTRIBUTES),
        () -> inOwnWindow(() -> lines.setLineSize(LineSize.DOUBLE_TOP)));
    table.add(
        escape("#4").named("DECDHL", "Double height, bottom line").in(DISPLAY_ATTRIBUTES),
        () -> inOwnWindow(() -> lines.setLineSize(LineSize.DOUBLE_BOTTOM)));
    table.add(
        escape("#5").named("DECSWL", "Single width line").in(DISPLAY_ATTRIBUTES),
        () -> inOwnWindow(() -> lines.setLineSize(LineSize.SINGLE)));
    table.add(
        escape("#6").named("DECDWL", "Double width line").in(DISPLAY_ATTRIBUTES),
        () -> inOwnWindow(() -> lines.setLineSize(LineSize.DOUBLE_WIDTH)));
    table.add(
        escape("#8").named("DECALN", "Screen alignment pattern").in(GENERAL),
        this::alignmentPattern);
  }

  private void alignmentPattern() {
    inOwnWindow(() -> lines.fillWindow('E'));
    cursor.address(0, 0);
  }

  private void eraseInField(int extent) {
    Cells cells = station.cells();
    erase(extent, cells.fieldStart(cells.cursor()), cells.fieldEnd(cells.cursor()), false);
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

  private void vt52(CommandTable table) {
    table.add(escape("A").named("Cursor up").in(VT52_MODE), () -> language.run("[A"));
    table.add(escape("B").named("Cursor down").in(VT52_MODE), () -> language.run("[B"));
    table.add(escape("C").named("Cursor right").in(VT52_MODE), () -> language.run("[C"));
    table.add(escape("D").named("Cursor left").in(VT52_MODE), () -> language.run("[D"));
    table.add(escape("H").named("Cursor home").in(VT52_MODE), () -> language.run("[H"));
    table.add(escape("I").named("Reverse line feed").in(VT52_MODE), () -> language.run("M"));
    table.add(escape("J").named("Erase to end of window").in(VT52_MODE), () -> language.run("[J"));
    table.add(escape("K").named("Erase to end of line").in(VT52_MODE), () -> language.run("[K"));
  }
}
