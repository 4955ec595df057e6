package org.afterglow.emulation.setup;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import org.afterglow.support.text.MessageCatalog;

/**
 * Declares the settings of one group. The label of {@code key} is the catalog's text of that name,
 * its help is {@code key.help}, and an option's label is {@code key.id}.
 *
 * @noreference It is public for the models, which lie in other packages.
 */
public final class Declarations {
  private final MessageCatalog texts;
  private final SettingGroup group;

  public Declarations(MessageCatalog texts, String groupId) {
    this(texts, new SettingGroup(groupId, texts.get("group." + groupId)));
  }

  /** Adds to a group that another model declared. */
  public Declarations(MessageCatalog texts, SettingGroup group) {
    this.texts = texts;
    this.group = group;
  }

  public SettingGroup group() {
    return group;
  }

  public <T> Setting<T> of(String key, SettingType<T> type, T factory) {
    return new Setting<>(key, texts.get(key), texts.get(key + ".help"), group, type, factory);
  }

  public Setting<Boolean> toggle(String key, boolean factory) {
    return of(key, new SettingType.Toggle(), factory);
  }

  public Setting<Integer> range(String key, int min, int max, int factory) {
    return of(key, new SettingType.Range(min, max, texts.get(key + ".unit")), factory);
  }

  /** A choice among the constants of an enum; {@code CR_EOT} has the id {@code cr-eot}. */
  public <E extends Enum<E>> Setting<E> choice(String key, E factory) {
    return among(key, List.copyOf(EnumSet.allOf(factory.getDeclaringClass())), factory);
  }

  /** A choice among some constants of an enum. */
  public <E extends Enum<E>> Setting<E> among(String key, List<E> values, E factory) {
    List<SettingType.Option<E>> options = new ArrayList<>();
    for (E value : values) {
      String id = value.name().toLowerCase(Locale.ROOT).replace('_', '-');
      options.add(new SettingType.Option<>(value, id, texts.get(key + "." + id)));
    }
    return of(key, new SettingType.Choice<>(List.copyOf(options)), factory);
  }

  /** A choice among values that are their own ids and, unless the catalog has one, labels. */
  public <T> Setting<T> choice(String key, List<T> values, T factory) {
    List<SettingType.Option<T>> options = new ArrayList<>();
    for (T value : values) {
      String id = String.valueOf(value);
      String label = texts.has(key + "." + id) ? texts.get(key + "." + id) : id;
      options.add(new SettingType.Option<>(value, id, label));
    }
    return of(key, new SettingType.Choice<>(List.copyOf(options)), factory);
  }
}
