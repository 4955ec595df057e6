package org.afterglow.emulation.internal.machine;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;

/** The terminal's non-volatile memory. What a host puts into it lasts for this terminal only. */
public final class Memory {
  /** A model's state that its settings do not describe. */
  public interface Contents {}

  private final Set<String> hostTexts = new HashSet<>();
  private Optional<Settings> stored = Optional.empty();
  private Optional<Contents> contents = Optional.empty();
  private Settings saved;

  Memory(Settings saved) {
    this.saved = saved;
  }

  public void setSaved(Settings byUser) {
    saved = byUser;
  }

  /** What the user has saved. */
  public Settings saved() {
    return saved;
  }

  /** What a reset returns to: the settings that the host has stored, or else the user's. */
  public Settings settings() {
    return stored.orElse(saved);
  }

  public <T extends Contents> Optional<T> contents(Class<T> type) {
    return contents.filter(type::isInstance).map(type::cast);
  }

  public void keep(Contents state) {
    contents = Optional.of(state);
  }

  public void store(Settings settings) {
    stored = Optional.of(settings);
  }

  public void forget() {
    stored = Optional.empty();
    contents = Optional.empty();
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
