package org.afterglow.emulation.internal.model.concept;

import static org.afterglow.emulation.internal.model.concept.MultCodes.multCode;

import org.afterglow.emulation.internal.command.Command;
import org.afterglow.emulation.internal.language.hds.HdsSetup;
import org.afterglow.emulation.internal.language.hds.Station;
import org.afterglow.emulation.internal.language.hds.Switch;
import org.afterglow.emulation.internal.machine.LineSetup;
import org.afterglow.emulation.setup.Setting;

/** The commands that set a mode, or a number that works like one. */
final class ModeCommands {
  static final Command END_TRANSPARENT = multCode("t").named("Transparent mode off").in("3.4");

  private final Station station;
  private final MultCodes.Kind anyone;
  private final MultCodes.Kind programmer;

  ModeCommands(Station station, MultCodes table) {
    this.station = station;
    anyone = table.anyone();
    programmer = table.programmer();
    modes();
    displayModes();
    programmersModes();
  }

  private void toggle(MultCodes.Kind kind, Switch mode, Command on, Command off) {
    kind.add(on, () -> station.set(mode, true));
    kind.add(off, () -> station.set(mode, false));
  }

  private void modes() {
    toggle(
        anyone,
        Switch.PROGRAMMER,
        multCode("U").named("Programmer mode").in("3.4"),
        multCode("u").named("User mode").in("3.4"));
    toggle(
        anyone,
        Switch.OVERSTRIKE,
        multCode("0").named("APL mode").in("3.2"),
        multCode(")").named("ASCII mode").in("3.2"));
    toggle(
        anyone,
        Switch.BLOCK,
        multCode("&").named("Block mode").in("3.4"),
        multCode("7").named("Character mode").in("3.4"));
    toggle(
        anyone,
        Switch.CAPS_LOCK,
        multCode("%").named("Caps lock").in("3.4"),
        multCode("5").named("Upper and lower case").in("3.4"));
    toggle(
        anyone,
        Switch.FULL_DUPLEX,
        multCode("8").named("Full duplex").in("3.4"),
        multCode("*").named("Half duplex").in("3.4"));
    toggle(
        anyone,
        Switch.LOCAL,
        multCode("(").named("Local").in("3.4"),
        multCode("9").named("Remote").in("3.4"));
  }

  private void displayModes() {
    toggle(
        anyone,
        Switch.BLOCK_CURSOR,
        multCode("W").named("Block cursor").in("3.5"),
        multCode("w").named("Underline cursor").in("3.5"));
    toggle(
        anyone,
        Switch.REVERSE_SCREEN,
        multCode("k").named("Reverse screen video").in("3.7"),
        multCode("K").named("Normal screen video").in("3.7"));
    toggle(
        anyone,
        Switch.MARKS_PROTECTED,
        multCode("M").named("Half bright protected fields").in("3.7"),
        multCode("m").named("Normal protected fields").in("3.7"));
    toggle(
        anyone,
        Switch.PRINTS_FORM_FEED,
        multCode("Z").named("Form feed before printing on").in("3.8"),
        multCode("z").named("Form feed before printing off").in("3.8"));
    toggle(
        anyone,
        Switch.DEVICE_INSERTS,
        multCode("\020").named("Insert mode on").in("3.6"),
        multCode("\0").named("Insert mode off").in("3.6"));
    toggle(
        anyone,
        Switch.FORM_FEED_CLEARS,
        multCode(" m").named("Form feed clears the window").in("Appendix G"),
        multCode(" M").named("Form feed feeds lines").in("Appendix G"));
    toggle(
        anyone,
        Switch.UNDERSCORE_UNDERLINES,
        multCode(" `").named("Underline as an attribute").in("Appendix G"),
        multCode(" @").named("Underline as a character").in("Appendix G"));
    programmer.add(
        multCode("T").named("Transparent mode on").in("3.4"),
        () -> station.set(Switch.TRANSPARENT, true));
    anyone.add(END_TRANSPARENT, () -> station.set(Switch.TRANSPARENT, false));
  }

  private void programmersModes() {
    toggle(
        programmer,
        Switch.PAGE,
        multCode("S").named("Page mode").in("3.4"),
        multCode("s").named("Scroll mode").in("3.4"));
    toggle(
        programmer,
        Switch.AUTO_WRAP,
        multCode(" W").named("Auto wraparound on").in("3.4"),
        multCode(" w").named("Auto wraparound off").in("3.4"));
    toggle(
        programmer,
        Switch.AUTO_LINE_FEED,
        multCode("L").named("Auto linefeed on").in("3.4"),
        multCode("l").named("Auto linefeed off").in("3.4"));
    toggle(
        programmer,
        Switch.AUTO_TAB,
        multCode("B").named("Auto tab on").in("3.4"),
        multCode("b").named("Auto tab off").in("3.4"));
    toggle(
        programmer,
        Switch.KEEPS_ATTRIBUTES,
        multCode(" R").named("Replace character only").in("3.7"),
        multCode(" r").named("Replace character and attribute").in("3.7"));
    toggle(
        programmer,
        Switch.SHOWS_ALERTS,
        multCode(" G").named("Alert line displayable").in("3.3"),
        multCode(" g").named("Alert line not displayable").in("3.3"));
    toggle(
        programmer,
        Switch.TRIMS_SPACES,
        multCode(" T").named("Trailing blank suppression on").in("3.9"),
        multCode(" t").named("Trailing blank suppression off").in("3.9"));
    toggle(
        programmer,
        Switch.SENDS_UNDERLINES,
        multCode(" U").named("Underline transmission on").in("3.9"),
        multCode(" u").named("Underline transmission off").in("3.9"));
    toggle(
        programmer,
        Switch.KEYBOARD_LOCKED,
        multCode(" K").named("Keyboard lock").in("3.12"),
        multCode(" k").named("Keyboard unlock").in("3.12"));
    toggle(
        programmer,
        Switch.RINGS,
        multCode(" B").named("Keyboard bell enable").in("3.12"),
        multCode(" b").named("Keyboard bell disable").in("3.12"));
    programmer.add(multCode("F").named("Form mode").in("3.4"), () -> setForm(true));
    programmer.add(multCode("f").named("Text mode").in("3.4"), () -> setForm(false));
    programmer.add(
        multCode("\007").named("Set insert type").in("3.6").taking("type"),
        "c",
        p -> station.set(Switch.INSERTS_IN_LINE, p[0] != ' '));
    anyone.add(
        multCode(" +").named("Set margin bell offset").in("3.6").taking("offset"),
        "n",
        p -> changeIfAllowed(HdsSetup.MARGIN_BELL, p[0]));
    programmer.add(
        multCode(" ,").named("Set transmission delay").in("3.9").taking("tenths"),
        "n",
        p -> changeIfAllowed(HdsSetup.DELAY, p[0]));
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
}
