package org.afterglow.emulation.internal.setupmode;

/** One visit to a model's set-up, from one press of SETUP to the next. */
public interface SetupScreens {
  void press(SetupKey key);

  /** Whether keys are taken as text just now, so that a paste cannot give commands. */
  boolean takesText();

  /** Whether the screens take the place of the text and the plot, as opposed to the status line. */
  boolean fillsScreen();

  /** On a sheet of the screen's size, or of one row if it is the status line. */
  void draw(Sheet sheet);

  default void leave() {}
}
