package org.afterglow.ui.setup.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.setup.Profile;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/**
 * Profiles as Eclipse preferences: {@code format}, {@code default}, and {@code profile.ID.KEY} for
 * a profile's {@code name}, its {@code model} and each value that is not the factory's. Other keys
 * are left alone.
 */
public final class StoredForm {
  static final int FORMAT = 1;
  static final String NAME = "name";
  static final String MODEL = "model";
  static final String FORMAT_KEY = "format";

  private static final String DEFAULT_KEY = "default";
  private static final Pattern PROFILE_KEY = Pattern.compile("profile\\.([^.]+)\\.(.+)");

  private StoredForm() {}

  public static ProfileSet read(Preferences node) throws BackingStoreException {
    Map<String, Map<String, String>> byId = new TreeMap<>();
    for (String key : node.keys()) {
      Matcher parts = PROFILE_KEY.matcher(key);
      if (parts.matches()) {
        byId.computeIfAbsent(parts.group(1), id -> new HashMap<>())
            .put(parts.group(2), node.get(key, ""));
      }
    }
    List<Profile> profiles = new ArrayList<>();
    byId.forEach(
        (id, values) -> profiles.add(profile(id, values, Messages.get("profile.unnamed"))));
    return new ProfileSet(profiles, node.get(DEFAULT_KEY, ""));
  }

  /** A profile from its stored keys and values. */
  static Profile profile(String id, Map<String, String> values, String fallbackName) {
    Map<String, String> entries = new HashMap<>(values);
    entries.keySet().removeAll(Set.of(NAME, MODEL));
    String name = values.getOrDefault(NAME, "");
    return new Profile(
        id,
        name.isBlank() ? fallbackName : name,
        values.getOrDefault(MODEL, Models.everyday().id()),
        entries);
  }

  /** Changes the node in memory; flushing it is up to the caller. */
  public static void write(ProfileSet set, Preferences node) throws BackingStoreException {
    Map<String, String> wanted = new HashMap<>();
    for (Profile profile : set.profiles()) {
      String prefix = "profile." + profile.id() + ".";
      profile.entries().forEach((key, value) -> wanted.put(prefix + key, value));
      wanted.put(prefix + NAME, profile.name());
      wanted.put(prefix + MODEL, profile.modelId());
    }
    wanted.forEach(node::put);
    for (String key : node.keys()) {
      if (PROFILE_KEY.matcher(key).matches() && !wanted.containsKey(key)) {
        node.remove(key);
      }
    }
    node.put(DEFAULT_KEY, set.defaultId());
    // A later release's number stays, since its keys do.
    node.putInt(FORMAT_KEY, Math.max(FORMAT, node.getInt(FORMAT_KEY, FORMAT)));
  }
}
