package org.afterglow.emulation;

/** The modifier keys that are held down. */
public record Modifiers(boolean shift, boolean alt, boolean control) {
  public static final Modifiers NONE = new Modifiers(false, false, false);
  public static final Modifiers SHIFT = new Modifiers(true, false, false);
  public static final Modifiers ALT = new Modifiers(false, true, false);
  public static final Modifiers CONTROL = new Modifiers(false, false, true);

  /** Shift 1, Alt 2 and Control 4, as xterm's reports count them. */
  public int bits() {
    return (shift ? 1 : 0) | (alt ? 2 : 0) | (control ? 4 : 0);
  }
}
