package org.afterglow.emulation.setup;

import java.util.List;
import java.util.stream.Stream;

/** The settings that every model has. A profile holds one value of each, whatever its model. */
public final class CommonSettings {
  public static final List<Setting<?>> ALL =
      Stream.of(
              Appearance.ALL,
              ConnectionSettings.ALL,
              PlotSettings.ALL,
              HardcopySettings.ALL,
              PrinterSettings.ALL)
          .<Setting<?>>flatMap(List::stream)
          .toList();

  private CommonSettings() {}

  public static boolean includes(String key) {
    return ALL.stream().anyMatch(setting -> setting.key().equals(key));
  }
}
