package org.afterglow.emulation.setup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.afterglow.support.text.Spelling;
import org.eclipse.jdt.annotation.Nullable;

/** A value for every setting of one model, the common ones included. Immutable. */
public final class Settings {
  private final String modelId;
  private final Map<String, Setting<?>> declared;

  /** Only the values that differ from the factory's. */
  private final Map<String, Object> changed;

  /** The keys whose values the user has given, even if they are the factory's. */
  private final Set<String> assigned;

  private Settings(
      String modelId,
      Map<String, Setting<?>> declared,
      Map<String, Object> changed,
      Set<String> assigned) {
    this.assigned = assigned;
    this.modelId = modelId;
    this.declared = declared;
    this.changed = changed;
  }

  /** The factory values of a model's own settings and of the common ones. */
  public static Settings factory(String modelId, List<Setting<?>> own) {
    Map<String, Setting<?>> declared = new LinkedHashMap<>();
    for (List<Setting<?>> list : List.of(own, CommonSettings.ALL)) {
      for (Setting<?> setting : list) {
        declared.put(setting.key(), setting);
      }
    }
    return new Settings(modelId, declared, Map.of(), Set.of());
  }

  public String modelId() {
    return modelId;
  }

  public List<Setting<?>> declarations() {
    return List.copyOf(declared.values());
  }

  public boolean declares(String key) {
    return declared.containsKey(key);
  }

  /** The declaration of a key; the error for an unknown one names the nearest. */
  public Setting<?> declaration(String key) throws InvalidSettingException {
    if (!declares(key)) {
      throw new InvalidSettingException(
          SetupTexts.get("error.key", key, modelId, Spelling.nearest(key, declared.keySet())));
    }
    return declared.get(key);
  }

  /** A setting that this model lacks reads as its default, so that shared parts need not ask. */
  @SuppressWarnings("unchecked") // A key has one value type, and with() stores only that.
  public <T> T get(Setting<T> setting) {
    Object factory = declared.getOrDefault(setting.key(), setting).defaultValue();
    return (T) changed.getOrDefault(setting.key(), Objects.requireNonNull(factory));
  }

  /** Whether someone chose the value: it is not the factory's, or it was assigned or edited. */
  public boolean isChosen(Setting<?> setting) {
    return changed.containsKey(setting.key()) || assigned.contains(setting.key());
  }

  public <T> String text(Setting<T> setting) {
    return setting.type().format(get(setting));
  }

  /** A copy with one value changed. A setting that this model lacks is passed over. */
  public <T> Settings with(Setting<T> setting, T value) {
    if (!declares(setting.key()) || Objects.equals(get(setting), value)) {
      return this;
    }
    if (setting.type().parse(setting.type().format(value)).isEmpty()) {
      throw new IllegalArgumentException(
          SetupTexts.get(
              "error.value", setting.key(), String.valueOf(value), setting.type().allowed()));
    }
    Map<String, Object> values = new HashMap<>(changed);
    if (Objects.equals(declared.get(setting.key()).defaultValue(), value)) {
      values.remove(setting.key());
    } else {
      values.put(setting.key(), Objects.requireNonNull(value));
    }
    return new Settings(modelId, declared, values, assigned);
  }

  /** A copy with one value changed, given as text. */
  public Settings with(String key, String text) throws InvalidSettingException {
    return parsed(declaration(key), text);
  }

  /** A copy with {@code KEY=VALUE} assignments made, in order. */
  public Settings withAll(List<String> assignments) throws InvalidSettingException {
    Set<String> keys = new HashSet<>(assigned);
    Settings result = this;
    for (String assignment : assignments) {
      String[] sides = assignment.split("=", 2);
      if (sides.length < 2) {
        throw new InvalidSettingException(SetupTexts.get("error.assignment", assignment));
      }
      result = result.with(sides[0].strip(), sides[1]);
      keys.add(sides[0].strip());
    }
    return new Settings(modelId, declared, result.changed, keys);
  }

  /** A copy in which the listed settings count as chosen, whatever their values. */
  public Settings choosing(List<Setting<?>> settings) {
    Set<String> keys = new HashSet<>(assigned);
    settings.forEach(setting -> keys.add(setting.key()));
    return new Settings(modelId, declared, changed, keys);
  }

  /** A copy that takes the listed settings from another, and whether they were chosen. */
  public Settings withValuesOf(Settings other, List<Setting<?>> settings) {
    Settings result = this;
    Set<String> keys = new HashSet<>(assigned);
    for (Setting<?> setting : settings) {
      result = result.copied(other, setting);
      if (other.assigned.contains(setting.key())) {
        keys.add(setting.key());
      } else {
        keys.remove(setting.key());
      }
    }
    return new Settings(modelId, declared, result.changed, keys);
  }

  /** The settings whose values are different in the other. */
  public List<Setting<?>> differencesFrom(Settings other) {
    List<Setting<?>> different = new ArrayList<>();
    for (Setting<?> setting : declared.values()) {
      if (!Objects.equals(get(setting), other.get(setting))) {
        different.add(setting);
      }
    }
    return different;
  }

  private <T> Settings parsed(Setting<T> setting, String text) throws InvalidSettingException {
    return with(setting, setting.parse(text));
  }

  private <T> Settings copied(Settings other, Setting<T> setting) {
    return with(setting, other.get(setting));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings settings
        && modelId.equals(settings.modelId)
        && changed.equals(settings.changed);
  }

  @Override
  public int hashCode() {
    return Objects.hash(modelId, changed);
  }

  @Override
  public String toString() {
    return modelId + new TreeMap<>(changed);
  }
}
