package org.afterglow.ui.common;

import java.util.HashMap;
import java.util.Map;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.TerminalStatus;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** Turns SWT's key events into a terminal's keys and characters. */
public final class KeyTranslator {
  private static final Map<Integer, Key> KEYS = new HashMap<>();

  static {
    Map.of(
            SWT.CR,
            Key.RETURN,
            SWT.LF,
            Key.LINE_FEED,
            SWT.BS,
            Key.BACKSPACE,
            SWT.TAB,
            Key.TAB,
            SWT.ESC,
            Key.ESCAPE,
            SWT.DEL,
            Key.DELETE)
        .forEach((character, key) -> KEYS.put((int) character, key));
    KEYS.putAll(
        Map.of(
            SWT.INSERT,
            Key.INSERT,
            SWT.HOME,
            Key.HOME,
            SWT.END,
            Key.END,
            SWT.PAGE_UP,
            Key.PAGE_UP,
            SWT.PAGE_DOWN,
            Key.PAGE_DOWN,
            SWT.ARROW_UP,
            Key.UP,
            SWT.ARROW_DOWN,
            Key.DOWN,
            SWT.ARROW_RIGHT,
            Key.RIGHT,
            SWT.ARROW_LEFT,
            Key.LEFT));
    KEYS.putAll(
        Map.of(
            SWT.KEYPAD_SUBTRACT,
            Key.KEYPAD_MINUS,
            SWT.KEYPAD_DECIMAL,
            Key.KEYPAD_PERIOD,
            SWT.KEYPAD_CR,
            Key.KEYPAD_ENTER,
            SWT.KEYPAD_ADD,
            Key.KEYPAD_PLUS,
            SWT.KEYPAD_MULTIPLY,
            Key.KEYPAD_MULTIPLY,
            SWT.KEYPAD_DIVIDE,
            Key.KEYPAD_DIVIDE));
    for (int i = 0; i < 12; i++) {
      KEYS.put(SWT.F1 + i, Key.valueOf("F" + (i + 1)));
    }
    for (int digit = 0; digit < 10; digit++) {
      KEYS.put(SWT.KEYPAD_0 + digit, Key.valueOf("KEYPAD_" + digit));
    }
  }

  private int heldKey;
  private char highSurrogate;

  /** Watches the control for key releases, by which a held key is known from one pressed twice. */
  public KeyTranslator(Control control) {
    control.addListener(SWT.KeyUp, event -> heldKey = 0);
    control.addListener(SWT.FocusOut, event -> heldKey = 0);
  }

  public static Modifiers modifiers(Event event) {
    return new Modifiers(
        (event.stateMask & SWT.SHIFT) != 0,
        (event.stateMask & SWT.ALT) != 0,
        (event.stateMask & SWT.CTRL) != 0);
  }

  /** False if the event was no keystroke for the terminal, such as Shift alone. */
  public boolean send(Event event, Terminal terminal) {
    boolean repeated = event.keyCode != 0 && event.keyCode == heldKey;
    heldKey = event.keyCode;
    if ((event.stateMask & SWT.COMMAND) != 0 || repeated && !repeats(event, terminal.status())) {
      return false;
    }
    if (KEYS.containsKey(event.keyCode)) {
      terminal.press(KEYS.get(event.keyCode), modifiers(event));
      return true;
    }
    if (Character.isHighSurrogate(event.character)) {
      highSurrogate = event.character;
      return false;
    }
    int codePoint =
        Character.isLowSurrogate(event.character)
            ? Character.toCodePoint(highSurrogate, event.character)
            : unControlled(event);
    if (codePoint != 0) {
      terminal.type(codePoint, isComposed(event) ? Modifiers.NONE : modifiers(event));
    }
    return codePoint != 0;
  }

  private static boolean repeats(Event event, TerminalStatus status) {
    boolean control =
        modifiers(event).control()
            || event.character == SWT.ESC
            || event.character == SWT.TAB
            || event.character == SWT.CR;
    return status.is(TerminalStatus.Flag.AUTO_REPEAT)
        && !(control && status.is(TerminalStatus.Flag.CONTROLS_DO_NOT_REPEAT));
  }

  /** Windows reports AltGr as Ctrl with Alt, and macOS composes characters with Option. */
  private static boolean isComposed(Event event) {
    Modifiers held = modifiers(event);
    boolean other =
        event.character > ' ' && Character.toLowerCase(event.character) != event.keyCode;
    return other
        && held.alt()
        && (Util.isWindows() && held.control() || Util.isMac() && event.character > '~');
  }

  /** The character that the key would type without Control; 0 if none. */
  private static int unControlled(Event event) {
    boolean characterKey = event.keyCode >= ' ' && event.keyCode <= Character.MAX_VALUE;
    if (event.character >= ' ' || !modifiers(event).control() || !characterKey) {
      return event.character;
    }
    if (event.keyCode >= 'a' && event.keyCode <= 'z') {
      return modifiers(event).shift() ? Character.toUpperCase(event.keyCode) : event.keyCode;
    }
    return event.keyCode == ' ' ? ' ' : event.character + '@';
  }
}
