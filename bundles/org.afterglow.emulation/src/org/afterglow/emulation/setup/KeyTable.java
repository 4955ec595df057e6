package org.afterglow.emulation.setup;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * Texts for named keys, written {@code F5=make\r,F6=ls\r}. A comma in a text is {@code \x2c}.
 *
 * @param memory the most characters in all texts together
 */
public record KeyTable(List<String> keys, ControlText text, int memory)
    implements SettingType<Map<String, String>> {
  public KeyTable(List<String> keys, ControlText text) {
    this(keys, text, Integer.MAX_VALUE);
  }

  @Override
  public Optional<Map<String, String>> parse(String list) {
    Map<String, String> table = new HashMap<>();
    for (String entry : list.split(",")) {
      if (entry.isBlank()) {
        continue;
      }
      String[] sides = entry.split("=", 2);
      Optional<String> key = keys.stream().filter(sides[0].strip()::equalsIgnoreCase).findFirst();
      Optional<String> value = sides.length == 2 ? text.parse(sides[1].strip()) : Optional.empty();
      if (key.isEmpty() || value.isEmpty()) {
        return Optional.empty();
      }
      if (!value.get().isEmpty()) {
        table.put(key.get(), value.get());
      }
    }
    return table.values().stream().mapToInt(String::length).sum() > memory
        ? Optional.empty()
        : Optional.of(Map.copyOf(table));
  }

  @Override
  public String format(Map<String, String> table) {
    StringJoiner list = new StringJoiner(",");
    for (String key : keys) {
      if (table.containsKey(key)) {
        list.add(key + "=" + text.format(table.get(key)).replace(",", "\\x2c"));
      }
    }
    return list.toString();
  }

  @Override
  public String allowed() {
    String each =
        SetupTexts.get("allowed.keys", keys.get(0), keys.get(keys.size() - 1), text.maxLength());
    return memory == Integer.MAX_VALUE ? each : SetupTexts.get("allowed.keyMemory", each, memory);
  }
}
