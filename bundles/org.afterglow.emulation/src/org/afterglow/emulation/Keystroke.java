package org.afterglow.emulation;

import java.util.Optional;

/**
 * All that is known of a key going down or up. Most programs hear only what {@link Terminal#type}
 * and {@link Terminal#press} tell, but one may ask for the rest.
 *
 * @param key empty for a character key
 * @param character what a character key types, with Shift applied and Control not; else 0
 * @param keyCap what that key types without Shift on a Latin keyboard; else 0
 * @param modifiers those that are down after the stroke
 */
public record Keystroke(
    Action action, Optional<Key> key, int character, int keyCap, Modifiers modifiers) {
  /** What happened. */
  public enum Action {
    PRESS,
    REPEAT,
    RELEASE
  }

  public static Keystroke of(Key key, Modifiers modifiers) {
    return new Keystroke(Action.PRESS, Optional.of(key), 0, 0, modifiers);
  }

  /** A character whose key is not known. */
  public static Keystroke of(int character, Modifiers modifiers) {
    return new Keystroke(
        Action.PRESS, Optional.empty(), character, Character.toLowerCase(character), modifiers);
  }

  /** The same key at another moment. */
  public Keystroke as(Action next, Modifiers held) {
    return new Keystroke(next, key, character, keyCap, held);
  }

  /** Whether the key is Shift, Control or Alt itself. */
  public boolean isModifier() {
    return key.filter(
            own -> own.compareTo(Key.LEFT_SHIFT) >= 0 && own.compareTo(Key.RIGHT_ALT) <= 0)
        .isPresent();
  }

  /** Whether an ordinary keyboard would send something for it. */
  public boolean isTyping() {
    return action != Action.RELEASE && !isModifier();
  }
}
