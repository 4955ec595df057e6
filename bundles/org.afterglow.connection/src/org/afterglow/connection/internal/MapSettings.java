package org.afterglow.connection.internal;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.tm.internal.terminal.provisional.api.ISettingsStore;

/** TM Terminal's settings store, over a map. */
@NonNullByDefault({})
final class MapSettings implements ISettingsStore {
  private final Map<String, String> values;

  MapSettings(Map<String, String> initial) {
    values = new HashMap<>(initial);
  }

  @Override
  public String get(String key) {
    return values.get(key);
  }

  @Override
  public String get(String key, String fallback) {
    return values.getOrDefault(key, fallback);
  }

  @Override
  public void put(String key, String value) {
    values.put(key, value);
  }
}
