package org.afterglow.ui.common;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Keystroke;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.TerminalStatus;
import org.afterglow.support.platform.OperatingSystem;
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

  /** A key that is down, and the terminal that is to hear of its release. */
  private record Held(Keystroke stroke, Terminal terminal) {}

  private final Map<Key, Held> heldModifiers = new EnumMap<>(Key.class);
  private final Map<Integer, Held> heldKeys = new HashMap<>();
  private final OperatingSystem system;
  private int lastKey;
  private char highSurrogate;

  /** Watches the control for key releases, by which a held key is known from one pressed twice. */
  public KeyTranslator(Control control) {
    this(control, OperatingSystem.CURRENT);
  }

  public KeyTranslator(Control control, OperatingSystem system) {
    this.system = system;
    control.addListener(SWT.KeyUp, this::release);
    control.addListener(SWT.FocusOut, event -> releaseAll());
  }

  public static Modifiers modifiers(Event event) {
    return modifiers(event.stateMask);
  }

  private static Modifiers modifiers(int mask) {
    return new Modifiers((mask & SWT.SHIFT) != 0, (mask & SWT.ALT) != 0, (mask & SWT.CTRL) != 0);
  }

  /** False if the event typed nothing, as Shift alone does not. */
  public boolean send(Event event, Terminal terminal) {
    boolean repeated = event.keyCode != 0 && event.keyCode == lastKey;
    lastKey = event.keyCode;
    if ((event.stateMask & SWT.COMMAND) != 0 || repeated && !repeats(event, terminal.status())) {
      return false;
    }
    Optional<Keystroke> found = stroke(event);
    if (found.isEmpty() || repeated && found.get().isModifier()) {
      return false;
    }
    Keystroke stroke = found.get();
    if (stroke.isModifier()) {
      heldModifiers.put(stroke.key().orElseThrow(), new Held(stroke, terminal));
    } else if (event.keyCode != 0) {
      heldKeys.put(event.keyCode, new Held(stroke, terminal));
    }
    terminal.stroke(repeated ? stroke.as(Keystroke.Action.REPEAT, stroke.modifiers()) : stroke);
    return stroke.isTyping();
  }

  private Optional<Keystroke> stroke(Event event) {
    if (modifierKey(event).isPresent()) {
      // An event has the modifiers as they were before it.
      return modifierKey(event)
          .map(key -> Keystroke.of(key, modifiers(event.stateMask | event.keyCode)));
    }
    if (KEYS.containsKey(event.keyCode)) {
      return Optional.of(Keystroke.of(KEYS.get(event.keyCode), modifiers(event)));
    }
    if (Character.isHighSurrogate(event.character)) {
      highSurrogate = event.character;
      return Optional.empty();
    }
    int codePoint =
        Character.isLowSurrogate(event.character)
            ? Character.toCodePoint(highSurrogate, event.character)
            : unControlled(event);
    int keyCap = isCharacterKey(event) ? event.keyCode : Character.toLowerCase(codePoint);
    Modifiers held = isComposed(event) ? Modifiers.NONE : modifiers(event);
    return codePoint == 0
        ? Optional.empty()
        : Optional.of(
            new Keystroke(Keystroke.Action.PRESS, Optional.empty(), codePoint, keyCap, held));
  }

  private static Optional<Key> modifierKey(Event event) {
    boolean right = event.keyLocation == SWT.RIGHT;
    return switch (event.keyCode) {
      case SWT.SHIFT -> Optional.of(right ? Key.RIGHT_SHIFT : Key.LEFT_SHIFT);
      case SWT.CTRL -> Optional.of(right ? Key.RIGHT_CONTROL : Key.LEFT_CONTROL);
      case SWT.ALT -> Optional.of(right ? Key.RIGHT_ALT : Key.LEFT_ALT);
      default -> Optional.empty();
    };
  }

  private void release(Event event) {
    lastKey = 0;
    Optional<Key> modifier = modifierKey(event);
    Held held =
        modifier.isPresent()
            ? heldModifiers.remove(modifier.get())
            : heldKeys.remove(event.keyCode);
    if (held != null) {
      release(held, modifiers(event.stateMask & ~(modifier.isPresent() ? event.keyCode : 0)));
    }
  }

  /** The releases will go to another control, and a program must not think the keys still down. */
  private void releaseAll() {
    lastKey = 0;
    heldKeys.values().forEach(held -> release(held, Modifiers.NONE));
    heldModifiers.values().forEach(held -> release(held, Modifiers.NONE));
    heldKeys.clear();
    heldModifiers.clear();
  }

  private static void release(Held held, Modifiers modifiers) {
    held.terminal().stroke(held.stroke().as(Keystroke.Action.RELEASE, modifiers));
  }

  private static boolean isCharacterKey(Event event) {
    return event.keyCode >= ' ' && event.keyCode <= Character.MAX_VALUE;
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

  private boolean isComposed(Event event) {
    Modifiers held = modifiers(event);
    return held.alt() && system.composes(held.control(), event.character, event.keyCode);
  }

  /** The character that the key would type without Control; 0 if none. */
  private static int unControlled(Event event) {

    if (event.character >= ' ' || !modifiers(event).control() || !isCharacterKey(event)) {
      return event.character;
    }
    if (event.keyCode >= 'a' && event.keyCode <= 'z') {
      return modifiers(event).shift() ? Character.toUpperCase(event.keyCode) : event.keyCode;
    }
    return event.keyCode == ' ' ? ' ' : event.character + '@';
  }
}
