package org.afterglow.ui.terminal.internal.console;

import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.setup.Setting;

/** Changes that the user makes to one terminal, outside Set-Up. */
public final class OwnSettings {
  private OwnSettings() {}

  /** It is saved too, so that Recall keeps it; the profile stays as it is. */
  public static <T> void change(Terminal terminal, Setting<T> setting, T value) {
    terminal.updateSavedSettings(terminal.savedSettings().with(setting, value));
    terminal.configure(terminal.settings().with(setting, value));
  }
}
