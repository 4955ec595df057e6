package org.afterglow.connection.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.tm.internal.terminal.provisional.api.ISettingsStore;

/** TM Terminal's settings store, over a map. */
@NonNullByDefault({})
public final class MapSettings implements ISettingsStore {
  private final Map<String, String> values;

  public MapSettings(Map<String, String> initial) {
    values = new HashMap<>(initial);
  }

  /** A connector may have saved a null, which comes back empty. */
  public Map<String, String> values() {
    Map<String, String> copy = new TreeMap<>(values);
    copy.replaceAll((key, value) -> Objects.toString(value, ""));
    return copy;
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
