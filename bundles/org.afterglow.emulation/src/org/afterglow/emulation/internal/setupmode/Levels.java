package org.afterglow.emulation.internal.setupmode;

import java.util.List;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.TerminalStatus;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;

/** The terminal as its set-up sees it: the working, saved and factory settings. */
public interface Levels {
  Settings working();

  Settings saved();

  Settings factory();

  /** The settings that saving, recalling and the factory's defaults are about. */
  List<Setting<?>> covered();

  void configure(Settings working);

  /** Puts the working values of some settings into non-volatile memory. */
  void save(List<Setting<?>> settings);

  /** Whether the setting holds a text that the host chose. */
  boolean isHostText(Setting<?> setting);

  /** Drops what the host has stored in non-volatile memory. */
  void forgetHostMemory();

  /** Leaves set-up, and starts the terminal anew with these settings. */
  void reset(Settings settings);

  boolean is(TerminalStatus.Flag flag);

  /** Whether the device on a side port has sent XOFF. */
  boolean isBusy(Port port);

  void ring();
}
