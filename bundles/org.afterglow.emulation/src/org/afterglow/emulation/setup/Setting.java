package org.afterglow.emulation.setup;

import java.util.Optional;

/**
 * The one declaration of a setting. The preference pages, {@code --set}, the stored form and the
 * reference all read it.
 */
public record Setting<T>(
    String key,
    String label,
    String help,
    SettingGroup group,
    SettingType<T> type,
    T defaultValue) {

  /** The same setting for a model that leaves the factory with another value. */
  public Setting<T> withDefault(T value) {
    return new Setting<>(key, label, help, group, type, value);
  }

  /** The same setting for a model whose manual lists it under another heading. */
  public Setting<T> inGroup(SettingGroup other) {
    return new Setting<>(key, label, help, other, type, defaultValue);
  }

  public String defaultText() {
    return type.format(defaultValue);
  }

  /** Reads a value; the error names the key and what it allows. */
  public T parse(String text) throws InvalidSettingException {
    Optional<T> value = type.parse(text);
    if (value.isEmpty()) {
      throw new InvalidSettingException(SetupTexts.get("error.value", key, text, type.allowed()));
    }
    return value.get();
  }
}
