package org.afterglow.emulation.internal.language.dec;

import org.afterglow.emulation.Key;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.machine.Keyboard;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.codes.Ascii;

/** The keyboard of the VT100 family, in ANSI and VT52 mode. F1 to F4 stand in for PF1 to PF4. */
public final class DecKeyboard implements Keyboard {
  /**
   * For the keys from KEYPAD_0 on: what each types, and its final character in application mode.
   */
  private static final String KEYPAD_NUMERIC = "0123456789-,.\r+*/";

  private static final String KEYPAD_APPLICATION = "pqrstuvwxymlnMkjo";
  private static final int MARGIN_BELL_DISTANCE = 8;

  private final DecCore core;
  private final Chassis chassis;
  private final Modes modes;
  private boolean cursorKeysNeedKeypad;

  public DecKeyboard(DecCore core) {
    this.core = core;
    chassis = core.chassis();
    modes = core.modes();
  }

  /** On the VT100 itself, cursor key mode counts only in keypad application mode. */
  public void tieCursorKeysToKeypad() {
    cursorKeysNeedKeypad = true;
  }

  /** What a keypad key types in numeric mode; empty for other keys. */
  public static String numeric(Key key) {
    int index = key.ordinal() - Key.KEYPAD_0.ordinal();
    return index >= 0 && index < KEYPAD_NUMERIC.length()
        ? KEYPAD_NUMERIC.substring(index, index + 1)
        : "";
  }

  /** The one code of a key that has the same on every ASCII keyboard; empty for other keys. */
  public static String plainCodes(Key key) {
    return switch (key) {
      case RETURN -> "\r";
      case LINE_FEED -> "\n";
      case TAB -> "\t";
      case ESCAPE -> "\033";
      case BACKSPACE, DELETE -> "\177";
      default -> numeric(key);
    };
  }

  /** The text that the user gave a function key; empty if none. */
  public String userText(Key key) {
    return chassis.settings().get(DecSetup.FUNCTION_KEYS).getOrDefault(key.name(), "");
  }

  public void send(String text) {
    send(core.encoding().text(text));
  }

  public void send(byte[] codes) {
    if (!modes.is(Mode.KEYBOARD_LOCKED)) {
      chassis.line().transmit(codes);
    }
  }

  @Override
  public void type(int codePoint, Modifiers modifiers) {
    int code = Keyboard.code(codePoint, modifiers);
    Settings settings = chassis.settings();
    if ((code == Ascii.XOFF || code == Ascii.XON) && settings.get(DecSetup.XON_XOFF)) {
      holdScreen(code == Ascii.XOFF);
      return;
    }
    boolean nearMargin = core.window().rightEdge() - core.window().column() == MARGIN_BELL_DISTANCE;
    if (nearMargin && code >= ' ' && settings.get(DecSetup.MARGIN_BELL)) {
      chassis.ringBell();
    }
    send(ascii(code));
  }

  @Override
  public void paste(String text) {
    StringBuilder codes = new StringBuilder();
    text.codePoints().forEach(c -> codes.append(c == Ascii.CR ? returnCodes() : ascii(c)));
    send(codes.toString());
  }

  /** This keyboard has only ASCII, and the letters that a national set shows in its place. */
  private String ascii(int typed) {
    int code = typed <= Ascii.DEL ? typed : core.nationalSet().codeOf(typed);
    return code < 0 ? "" : Character.toString(code);
  }

  @Override
  public void press(Key key, Modifiers modifiers) {
    switch (key) {
      case BREAK, DISCONNECT ->
          pressBreak(key == Key.DISCONNECT || modifiers.shift(), modifiers.control());
      case ANSWERBACK -> pressBreak(false, true);
      case NO_SCROLL -> holdScreen(!chassis.isHeld());
      case PRINT_SCREEN -> core.printer().printScreen();
      // A PC's keypad has a plus where DEC's has its comma.
      case KEYPAD_PLUS -> send(keypad(modes.is(Mode.APPLICATION_KEYPAD) ? Key.KEYPAD_COMMA : key));
      default -> send(userText(key).isEmpty() ? codes(key, modifiers) : userText(key));
    }
  }

  private void pressBreak(boolean disconnect, boolean answerback) {
    if (answerback) {
      send(chassis.settings().get(DecSetup.ANSWERBACK));
    } else {
      chassis.line().sendBreak(disconnect);
    }
  }

  private void holdScreen(boolean hold) {
    if (chassis.settings().get(DecSetup.XON_XOFF)) {
      hold(hold);
    }
  }

  /** Freezes or frees the screen, and tells the host if the line has XON/XOFF. */
  public void hold(boolean hold) {
    chassis.hold(hold);
    if (chassis.settings().get(DecSetup.XON_XOFF)) {
      chassis.line().sendAtOnce((byte) (hold ? Ascii.XOFF : Ascii.XON));
    }
  }

  /** The codes of a key; empty if this keyboard lacks it. */
  public String codes(Key key, Modifiers modifiers) {
    return switch (key) {
      case RETURN -> returnCodes();
      case LINE_FEED, TAB, ESCAPE, DELETE -> plainCodes(key);
      case BACKSPACE ->
          chassis
              .settings()
              .get(DecSetup.BACKSPACE)
              .code(chassis.line().host(), chassis.line().isLocal(), modifiers);
      case UP, DOWN, RIGHT, LEFT -> cursorKey((char) ('A' + key.ordinal() - Key.UP.ordinal()));
      case PF1, PF2, PF3, PF4 -> functionKey(key.ordinal() - Key.PF1.ordinal());
      case F1, F2, F3, F4 -> functionKey(key.ordinal() - Key.F1.ordinal());
      default -> keypad(key);
    };
  }

  public String returnCodes() {
    return modes.is(Mode.NEW_LINE) ? "\r\n" : "\r";
  }

  public String cursorKey(char letter) {
    if (!modes.is(Mode.ANSI)) {
      return "\033" + letter;
    }
    boolean application =
        modes.is(Mode.APPLICATION_CURSOR)
            && (!cursorKeysNeedKeypad || modes.is(Mode.APPLICATION_KEYPAD));
    return (application ? "\033O" : Ascii.CSI) + letter;
  }

  private String functionKey(int index) {
    return (modes.is(Mode.ANSI) ? "\033O" : "\033") + (char) ('P' + index);
  }

  private String keypad(Key key) {
    if (numeric(key).isEmpty() || !modes.is(Mode.APPLICATION_KEYPAD)) {
      return key == Key.KEYPAD_ENTER ? returnCodes() : numeric(key);
    }
    return (modes.is(Mode.ANSI) ? "\033O" : "\033?")
        + KEYPAD_APPLICATION.charAt(key.ordinal() - Key.KEYPAD_0.ordinal());
  }
}
