package org.afterglow.emulation.internal.model.hds200;

import static org.afterglow.emulation.internal.command.Command.csi;
import static org.afterglow.emulation.internal.command.Command.escape;
import static org.afterglow.emulation.internal.model.hds200.Guide.CHARACTERS;
import static org.afterglow.emulation.internal.model.hds200.Guide.DISPLAY_ATTRIBUTES;
import static org.afterglow.emulation.internal.model.hds200.Guide.EDITING;
import static org.afterglow.emulation.internal.model.hds200.Guide.GENERAL;
import static org.afterglow.emulation.internal.model.hds200.Guide.GRAPHICS_GENERAL;
import static org.afterglow.emulation.internal.model.hds200.Guide.KEYBOARD;
import static org.afterglow.emulation.internal.model.hds200.Guide.LINES;
import static org.afterglow.emulation.internal.model.hds200.Guide.PREFERENCES;
import static org.afterglow.emulation.internal.model.hds200.Guide.PROCESSING_MODES;
import static org.afterglow.emulation.internal.model.hds200.Guide.USER_KEYS;
import static org.afterglow.emulation.internal.model.hds200.Guide.VT52_MODE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.afterglow.emulation.internal.language.dec.DecSetup;
import org.afterglow.emulation.internal.language.hds.Configuration;
import org.afterglow.emulation.internal.language.hds.Device;
import org.afterglow.emulation.internal.language.hds.HdsSetup;
import org.afterglow.emulation.internal.language.hds.Hub;
import org.afterglow.emulation.internal.language.hds.Station;
import org.afterglow.emulation.internal.language.hds.Switch;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.machine.LineSetup;
import org.afterglow.emulation.internal.machine.Panel;
import org.afterglow.emulation.internal.machine.SmoothScroll;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.emulation.internal.syntax.Parameters;
import org.afterglow.emulation.screen.Style;
import org.afterglow.emulation.screen.Video;
import org.afterglow.emulation.setup.Appearance;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;

/** The processing modes, by their HDS numbers, and the commands that are no more than a mode. */
final class Hds200Modes {
  private static final int DEC_BASE = 200;
  private static final int LAST_ANSI = 20;
  private static final int WIDTH = 103;
  private static final int WIDTH_CLEARING = 203;
  private static final int APL = 101;

  /**
   * Each mode's number, switch, and meaning when set. A minus before the number marks a mode that
   * is set when its switch is off, and the two widths have no switch.
   */
  private static final String TABLE =
      """
      1 SENDS_PROTECTED transmit all
      2 KEYBOARD_LOCKED keyboard locked
      3 TRANSPARENT transparent
      4 LIST_INSERTS insert
      6 ERASES_PROTECTED erase protected characters
      12 FULL_DUPLEX full duplex
      16 SENDS_TO_CURSOR transmit up to the cursor
      20 NEW_LINE new line
      101 OVERSTRIKE APL
      103 - 132 columns, keeping the text
      104 PAGE no scrolling
      105 FORM form tabs
      106 AUTO_TAB auto tabs
      107 CURSOR_WRAP cursor wraparound
      108 PROGRAMMER overwrite protected fields
      109 CAPS_LOCK caps lock
      110 BLOCK block mode
      111 LOCAL local
      112 RINGS keyboard bell
      -113 SHOWS_ALERTS alert line on request
      114 TRIMS_SPACES suppress trailing spaces
      -115 SENDS_UNDERLINES suppress underlines
      116 SENDS_FROM_MARK transmit from the start of print
      117 PRINTS_FORM_FEED form feed after printing
      118 MARKS_PROTECTED bold protected fields
      119 BLOCK_CURSOR block cursor
      120 KEEPS_ATTRIBUTES replace characters only
      -121 UNDERSCORE_UNDERLINES underline as a character
      -122 FORM_FEED_CLEARS form feed indexes
      123 OWN_IDENTITY identify as an HDS200
      124 DEFERRED_WRAP DEC-style wraparound
      125 BLANKS_OTHER_PLANE blank the inactive memory
      126 STORES_OVERSTRIKES store overstrikes
      127 HALF_BRIGHT half bright in place of bold
      128 HOST_MAY_ASK unrestricted block transmission
      129 PRINTS_ALL_SETS print all character sets
      201 APPLICATION_CURSOR application cursor keys
      -202 VT52 ANSI and not VT52
      203 - 132 columns, clearing the text
      204 SMOOTH_SCROLL smooth scroll
      205 REVERSE_SCREEN reverse screen
      206 ORIGIN origin at the margins
      207 AUTO_WRAP character wraparound
      218 PRINTS_FORM_FEED form feed after printing
      219 PRINTS_WINDOW print the whole window
      """;

  private static final Map<Integer, Switch> MODES = new HashMap<>();

  static {
    for (String row : TABLE.split("\n")) {
      String[] words = row.split(" ", 3);
      if (!words[1].equals("-")) {
        MODES.put(Integer.parseInt(words[0]), Switch.valueOf(words[1]));
      }
    }
  }

  private final Station station;
  private final Chassis chassis;
  private final Hub hub;
  private final boolean apl;

  Hds200Modes(Station station, Language language, boolean apl) {
    this.station = station;
    this.apl = apl;
    chassis = station.chassis();
    hub = station.hub();
    CommandTable table = language.ansi();
    addModes(table, "", 0, LAST_ANSI);
    addModes(table, "?", DEC_BASE, Parameters.MAX_VALUE);
    addModes(table, "=", 0, Parameters.MAX_VALUE);
    table.add(
        escape("`").named("DMI", "Lock keyboard").in(KEYBOARD),
        () -> station.set(Switch.KEYBOARD_LOCKED, true));
    table.add(
        escape("b").named("EMI", "Unlock keyboard").in(KEYBOARD),
        () -> station.set(Switch.KEYBOARD_LOCKED, false));
    table.add(
        escape("Q").named("Transparent mode on").in(CHARACTERS),
        () -> station.set(Switch.TRANSPARENT, true));
    table.add(Language.END_TRANSPARENT, () -> station.set(Switch.TRANSPARENT, false));
    addKeypad(table, USER_KEYS);
    addKeypad(language.vt52(), VT52_MODE);
    language
        .vt52()
        .add(
            escape("<").named("Return to ANSI mode").in(VT52_MODE),
            () -> station.set(Switch.VT52, false));
    table.add(
        escape("I").named("Toggle insert mode").in(CHARACTERS), () -> toggle(Switch.LIST_INSERTS));
    table.add(escape("6").named("Toggle caps lock").in(CHARACTERS), () -> toggle(Switch.CAPS_LOCK));
    table.add(
        csi("Q")
            .named("SEE", "Select editing extent")
            .in(EDITING)
            .eachOf("extent", "0 window", "1 line", "3 field"),
        this::setExtent);
    table.add(
        csi("\"p")
            .named("Select 7 or 8 bits")
            .in(LINES)
            .choosing("level", "61 7 bits", "62 8 bits"),
        p -> selectBits(p.get(0)));
    preferences(table);
  }

  /** One of the three groups, whose numbers go up to {@code last} and count from {@code base}. */
  private void addModes(CommandTable table, String marker, int base, int last) {
    Supplier<List<String>> choices = () -> choices(base, last);
    IntConsumer setting = number -> set(number <= last ? base + number : 0, true);
    IntConsumer resetting = number -> set(number <= last ? base + number : 0, false);
    table.add(
        csi(marker + "h").named("SM", "Set mode").in(PROCESSING_MODES).eachOf("mode", choices),
        p -> p.forEach(setting));
    table.add(
        csi(marker + "l").named("RM", "Reset mode").in(PROCESSING_MODES).eachOf("mode", choices),
        p -> p.forEach(resetting));
  }

  private List<String> choices(int base, int last) {
    List<String> choices = new ArrayList<>();
    for (String row : TABLE.split("\n")) {
      String[] words = row.split(" ", 3);
      int number = Math.abs(Integer.parseInt(words[0])) - base;
      if (number > 0 && number <= last && (apl || number != APL)) {
        choices.add(number + " " + words[2]);
      }
    }
    return choices;
  }

  private void addKeypad(CommandTable table, String section) {
    table.add(
        escape("=").named("DECKPAM", "Numeric pad application mode").in(section),
        () -> station.set(Switch.APPLICATION_KEYPAD, true));
    table.add(
        escape(">").named("DECKPNM", "Numeric pad normal mode").in(section),
        () -> station.set(Switch.APPLICATION_KEYPAD, false));
  }

  private void toggle(Switch mode) {
    station.set(mode, !hub.is(mode));
  }

  private void selectBits(int level) {
    if (level == 61 || level == 62) {
      station.set(Switch.EIGHT_BIT, level == 62);
    }
  }

  /** Whether a mode is set for a device, as a status line shows it. */
  static boolean isSet(int number, Configuration configuration, Device device) {
    return MODES.containsKey(number)
        ? configuration.is(MODES.get(number), device)
        : !configuration.is(MODES.get(-number), device);
  }

  private void set(int number, boolean on) {
    if (number == WIDTH || number == WIDTH_CLEARING) {
      chassis.change(HdsSetup.COLUMNS, on ? DecSetup.WIDE_COLUMNS : Chassis.STANDARD_COLUMNS);
      fitMemory();
      if (number == WIDTH_CLEARING) {
        IntStream.range(0, station.pages().all().rows())
            .forEach(row -> station.pages().line(row).clear(0, Style.PLAIN));
        station.cursor().address(0, 0);
      }
    } else if (MODES.containsKey(-number)) {
      station.set(MODES.get(-number), !on);
    } else if (MODES.containsKey(number) && (apl || number != APL)) {
      station.set(MODES.get(number), on);
      followMode(MODES.get(number), on);
    }
  }

  /** Two modes are short forms of a setting, and origin mode homes the cursor. */
  private void followMode(Switch mode, boolean on) {
    int cursor = chassis.settings().get(Hds200Setup.CURSOR);
    if (mode == Switch.BLOCK_CURSOR && cursor != Hds200Setup.NO_CURSOR) {
      change(Hds200Setup.CURSOR, cursor / 2 * 2 + (on ? 0 : 1));
    } else if (mode == Switch.SMOOTH_SCROLL) {
      change(Hds200Setup.SCROLLING, on ? Hds200Setup.Scrolling.SMOOTH : Hds200Setup.Scrolling.JUMP);
    } else if (mode == Switch.ORIGIN) {
      station.cursor().address(0, 0);
    }
  }

  /** After a change of memory or width. A window that reached the right edge still does. */
  void fitMemory() {
    int before = chassis.screen().columns();
    int columns = chassis.settings().get(HdsSetup.COLUMNS);
    station
        .pages()
        .reshape(
            Hds200Setup.lines(chassis.settings()),
            columns,
            shape ->
                shape.right() == before - 1
                    ? shape.withColumns(Math.min(shape.left(), columns - 1), columns - 1)
                    : shape);
  }

  private void setExtent(Parameters parameters) {
    Set<Integer> extents = new HashSet<>();
    parameters.forEach(extents::add);
    if (Set.of(0, 1, 3).containsAll(extents)) {
      station.set(Switch.EDITS_LINE, extents.contains(1));
      station.set(Switch.EDITS_FIELD, extents.contains(3));
    }
  }

  private void preferences(CommandTable table) {
    table.add(
        csi("+{")
            .named("Cursor type")
            .in(PREFERENCES)
            .choosing(
                "type",
                "0 blinking block",
                "1 blinking underline",
                "2 slow block",
                "3 slow underline",
                "4 steady block",
                "5 steady underline",
                "6 none"),
        p -> chooseCursor(p.get(0)));
    table.add(
        csi("+t")
            .named("Smooth scroll speed")
            .in(PREFERENCES)
            .choosing("speed", "0 jump", "1 slow", "2 normal"),
        p -> choose(Hds200Setup.SCROLLING, List.of(Hds200Setup.Scrolling.values()), p.get(0)));
    table.add(
        csi("+x")
            .named("Meta key operation")
            .in(KEYBOARD)
            .choosing("meta", "0 ignored", "1 sends ESC", "2 sets bit 8"),
        p -> choose(Hds200Setup.META, List.of(Hds200Setup.Meta.values()), p.get(0)));
    table.add(
        csi("+~")
            .named("Select graphics printer")
            .in(GRAPHICS_GENERAL)
            .choosing(
                "printer",
                "0 DEC LA50",
                "1 Epson",
                "2 C. Itoh",
                "3 Anadex",
                "4 Okidata",
                "5 Thinkjet"),
        p -> choose(Hds200Setup.PRINTER, Hds200Setup.PRINTERS, p.get(0)));
    table.add(
        csi("!y").named("Set margin bell").in(CHARACTERS).taking("offset"),
        p -> setMarginBell(p.get(0)));
    table.add(
        csi("!}").named("Keyboard volume control").in(PREFERENCES).taking("bell", "click"),
        this::setVolumes);
    table.add(
        csi("+}").named("Attribute control").in(DISPLAY_ATTRIBUTES).taking("blink", "underline"),
        this::setAttributeLooks);
    table.add(
        csi("q")
            .named("DECLL", "Keyboard LED control")
            .in(KEYBOARD)
            .eachOf("light", "0 off", "1 on"),
        p -> p.forEach(this::light));
    table.add(
        csi("+u").named("Allocate printer buffer").in(GENERAL).taking("pages=all"),
        this::allocatePages);
  }

  private void chooseCursor(int type) {
    if (type <= Hds200Setup.NO_CURSOR) {
      change(Hds200Setup.CURSOR, type);
    }
  }

  private void setMarginBell(int offset) {
    chassis.setSettings(
        LineSetup.withText(chassis.settings(), HdsSetup.MARGIN_BELL, String.valueOf(offset)));
  }

  private void allocatePages(Parameters parameters) {
    int fitted = chassis.settings().get(HdsSetup.MEMORY);
    if (parameters.get(0) <= fitted) {
      chassis.change(HdsSetup.DISPLAY_PAGES, parameters.get(0, fitted));
      fitMemory();
    }
  }

  <T> void choose(Setting<T> setting, List<T> values, int index) {
    if (index < values.size()) {
      change(setting, values.get(index));
    }
  }

  private <T> void change(Setting<T> setting, T value) {
    chassis.change(setting, value);
    showPreferences();
  }

  /** Makes the cursor, the scrolling and the bell what the settings say. */
  void showPreferences() {
    Settings settings = chassis.settings();
    int cursor = settings.get(Hds200Setup.CURSOR);
    Panel panel = chassis.panel();
    panel.setCursorVisible(cursor != Hds200Setup.NO_CURSOR);
    panel.setCursorStyle(
        Optional.of(
            new Panel.CursorStyle(
                cursor % 2 == 0 ? Appearance.CursorShape.BLOCK : Appearance.CursorShape.UNDERLINE,
                cursor < 4)));
    panel.setVideo(Video.Option.SLOW_CURSOR, cursor / 2 == 1);
    panel.setVideo(Video.Option.VISIBLE_BELL, settings.get(Hds200Setup.VISIBLE_BELL));
    Hds200Setup.Scrolling scrolling = settings.get(Hds200Setup.SCROLLING);
    chassis.setSmoothScroll(scrolling != Hds200Setup.Scrolling.JUMP);
    chassis
        .smoothScroll()
        .setLineMillis(
            SmoothScroll.VT100_MILLIS * (scrolling == Hds200Setup.Scrolling.SLOW ? 2 : 1));
  }

  /** Any volume is the system's. A bell of 8 is the video bell. */
  private void setVolumes(Parameters parameters) {
    if (parameters.get(0) <= 8 && parameters.get(1) < 8) {
      station.set(Switch.RINGS, parameters.get(0) > 0);
      chassis.change(Appearance.KEY_CLICK, parameters.get(1) > 0);
      change(Hds200Setup.VISIBLE_BELL, parameters.get(0) == 8);
    }
  }

  private void setAttributeLooks(Parameters parameters) {
    List<Video.Option> places =
        List.of(
            Video.Option.UNDERLINE_AT_TOP,
            Video.Option.UNDERLINE_IN_MIDDLE,
            Video.Option.UNDERLINE_AT_BOTTOM);
    if (parameters.get(0) <= 1 && parameters.get(1) <= places.size()) {
      chassis.panel().setVideo(Video.Option.SLOW_BLINK, parameters.get(0) == 1);
      places.forEach(
          place -> chassis.panel().setVideo(place, places.indexOf(place) + 1 == parameters.get(1)));
    }
  }

  private void light(int number) {
    if (number == 0) {
      chassis.panel().leds().clear();
    } else if (number == 1) {
      chassis.panel().leds().add(number);
    }
  }
}
