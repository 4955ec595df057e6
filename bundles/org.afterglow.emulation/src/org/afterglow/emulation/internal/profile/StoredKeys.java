package org.afterglow.emulation.internal.profile;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.setup.Profile;

/**
 * Profiles as preferences: {@code format}, {@code default}, and {@code profile.ID.KEY} for a
 * profile's {@code name}, its {@code model} and each value that is not the factory's.
 */
public final class StoredKeys {
  public static final String NODE = "org.afterglow.ui.setup";
  public static final int FORMAT = 1;
  public static final String FORMAT_KEY = "format";

  static final String NAME = "name";
  static final String MODEL = "model";

  private static final String DEFAULT_KEY = "default";
  private static final Pattern PROFILE_KEY = Pattern.compile("profile\\.([^.]+)\\.(.+)");

  private StoredKeys() {}

  /** Where Eclipse keeps the node. */
  public static Path file(Path workspace) {
    return workspace.resolve(
        ".metadata/.plugins/org.eclipse.core.runtime/.settings/" + NODE + ".prefs");
  }

  public static boolean isOfProfile(String key) {
    return PROFILE_KEY.matcher(key).matches();
  }

  public static ProfileSet read(Map<String, String> stored) {
    Map<String, Map<String, String>> byId = new TreeMap<>();
    stored.forEach(
        (key, value) -> {
          Matcher parts = PROFILE_KEY.matcher(key);
          if (parts.matches()) {
            byId.computeIfAbsent(parts.group(1), id -> new HashMap<>()).put(parts.group(2), value);
          }
        });
    List<Profile> profiles = new ArrayList<>();
    byId.forEach(
        (id, values) -> profiles.add(profile(id, values, ProfileSet.TEXTS.get("profile.unnamed"))));
    return new ProfileSet(profiles, stored.getOrDefault(DEFAULT_KEY, ""));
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

  /** All keys but the format's. */
  public static Map<String, String> of(ProfileSet set) {
    Map<String, String> stored = new HashMap<>(Map.of(DEFAULT_KEY, set.defaultId()));
    for (Profile profile : set.profiles()) {
      String prefix = "profile." + profile.id() + ".";
      profile.entries().forEach((key, value) -> stored.put(prefix + key, value));
      stored.put(prefix + NAME, profile.name());
      stored.put(prefix + MODEL, profile.modelId());
    }
    return stored;
  }

  /** Reads the node's file a line at a time, so that a malformed escape loses only its own. */
  public static Map<String, String> load(Path file, Consumer<String> damagedLine)
      throws IOException {
    Map<String, String> stored = new HashMap<>();
    for (String line : Files.readAllLines(file, StandardCharsets.ISO_8859_1)) {
      Properties entry = new Properties();
      try {
        entry.load(new StringReader(line));
      } catch (IllegalArgumentException malformed) {
        damagedLine.accept(line);
      }
      entry.stringPropertyNames().forEach(key -> stored.put(key, entry.getProperty(key)));
    }
    stored.remove("eclipse.preferences.version");
    return stored;
  }
}
