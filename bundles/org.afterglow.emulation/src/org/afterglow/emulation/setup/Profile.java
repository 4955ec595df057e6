package org.afterglow.emulation.setup;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.TerminalModel;

/**
 * A named set-up: a model, the common settings (the connection among them), and the saved settings
 * of each model. Immutable.
 *
 * <p>Values are held as text under their stored keys, {@code font.size} or {@code vt100:autowrap}.
 * Entries that this release does not know, or cannot read, travel along untouched.
 *
 * @param id stays the same when the profile is renamed
 */
public record Profile(String id, String name, String modelId, Map<String, String> entries) {
  public Profile {
    entries = Collections.unmodifiableMap(new TreeMap<>(entries));
  }

  /** A new profile with factory settings. */
  public static Profile create(String name, String modelId) {
    return new Profile(UUID.randomUUID().toString(), name, modelId, Map.of());
  }

  public Profile duplicate(String newName) {
    return new Profile(UUID.randomUUID().toString(), newName, modelId, entries);
  }

  public Profile named(String newName) {
    return new Profile(id, newName, modelId, entries);
  }

  public Profile withModel(String newModelId) {
    return new Profile(id, name, newModelId, entries);
  }

  /** The profile's model, or the default one if this release lacks it. */
  public TerminalModel model() {
    return Models.find(modelId).orElse(Models.everyday());
  }

  /** The saved settings of the profile's own model. */
  public Settings settings() {
    return settings(model());
  }

  /** The saved settings of a model. A damaged value reads as its default; see {@link #problems}. */
  public Settings settings(TerminalModel model) {
    return read(model, problem -> {});
  }

  /** A message for each value that had to fall back to its default. */
  public List<String> problems() {
    Set<String> problems = new LinkedHashSet<>();
    try {
      Models.require(modelId);
    } catch (InvalidSettingException unknown) {
      problems.add(unknown.getMessage());
    }
    Models.all().forEach(model -> read(model, problems::add));
    return List.copyOf(problems);
  }

  /** A copy that saves these settings for their model, and their common ones for all. */
  public Profile with(Settings settings) {
    Map<String, String> saved = new HashMap<>(entries);
    for (Setting<?> setting : settings.declarations()) {
      String key = storedKey(settings.modelId(), setting);
      if (settings.text(setting).equals(setting.defaultText())) {
        saved.remove(key);
      } else {
        saved.put(key, settings.text(setting));
      }
    }
    String chosen =
        settings.declarations().stream()
            .filter(
                setting ->
                    !CommonSettings.includes(setting.key())
                        && settings.isChosen(setting)
                        && settings.text(setting).equals(setting.defaultText()))
            .map(Setting::key)
            .collect(Collectors.joining(" "));
    saved.put(chosenKey(settings.modelId()), chosen);
    saved.remove(chosenKey(settings.modelId()), "");
    return new Profile(id, name, modelId, saved);
  }

  private Settings read(TerminalModel model, Consumer<String> problems) {
    Settings settings = model.factorySettings();
    for (Setting<?> setting : settings.declarations()) {
      String key = storedKey(model.id(), setting);
      try {
        if (entries.containsKey(key)) {
          settings = settings.with(setting.key(), entries.get(key));
        }
      } catch (InvalidSettingException damaged) {
        problems.accept(damaged.getMessage());
      }
    }
    List<String> chosen = List.of(entries.getOrDefault(chosenKey(model.id()), "").split("[\\s,]+"));
    return settings.choosing(
        settings.declarations().stream()
            .filter(setting -> chosen.contains(setting.key()))
            .toList());
  }

  /**
   * The key of the entry that lists a model's settings which the user gave their factory values.
   */
  public static String chosenKey(String modelId) {
    return modelId + ":chosen";
  }

  /** The key of a setting's entry. */
  public static String storedKey(String modelId, Setting<?> setting) {
    return CommonSettings.includes(setting.key()) ? setting.key() : modelId + ":" + setting.key();
  }
}
