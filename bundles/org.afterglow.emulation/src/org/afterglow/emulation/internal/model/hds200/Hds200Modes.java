package org.afterglow.emulation.internal.model.hds200;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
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

  /** A minus marks a mode that is set when its switch is off. */
  private static final Map<Integer, Switch> MODES = new HashMap<>();

  static {
    String table =
        "1 SENDS_PROTECTED 2 KEYBOARD_LOCKED 3 TRANSPARENT 4 LIST_INSERTS 6 ERASES_PROTECTED 12 FULL_DUPLEX"
            + " 16 SENDS_TO_CURSOR 20 NEW_LINE 101 OVERSTRIKE 104 PAGE 105 FORM 106 AUTO_TAB 107 CURSOR_WRAP"
            + " 108 PROGRAMMER 109 CAPS_LOCK 110 BLOCK 111 LOCAL 112 RINGS -113 SHOWS_ALERTS 114 TRIMS_SPACES"
            + " -115 SENDS_UNDERLINES 116 SENDS_FROM_MARK 117 PRINTS_FORM_FEED 118 MARKS_PROTECTED"
            + " 119 BLOCK_CURSOR 120 KEEPS_ATTRIBUTES -121 UNDERSCORE_UNDERLINES -122 FORM_FEED_CLEARS"
            + " 123 OWN_IDENTITY 124 DEFERRED_WRAP 125 BLANKS_OTHER_PLANE 126 STORES_OVERSTRIKES 127 HALF_BRIGHT"
            + " 128 HOST_MAY_ASK 129 PRINTS_ALL_SETS 201 APPLICATION_CURSOR -202 VT52 204 SMOOTH_SCROLL"
            + " 205 REVERSE_SCREEN 206 ORIGIN 207 AUTO_WRAP 218 PRINTS_FORM_FEED 219 PRINTS_WINDOW";
    String[] words = table.split(" ");
    for (int i = 0; i < words.length; i += 2) {
      MODES.put(Integer.parseInt(words[i]), Switch.valueOf(words[i + 1]));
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
    for (String last : List.of("h", "l")) {
      boolean on = last.equals("h");
      IntConsumer ansi = number -> set(number <= LAST_ANSI ? number : 0, on);
      IntConsumer dec = number -> set(DEC_BASE + number, on);
      IntConsumer own = number -> set(number, on);
      table.csi(last, p -> p.forEach(ansi));
      table.csi("?" + last, p -> p.forEach(dec));
      table.csi("=" + last, p -> p.forEach(own));
    }
    pair(table, "`", "b", Switch.KEYBOARD_LOCKED);
    pair(table, "Q", "R", Switch.TRANSPARENT);
    pair(table, "=", ">", Switch.APPLICATION_KEYPAD);
    pair(language.vt52(), "=", ">", Switch.APPLICATION_KEYPAD);
    language.vt52().escape("<", () -> station.set(Switch.VT52, false));
    table.escape("I", () -> station.set(Switch.LIST_INSERTS, !hub.is(Switch.LIST_INSERTS)));
    table.escape("6", () -> station.set(Switch.CAPS_LOCK, !hub.is(Switch.CAPS_LOCK)));
    table.csi("Q", this::setExtent);
    table.csi(
        "\"p",
        p -> {
          if (p.get(0) == 61 || p.get(0) == 62) {
            station.set(Switch.EIGHT_BIT, p.get(0) == 62);
          }
        });
    preferences(table);
  }

  /** Whether a mode is set for a device, as a status line shows it. */
  static boolean isSet(int number, Configuration configuration, Device device) {
    return MODES.containsKey(number)
        ? configuration.is(MODES.get(number), device)
        : !configuration.is(MODES.get(-number), device);
  }

  private void pair(CommandTable table, String on, String off, Switch mode) {
    table.escape(on, () -> station.set(mode, true));
    table.escape(off, () -> station.set(mode, false));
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
    table.csi(
        "+{",
        p ->
            choose(
                Hds200Setup.CURSOR,
                IntStream.rangeClosed(0, Hds200Setup.NO_CURSOR).boxed().toList(),
                p.get(0)));
    table.csi(
        "+t",
        p -> choose(Hds200Setup.SCROLLING, List.of(Hds200Setup.Scrolling.values()), p.get(0)));
    table.csi("+x", p -> choose(Hds200Setup.META, List.of(Hds200Setup.Meta.values()), p.get(0)));
    table.csi("+~", p -> choose(Hds200Setup.PRINTER, Hds200Setup.PRINTERS, p.get(0)));
    table.csi(
        "!y",
        p ->
            chassis.setSettings(
                LineSetup.withText(
                    chassis.settings(), HdsSetup.MARGIN_BELL, String.valueOf(p.get(0)))));
    table.csi("!}", this::setVolumes);
    table.csi("+}", this::setAttributeLooks);
    table.csi("q", p -> p.forEach(this::light));
    table.csi(
        "+u",
        p -> {
          int fitted = chassis.settings().get(HdsSetup.MEMORY);
          if (p.get(0) <= fitted) {
            chassis.change(HdsSetup.DISPLAY_PAGES, p.get(0, fitted));
            fitMemory();
          }
        });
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
