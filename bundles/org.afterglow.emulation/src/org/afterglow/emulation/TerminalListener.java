package org.afterglow.emulation;

import java.util.List;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;

/** Hears of a terminal's changes, on the thread that made them. Must return quickly. */
public interface TerminalListener {
  /**
   * Something may be different: text, plots, status or settings. Comes often; pull once a frame.
   */
  default void changed() {}

  /** There is something that the user should be told. */
  default void notice(Notice notice) {}

  /** The host, which has permission, wants this text on the clipboard. */
  default void copyRequested(String text) {}

  /** The user has saved the listed settings in the terminal's own set-up, with these values. */
  default void saved(Settings values, List<Setting<?>> settings) {}
}
