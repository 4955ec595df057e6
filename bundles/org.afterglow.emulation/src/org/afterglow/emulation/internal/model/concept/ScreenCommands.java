package org.afterglow.emulation.internal.model.concept;

import static org.afterglow.emulation.internal.model.concept.MultCodes.multCode;

import java.util.function.IntConsumer;
import org.afterglow.emulation.internal.command.Command;
import org.afterglow.emulation.internal.display.screen.Area;
import org.afterglow.emulation.internal.display.screen.Window;
import org.afterglow.emulation.internal.language.dec.DecSetup;
import org.afterglow.emulation.internal.language.hds.Cells;
import org.afterglow.emulation.internal.language.hds.Configuration;
import org.afterglow.emulation.internal.language.hds.Cursor;
import org.afterglow.emulation.internal.language.hds.Device;
import org.afterglow.emulation.internal.language.hds.FieldEditor;
import org.afterglow.emulation.internal.language.hds.HdsSetup;
import org.afterglow.emulation.internal.language.hds.Hub;
import org.afterglow.emulation.internal.language.hds.Pages;
import org.afterglow.emulation.internal.language.hds.Station;
import org.afterglow.emulation.internal.language.hds.Switch;
import org.afterglow.emulation.internal.language.hds.TestPattern;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.screen.Style;
import org.afterglow.emulation.setup.Settings;

/** The commands for the cursor, editing, attributes and windows. */
final class ScreenCommands {

  private static final int APL_SET = 3;
  private static final int STATUS_WINDOW = 2;

  private final Station station;
  private final Hub hub;
  private final Cursor cursor;
  private final FieldEditor editor;
  private final Pages pages;
  private final ForeignSequences foreign;
  private final MultCodes.Kind anyone;
  private final MultCodes.Kind programmer;

  ScreenCommands(Station station, MultCodes table) {
    this.station = station;
    hub = station.hub();
    cursor = station.cursor();
    editor = station.editor();
    pages = station.pages();
    foreign = new ForeignSequences(station);
    anyone = table.anyone();
    programmer = table.programmer();

    moves();
    editing();
    attributes();
    lists();
    windows();
  }

  void selectApl(boolean on) {
    hub.list().shiftLeft(on ? APL_SET : 0);
  }

  private void moves() {
    anyone.add(multCode(";").named("Cursor up").in("3.5"), () -> cursor.vertical(-1));
    anyone.add(multCode("<").named("Cursor down").in("3.5"), () -> cursor.vertical(1));
    anyone.add(multCode("=").named("Cursor right").in("3.5"), () -> cursor.horizontal(1));
    anyone.add(multCode(">").named("Cursor left").in("3.5"), () -> cursor.horizontal(-1));
    anyone.add(multCode("?").named("Home").in("3.5"), () -> cursor.address(0, 0));
    anyone.add(multCode(" L").named("Reverse line feed").in("3.5"), () -> cursor.index(-1));
    anyone.add(multCode("'").named("Back tab").in("3.5"), () -> cursor.tab(-1));
    anyone.addReading(
        multCode("]").named("Tab set").in("3.5"),
        "",
        p -> foreign.skipStringOr(() -> cursor.setTab(true)));
    anyone.add(multCode("_").named("Tab clear").in("3.5"), () -> cursor.setTab(false));
    anyone.add(multCode(" _").named("Clear all tabs").in("3.5"), cursor.tabs()::clear);
    anyone.add(multCode("p").named("End of text").in("3.5"), cursor::endOfText);
    programmer.add(
        multCode("a").named("Write address").in("3.5").taking("line", "column"),
        "nn",
        p -> address(p[0], p[1]));
    anyone.add(multCode("-").named("Page down").in("3.10"), () -> pages.page(0, 1));
    anyone.add(multCode(".").named("Page up").in("3.10"), () -> pages.page(0, -1));
    anyone.addReading(
        multCode("[").named("Scroll down").in("3.10"),
        "",
        p -> foreign.skipControlSequenceOr(() -> pages.scroll(0, 1)));
    anyone.add(multCode("\\").named("Scroll up").in("3.10"), () -> pages.scroll(0, -1));
    programmer.add(
        multCode("V").named("Start of screen").in("3.10").taking("line"),
        "n",
        p -> pages.showFrom(0, p[0] < 0 ? pages.top(0) : p[0]));
  }

  /** A part that lies outside the window stays as it is. */
  private void address(int line, int column) {
    Window window = station.window();
    // top ends by addressing the line below the screen, and means the screen's last.
    boolean belowScreen =
        line == Pages.ROWS
            && column == 0
            && window.addressRow() >= Pages.ROWS - 1
            && foreign.isFromUnix();
    cursor.address(
        line >= 0 && line < window.bounds().rows() && !belowScreen ? line : window.addressRow(),
        column >= 0 && column < station.cells().columns() ? column : window.addressColumn());
  }

  private void editing() {
    anyone.add(
        multCode("\021").named("Delete character in line").in("3.6"), () -> deleteCharacter(true));
    anyone.add(
        multCode("\001").named("Delete character in window").in("3.6"),
        () -> deleteCharacter(false));
    anyone.add(multCode("\022").named("Insert line").in("3.6"), () -> shiftLines(1));
    anyone.add(multCode("\002").named("Delete line").in("3.6"), () -> shiftLines(-1));
    anyone.add(
        multCode("\023").named("Clear unprotected to end of line").in("3.6"),
        () -> clearLine(false));
    programmer.add(
        multCode("\025").named("Clear all to end of line").in("3.6"), () -> clearLine(true));
    anyone.add(
        multCode("\003").named("Clear unprotected to end of window").in("3.6"),
        () -> clearTo(station.cells().count(), false));
    programmer.add(
        multCode("\005").named("Clear all to end of window").in("3.6"),
        () -> clearTo(station.cells().count(), true));
    programmer.add(
        multCode("\010")
            .named("Define clear characteristics")
            .in("3.6")
            .taking("mask", "word", "character"),
        "ccc",
        p -> defineClearing(p[0], p[1], p[2]));
  }

  private void defineClearing(int mask, int word, int character) {
    station
        .configuration()
        .setClearing(
            new Configuration.Clearing(ConceptSets.mask(mask), ConceptSets.style(word), character));
  }

  /** Where shifting stops: at a blank, and in user mode at a protected cell. */
  private int endOfText(Cells cells, int from, boolean inLine) {
    int limit = inLine ? cells.lineEnd(cells.cursor()) : cells.count();
    // Cells.find would need a new object for each command.
    int end = from;
    while (end < limit
        && !cells.isBlank(end)
        && (!cells.isProtected(end) || hub.is(Switch.PROGRAMMER))) {
      end++;
    }
    return end;
  }

  /** The blank that ends the text is used up. */
  void makeRoom() {
    Cells cells = station.cells();
    boolean inLine = hub.is(Switch.INSERTS_IN_LINE);
    int end = endOfText(cells, cells.cursor(), inLine);
    boolean blank =
        end < (inLine ? cells.lineEnd(cells.cursor()) : cells.count()) && cells.isBlank(end);
    editor.shift(
        1, blank && (!cells.isProtected(end) || hub.is(Switch.PROGRAMMER)) ? end + 1 : end);
  }

  private void deleteCharacter(boolean inLine) {
    Cells cells = station.cells();
    if (cells.isProtected(cells.cursor()) && !hub.is(Switch.PROGRAMMER)) {
      hub.complain();
    } else {
      editor.shift(-1, endOfText(cells, cells.cursor() + 1, inLine));
    }
  }

  private void shiftLines(int count) {
    if (!hub.is(Switch.FORM)) {
      editor.shiftLines(count);
    }
  }

  private void clearLine(boolean protectedToo) {
    Cells cells = station.cells();
    int from = cells.cursor();
    clearTo(hub.is(Switch.FORM) ? cells.fieldEnd(from) : cells.lineEnd(from), protectedToo);
  }

  /** While a wrap waits, the cursor counts as beyond the last column, whose character stays. */
  private void clearTo(int end, boolean protectedToo) {
    boolean waiting = station.window().isWrapPending();
    editor.clear(station.cells().cursor() + (waiting ? 1 : 0), end, protectedToo);
    station.window().setWrapPending(waiting);
  }

  private void attributes() {
    attribute(
        Style.BLINK,
        multCode("C").named("Blink on").in("3.7"),
        multCode("c").named("Blink off").in("3.7"));
    attribute(
        Style.REVERSE,
        multCode("D").named("Reverse video on").in("3.7"),
        multCode("d").named("Reverse video off").in("3.7"));
    attribute(
        Style.DIM,
        multCode("E").named("Half bright on").in("3.7"),
        multCode("e").named("Half bright off").in("3.7"));
    attribute(
        Style.UNDERLINE,
        multCode("G").named("Underline on").in("3.7"),
        multCode("g").named("Underline off").in("3.7"));
    attribute(
        Style.HIDDEN,
        multCode("H").named("Non-display on").in("3.7"),
        multCode("h").named("Non-display off").in("3.7"));
    attribute(
        Style.PROTECTED,
        multCode("I").named("Protection on").in("3.7"),
        multCode("i").named("Protection off").in("3.7"));

    programmer.add(
        multCode("N").named("Set attribute word").in("3.7").taking("word"),
        "c",
        p -> hub.list().setStyle(ConceptSets.style(p[0])));
    programmer.add(
        multCode("j").named("Select character set").in("3.7").taking("set"),
        "n",
        p -> ifOneOfFour(p[0], hub.list()::shiftLeft));
    programmer.add(
        multCode("J")
            .named("Set attribute of block")
            .in("3.7")
            .taking("mask", "word", "lines", "columns"),
        "ccnn",
        p -> restyle(p[0], p[1], p[2], p[3]));
    programmer.add(
        multCode("r").named("Repeat character horizontal").in("3.7").taking("character", "count"),
        "cn",
        p -> repeat(p[0], p[1]));
    programmer.add(
        multCode("R").named("Repeat character vertical").in("3.7").taking("character", "count"),
        "cn",
        p -> repeatDown(p[0], p[1]));
    anyone.add(
        multCode(" A").named("Character and attribute display").in("3.7"),
        () -> TestPattern.show(station, ConceptSets.ALL, Style.PROTECTED));
  }

  private void attribute(long attribute, Command on, Command off) {
    programmer.add(on, () -> hub.list().setStyle(hub.list().style() | attribute));
    programmer.add(off, () -> hub.list().setStyle(hub.list().style() & ~attribute));
  }

  private void restyle(int mask, int word, int lines, int columns) {
    if (fits(lines, columns)) {
      editor.restyle(lines, columns, ConceptSets.mask(mask), ConceptSets.style(word));
    }
  }

  private boolean fits(int lines, int columns) {
    Window window = station.window();
    return lines > 0
        && columns > 0
        && window.row() + lines - 1 <= window.bounds().bottom()
        && window.column() + columns - 1 <= window.bounds().right();
  }

  /** From the last one the cursor goes on as after any character. */
  private void repeat(int code, int columns) {
    if (fits(1, columns)) {
      editor.fill(1, columns, code);
      station.window().right(columns - 1);
      station.typist().advance();
    }
  }

  private void repeatDown(int code, int lines) {
    if (fits(lines, 1)) {
      editor.fill(lines, 1, code);
      station.window().down(lines - 1);
      cursor.moved();
    }
  }

  static void ifOneOfFour(int number, IntConsumer action) {
    if (number >= 0 && number < Device.COUNT) {
      action.accept(number);
    }
  }

  private void lists() {
    Configuration configuration = station.configuration();
    anyone.add(
        multCode(" y").named("Select attribute list").in("3.1").taking("list"),
        "n",
        p -> ifOneOfFour(p[0], hub.device()::useList));
    programmer.add(
        multCode(" Y").named("Copy attribute list").in("3.1").taking("list"),
        "n",
        p -> ifOneOfFour(p[0], list -> hub.list().copy(configuration.list(list))));
    anyone.add(
        multCode("3").named("Select the default attribute list").in("3.13"),
        () -> hub.device().useList(0));
    anyone.add(
        multCode("#").named("Select the device's own attribute list").in("3.13"), this::useOwnList);
  }

  private void useOwnList() {
    hub.device().useList(hub.device().number());
    hub.list().copy(station.configuration().list(0));
  }

  /** Window 0 is the keyboard's, whichever that is. */
  private void tieWindow(int number) {
    int keyboards = station.configuration().device(Device.KEYBOARD).window();
    ifOneOfFour(number == 0 ? keyboards : number, hub.device()::useWindow);
  }

  private void windows() {
    programmer.add(
        multCode(" z").named("Select window").in("3.1").taking("window"),
        "n",
        p -> ifOneOfFour(p[0], hub.device()::useWindow));
    programmer.add(
        multCode("q").named("Tie window").in("3.13").taking("window"), "n", p -> tieWindow(p[0]));
    programmer.add(
        multCode("v")
            .named("Define window")
            .in("3.10")
            .taking("line", "column", "lines", "columns"),
        "nnnn",
        p -> define(fitted(new Area(p[0], p[1], p[0] + p[2] - 1, p[1] + p[3] - 1))));
    programmer.add(
        multCode(" Z").named("Define window from the mark to the cursor").in("Appendix G"),
        this::defineFromMark);
    programmer.add(multCode(" ^").named("Reset all windows").in("Appendix G"), this::resetWindows);
    anyone.add(
        multCode("1").named("Set start of print or transmit").in("3.9"),
        () -> pages.setMark(hub.device().window(), station.cells().cursor()));
    anyone.add(
        multCode("!").named("Display width to 80 columns").in("3.10"),
        () -> setColumns(Chassis.STANDARD_COLUMNS));
    anyone.add(
        multCode("\"").named("Display width to 132 columns").in("3.10"),
        () -> setColumns(DecSetup.WIDE_COLUMNS));
  }

  /**
   * As after the terminfo entry's is3: the last line of memory is window 2, and the status line.
   */
  void makeStatusWindow() {
    Area all = pages.all();
    boolean hasRoom = all.rows() > Pages.ROWS;
    if (hasRoom) {
      pages.define(STATUS_WINDOW, all.withRows(all.bottom(), all.bottom()));
      Window text = pages.window(0);
      int excess = Math.max(0, text.row() - (all.bottom() - 1));
      station.chassis().screen().scrollUp(all, excess, Style.PLAIN);
      text.setBounds(all.withRows(0, all.bottom() - 1));
      text.place(text.row(), text.column());
    }
    station.status().setBackground(hasRoom ? STATUS_WINDOW : -1);
  }

  /**
   * The terminfo entries' windows are for 80 columns and all pages. From a Unix login they get the
   * width that the host was told, and end above the status line.
   */
  private Area fitted(Area shape) {
    boolean ofTerminfo =
        shape.top() == 0
            && shape.left() == 0
            && shape.columns() == Chassis.STANDARD_COLUMNS
            && shape.rows() % Pages.ROWS == 0;
    if (!ofTerminfo || !foreign.isFromUnix()) {
      return shape;
    }
    int status = station.status().backgroundLine();
    int rows = Math.min(shape.rows(), pages.all().rows());
    return Area.of(status >= Pages.ROWS ? Math.min(rows, status) : rows, pages.all().columns());
  }

  private void define(Area shape) {
    if (pages.all().holds(shape)) {
      pages.define(hub.device().window(), shape);
      cursor.moved();
    }
  }

  private void defineFromMark() {
    Window window = station.window();
    int mark = pages.mark(hub.device().window());
    int columns = station.cells().columns();
    define(
        new Area(
            window.bounds().top() + mark / columns,
            window.bounds().left() + mark % columns,
            window.row(),
            window.column()));
  }

  /** Also follows a change of the memory's size. */
  void resetWindows() {
    Settings settings = station.chassis().settings();
    Area all = Area.of(ConceptSetup.lines(settings), settings.get(HdsSetup.COLUMNS));
    pages.reshape(all.rows(), settings.get(HdsSetup.COLUMNS), any -> all);
  }

  private void setColumns(int columns) {
    Chassis chassis = station.chassis();
    boolean fits =
        columns == Chassis.STANDARD_COLUMNS || HdsSetup.displayPages(chassis.settings()) > 1;
    if (fits && columns != chassis.screen().columns()) {
      chassis.change(HdsSetup.COLUMNS, columns);
      resetWindows();
      station.status().clear();
    }
  }
}
