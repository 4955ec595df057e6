package org.afterglow.emulation.internal.language.dec;

import java.util.Optional;
import org.afterglow.emulation.setup.Setting;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The modes of the DEC family and xterm. A model's table lists those that its host can change. A
 * mode that has a setting starts from it and shows in it.
 */
public enum Mode {
  KEYBOARD_LOCKED("2", "KAM, keyboard locked"),
  INSERT("4", "IRM, insert"),
  /** SRM: set means no local echo. */
  NO_ECHO("12", "SRM, no local echo"),
  NEW_LINE("20", "LNM, new line", DecSetup.NEW_LINE),
  APPLICATION_CURSOR("?1", "DECCKM, application cursor keys"),
  ANSI("?2", "DECANM, ANSI and not VT52", DecSetup.ANSI),
  WIDE("?3", "DECCOLM, 132 columns"),
  SMOOTH_SCROLL("?4", "DECSCLM, smooth scroll", DecSetup.SMOOTH_SCROLL),
  REVERSE_SCREEN("?5", "DECSCNM, reverse screen", DecSetup.REVERSE_SCREEN),
  ORIGIN("?6", "DECOM, origin at the margins"),
  AUTO_WRAP("?7", "DECAWM, auto wrap", DecSetup.AUTO_WRAP),
  AUTO_REPEAT("?8", "DECARM, auto repeat", DecSetup.AUTO_REPEAT),
  MOUSE_PRESSES("?9", "report mouse presses"),
  CURSOR_BLINK("?12", "blinking cursor"),
  PRINT_FORM_FEED("?18", "DECPFF, form feed after printing", DecSetup.PRINT_FORM_FEED),
  PRINT_FULL_SCREEN("?19", "DECPEX, print the full screen", DecSetup.PRINT_FULL_SCREEN),
  CURSOR_VISIBLE("?25", "DECTCEM, visible cursor"),
  GRAPHICS("?38", "DECTEK, Tektronix mode"),
  ALLOW_WIDE("?40", "allow 132 columns"),
  TAB_WRAP("?41", "a tab wraps after the last column"),
  NATIONAL_SETS("?42", "DECNRCM, national character sets"),
  REVERSE_WRAP("?45", "reverse wrap"),
  ALTERNATE("?47", "alternate screen"),
  APPLICATION_KEYPAD("?66", "DECNKM, application keypad"),
  BACKARROW("?67", "DECBKM, Backspace sends BS"),
  SIDE_MARGINS("?69", "DECLRMM, left and right margins"),
  SIXEL_DISPLAY("?80", "DECSDM, sixel images at the corner, without scrolling"),
  PRIVATE_REGISTERS("?1070", "colour registers anew for each image"),
  CURSOR_BESIDE_SIXELS("?8452", "cursor to the right of a sixel image"),
  MOUSE_BUTTONS("?1000", "report mouse buttons"),
  MOUSE_DRAGS("?1002", "report mouse drags"),
  MOUSE_MOVES("?1003", "report mouse moves"),
  FOCUS_REPORTS("?1004", "report focus"),
  MOUSE_UTF8("?1005", "UTF-8 mouse reports"),
  MOUSE_SGR("?1006", "SGR mouse reports"),
  WHEEL_ARROWS("?1007", "wheel sends arrows"),
  MOUSE_DECIMAL("?1015", "urxvt mouse reports"),
  MOUSE_PIXELS("?1016", "SGR mouse reports in pixels"),
  EIGHT_BIT_META("?1034", "Meta sets bit 7"),
  EXTENDED_REVERSE_WRAP("?1045", "extended reverse wrap"),
  ALTERNATE_CLEARED("?1047", "alternate screen, cleared on exit"),
  SAVED_CURSOR("?1048", "saved cursor"),
  ALTERNATE_WITH_CURSOR("?1049", "alternate screen with saved cursor"),
  BRACKETED_PASTE("?2004", "bracketed paste"),
  SYNCHRONIZED("?2026", "synchronized output"),
  GRAPHEMES("?2027", "grapheme clusters");

  private final boolean privateMode;
  private final int number;
  private final String meaning;
  private final Optional<Setting<Boolean>> setting;

  Mode(String name, String meaning) {
    this(name, meaning, null);
  }

  Mode(String name, String meaning, @Nullable Setting<Boolean> setting) {
    this.meaning = meaning;
    privateMode = name.startsWith("?");
    number = Integer.parseInt(name.substring(privateMode ? 1 : 0));
    this.setting = setting == null ? Optional.empty() : Optional.of(setting);
  }

  boolean is(boolean isPrivate, int candidate) {
    return privateMode == isPrivate && number == candidate;
  }

  Optional<Setting<Boolean>> setting() {
    return setting;
  }

  boolean isPrivate() {
    return privateMode;
  }

  /** As {@link Command#choices} has it. */
  String choice() {
    return number + " " + meaning;
  }
}
