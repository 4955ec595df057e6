package org.afterglow.emulation.internal.language.dec;

import java.util.Optional;
import org.afterglow.emulation.setup.Setting;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The modes of the DEC family and xterm. A model's table lists those that its host can change. A
 * mode that has a setting starts from it and shows in it.
 */
public enum Mode {
  KEYBOARD_LOCKED("2"),
  INSERT("4"),
  /** SRM: set means no local echo. */
  NO_ECHO("12"),
  NEW_LINE("20", DecSetup.NEW_LINE),
  APPLICATION_CURSOR("?1"),
  ANSI("?2", DecSetup.ANSI),
  WIDE("?3"),
  SMOOTH_SCROLL("?4", DecSetup.SMOOTH_SCROLL),
  REVERSE_SCREEN("?5", DecSetup.REVERSE_SCREEN),
  ORIGIN("?6"),
  AUTO_WRAP("?7", DecSetup.AUTO_WRAP),
  AUTO_REPEAT("?8", DecSetup.AUTO_REPEAT),
  MOUSE_PRESSES("?9"),
  CURSOR_BLINK("?12"),
  PRINT_FORM_FEED("?18", DecSetup.PRINT_FORM_FEED),
  PRINT_FULL_SCREEN("?19", DecSetup.PRINT_FULL_SCREEN),
  CURSOR_VISIBLE("?25"),
  GRAPHICS("?38"),
  ALLOW_WIDE("?40"),
  ALTERNATE("?47"),
  APPLICATION_KEYPAD("?66"),
  SIDE_MARGINS("?69"),
  MOUSE_BUTTONS("?1000"),
  MOUSE_DRAGS("?1002"),
  MOUSE_MOVES("?1003"),
  FOCUS_REPORTS("?1004"),
  MOUSE_SGR("?1006"),
  WHEEL_ARROWS("?1007"),
  EIGHT_BIT_META("?1034"),
  ALTERNATE_CLEARED("?1047"),
  SAVED_CURSOR("?1048"),
  ALTERNATE_WITH_CURSOR("?1049"),
  BRACKETED_PASTE("?2004");

  private final boolean privateMode;
  private final int number;
  private final Optional<Setting<Boolean>> setting;

  Mode(String name) {
    this(name, null);
  }

  Mode(String name, @Nullable Setting<Boolean> setting) {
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
}
