package org.afterglow.emulation;

import java.util.List;
import java.util.Set;

/**
 * A terminal's state apart from its text and plots.
 *
 * @param title what the host called the window; never holds control characters
 * @param leds the lit programmable LEDs, ascending
 * @param bells how often the bell has rung
 * @param plotStatus the line under the plot, in which a program such as IRAF prompts
 */
public record TerminalStatus(
    String title, List<Integer> leds, long bells, Set<Flag> flags, String plotStatus) {
  public TerminalStatus(String title, List<Integer> leds, long bells, Set<Flag> flags) {
    this(title, leds, bells, flags, "");
  }

  /** A condition that a view shows or acts on. */
  public enum Flag {
    /** The model has a text screen. */
    HAS_TEXT,
    /** The model can draw plots. */
    HAS_GRAPHICS,
    /** The model has four programmable LEDs. */
    HAS_LEDS,
    /** Host output goes to the plot. */
    GRAPHICS,
    /** The host waits for a point to be picked. */
    CROSSHAIR,
    /** Host output waits for NO SCROLL. */
    HELD,
    /** Host output waits for a key, because the plot is full of text. */
    PAGE_FULL,
    LOCAL,
    KEYBOARD_LOCKED,
    AUTO_REPEAT,
    /** Esc, Tab, Return and control keys do not repeat, even while the others do. */
    CONTROLS_DO_NOT_REPEAT,
    MOUSE_REPORTS,
    BRACKETED_PASTE,
    /** A full-screen program is running, so the wheel should act as the arrow keys. */
    WHEEL_SENDS_ARROWS,
    /** The printer spool holds something. */
    PRINTED,
    /** The model has five more LEDs, numbered 7 to 11, on its front panel. */
    HAS_PANEL_LEDS,
    /** The mouse stands in for a digitizer: it sends its position, presses, drags and releases. */
    DIGITIZER,
    /** The digitizer draws, and keys stand in for its menu. */
    DRAWING,
    /** A block is going to the host at a limited rate. */
    SENDING,
    /** Keys act on the screen, until a block is sent. */
    BLOCK_MODE,
    CAPS_LOCK,
    INSERTING,
    /** The terminal shows its own set-up and takes the keys for it, while host output waits. */
    SETUP
  }

  public boolean is(Flag flag) {
    return flags.contains(flag);
  }
}
