package org.afterglow.emulation.internal.model.concept;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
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
import org.afterglow.emulation.internal.machine.LineSetup;
import org.afterglow.emulation.screen.Style;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;

/** The commands for modes, the cursor, editing, attributes and windows (3.1 to 3.7, 3.10, 3.13). */
final class ScreenCommands {
  private static final int APL_SET = 3;
  private static final int LONGEST_ANSI = 64;

  private final Station station;
  private final Hub hub;
  private final Cursor cursor;
  private final FieldEditor editor;
  private final Pages pages;
  private final MultCodes.Kind anyone;
  private final MultCodes.Kind programmer;

  ScreenCommands(Station station, MultCodes table) {
    this.station = station;
    hub = station.hub();
    cursor = station.cursor();
    editor = station.editor();
    pages = station.pages();
    anyone = table.anyone();
    programmer = table.programmer();
    modes();
    moves();
    editing();
    attributes();
    lists();
    windows();
  }

  private void toggle(MultCodes.Kind kind, String on, String off, Switch mode) {
    kind.plain(on, () -> station.set(mode, true));
    kind.plain(off, () -> station.set(mode, false));
  }

  private void modes() {
    toggle(anyone, "U", "u", Switch.PROGRAMMER);
    toggle(anyone, "0", ")", Switch.OVERSTRIKE);
    toggle(anyone, "&", "7", Switch.BLOCK);
    toggle(anyone, "%", "5", Switch.CAPS_LOCK);
    toggle(anyone, "8", "*", Switch.FULL_DUPLEX);
    toggle(anyone, "(", "9", Switch.LOCAL);
    toggle(anyone, "W", "w", Switch.BLOCK_CURSOR);
    toggle(anyone, "k", "K", Switch.REVERSE_SCREEN);
    toggle(anyone, "M", "m", Switch.MARKS_PROTECTED);
    toggle(anyone, "Z", "z", Switch.PRINTS_FORM_FEED);
    toggle(anyone, "\020", "\0", Switch.DEVICE_INSERTS);
    toggle(anyone, " m", " M", Switch.FORM_FEED_CLEARS);
    toggle(anyone, " `", " @", Switch.UNDERSCORE_UNDERLINES);
    programmer.plain("T", () -> station.set(Switch.TRANSPARENT, true));
    anyone.plain("t", () -> station.set(Switch.TRANSPARENT, false));
    toggle(programmer, "S", "s", Switch.PAGE);
    toggle(programmer, " W", " w", Switch.AUTO_WRAP);
    toggle(programmer, "L", "l", Switch.AUTO_LINE_FEED);
    toggle(programmer, "B", "b", Switch.AUTO_TAB);
    toggle(programmer, " R", " r", Switch.KEEPS_ATTRIBUTES);
    toggle(programmer, " G", " g", Switch.SHOWS_ALERTS);
    toggle(programmer, " T", " t", Switch.TRIMS_SPACES);
    toggle(programmer, " U", " u", Switch.SENDS_UNDERLINES);
    toggle(programmer, " K", " k", Switch.KEYBOARD_LOCKED);
    toggle(programmer, " B", " b", Switch.RINGS);
    programmer.plain("F", () -> setForm(true));
    programmer.plain("f", () -> setForm(false));
    programmer.with("\007", "c", p -> station.set(Switch.INSERTS_IN_LINE, p[0] != ' '));
    anyone.with(" +", "n", p -> changeIfAllowed(HdsSetup.MARGIN_BELL, p[0]));
    programmer.with(" ,", "n", p -> changeIfAllowed(HdsSetup.DELAY, p[0]));
  }

  private void changeIfAllowed(Setting<Integer> setting, int value) {
    station
        .chassis()
        .setSettings(
            LineSetup.withText(station.chassis().settings(), setting, String.valueOf(value)));
  }

  private void setForm(boolean on) {
    station.set(Switch.FORM, on);
    station.set(Switch.PAGE, on);
  }

  void selectApl(boolean on) {
    hub.list().shiftLeft(on ? APL_SET : 0);
  }

  private void moves() {
    anyone.plain(";", () -> cursor.vertical(-1));
    anyone.plain("<", () -> cursor.vertical(1));
    anyone.plain("=", () -> cursor.horizontal(1));
    anyone.plain(">", () -> cursor.horizontal(-1));
    anyone.plain("?", () -> cursor.address(0, 0));
    anyone.plain(" L", () -> cursor.index(-1));
    anyone.plain("'", () -> cursor.tab(-1));
    anyone.plain("]", () -> cursor.setTab(true));
    anyone.plain("_", () -> cursor.setTab(false));
    anyone.plain(" _", cursor.tabs()::clear);
    anyone.plain("p", cursor::endOfText);
    programmer.with("a", "nn", p -> address(p[0], p[1]));
    anyone.plain("-", () -> pages.page(0, 1));
    anyone.plain(".", () -> pages.page(0, -1));
    anyone.reading("[", "", p -> scrollUnlessAnsi());
    anyone.plain("\\", () -> pages.scroll(0, -1));
    programmer.with("V", "n", p -> pages.showFrom(0, p[0] < 0 ? pages.top(0) : p[0]));
  }

  /** Today's shells send ANSI sequences to any terminal, so from a Unix login those are skipped. */
  private Optional<IntPredicate> scrollUnlessAnsi() {
    if (hub.device().number() != 1 || !station.chassis().line().host().isUnixLogin()) {
      pages.scroll(0, 1);
      return Optional.empty();
    }
    StringBuilder parameters = new StringBuilder();
    return Optional.of(
        code -> {
          boolean isParameter = code >= '0' && code <= '?';
          if (!isParameter && parameters.isEmpty() && code != 'm' && code != 'K') {
            pages.scroll(0, 1);
            hub.decode(code);
          }
          return isParameter && parameters.append((char) code).length() < LONGEST_ANSI;
        });
  }

  /** A part that lies outside the window stays as it is. */
  private void address(int line, int column) {
    Window window = station.window();
    cursor.address(
        line >= 0 && line < window.bounds().rows() ? line : window.addressRow(),
        column >= 0 && column < station.cells().columns() ? column : window.addressColumn());
  }

  private void editing() {
    anyone.plain("\021", () -> deleteCharacter(true));
    anyone.plain("\001", () -> deleteCharacter(false));
    anyone.plain("\022", () -> shiftLines(1));
    anyone.plain("\002", () -> shiftLines(-1));
    anyone.plain("\023", () -> clearLine(false));
    programmer.plain("\025", () -> clearLine(true));
    anyone.plain(
        "\003", () -> editor.clear(station.cells().cursor(), station.cells().count(), false));
    programmer.plain(
        "\005", () -> editor.clear(station.cells().cursor(), station.cells().count(), true));
    programmer.with(
        "\010",
        "ccc",
        p ->
            station
                .configuration()
                .setClearing(
                    new Configuration.Clearing(
                        ConceptSets.mask(p[0]), ConceptSets.style(p[1]), p[2])));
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
    editor.clear(
        from, hub.is(Switch.FORM) ? cells.fieldEnd(from) : cells.lineEnd(from), protectedToo);
  }

  private void attributes() {
    Map.of(
            'C',
            Style.BLINK,
            'D',
            Style.REVERSE,
            'E',
            Style.DIM,
            'G',
            Style.UNDERLINE,
            'H',
            Style.HIDDEN,
            'I',
            Style.PROTECTED)
        .forEach(
            (letter, attribute) -> {
              programmer.plain(
                  letter.toString(), () -> hub.list().setStyle(hub.list().style() | attribute));
              programmer.plain(
                  letter.toString().toLowerCase(Locale.ROOT),
                  () -> hub.list().setStyle(hub.list().style() & ~attribute));
            });
    programmer.with("N", "c", p -> hub.list().setStyle(ConceptSets.style(p[0])));
    programmer.with("j", "n", p -> ifOneOfFour(p[0], hub.list()::shiftLeft));
    programmer.with(
        "J",
        "ccnn",
        p -> {
          if (fits(p[2], p[3])) {
            editor.restyle(p[2], p[3], ConceptSets.mask(p[0]), ConceptSets.style(p[1]));
          }
        });
    programmer.with("r", "cn", p -> repeat(p[0], p[1]));
    programmer.with("R", "cn", p -> repeatDown(p[0], p[1]));
    anyone.plain(" A", () -> TestPattern.show(station, ConceptSets.ALL, Style.PROTECTED));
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
    anyone.with(" y", "n", p -> ifOneOfFour(p[0], hub.device()::useList));
    programmer.with(
        " Y", "n", p -> ifOneOfFour(p[0], list -> hub.list().copy(configuration.list(list))));
    anyone.plain("3", () -> hub.device().useList(0));
    anyone.plain(
        "#",
        () -> {
          hub.device().useList(hub.device().number());
          hub.list().copy(configuration.list(0));
        });
  }

  private void windows() {
    programmer.with(" z", "n", p -> ifOneOfFour(p[0], hub.device()::useWindow));
    programmer.with(
        "q",
        "n",
        p ->
            ifOneOfFour(
                p[0] == 0 ? station.configuration().device(Device.KEYBOARD).window() : p[0],
                hub.device()::useWindow));
    programmer.with(
        "v", "nnnn", p -> define(new Area(p[0], p[1], p[0] + p[2] - 1, p[1] + p[3] - 1)));
    programmer.plain(" Z", this::defineFromMark);
    programmer.plain(" ^", this::resetWindows);
    anyone.plain("1", () -> pages.setMark(hub.device().window(), station.cells().cursor()));
    anyone.plain("!", () -> setColumns(Chassis.STANDARD_COLUMNS));
    anyone.plain("\"", () -> setColumns(DecSetup.WIDE_COLUMNS));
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
