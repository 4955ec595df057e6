package org.afterglow.emulation.internal.machine;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;

/** What a host has put into the terminal's non-volatile memory. It lasts for this terminal only. */
public final class Memory {
  private final Set<String> hostTexts = new HashSet<>();
  private Optional<Settings> stored = Optional.empty();

  /** The settings that the host has stored for the next reset, in place of the user's. */
  public Optional<Settings> stored() {
    return stored;
  }

  public void store(Settings settings) {
    stored = Optional.of(settings);
  }

  public void forget() {
    stored = Optional.empty();
  }

  /** Notes that the host has given a setting its text. */
  public void chosenByHost(Setting<?> setting) {
    hostTexts.add(setting.key());
  }

  /** Whether the host has set the text since the user last did. */
  public boolean isHostText(Setting<?> setting) {
    return hostTexts.contains(setting.key());
  }

  /**
   * The user has typed a new value. While the host has stored its own, a reset may bring that back.
   */
  public void chosenByUser(String key) {
    if (stored.isEmpty()) {
      hostTexts.remove(key);
    }
  }
}
