package org.afterglow.emulation.setup;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Settings that are shown together under one heading. */
public record SettingGroup(String id, String label) {
  /** Settings under their groups, in the order in which each group first appears. */
  public static Map<SettingGroup, List<Setting<?>>> sort(List<Setting<?>> settings) {
    Map<SettingGroup, List<Setting<?>>> groups = new LinkedHashMap<>();
    settings.forEach(
        setting ->
            groups.computeIfAbsent(setting.group(), group -> new ArrayList<>()).add(setting));
    return groups;
  }
}
