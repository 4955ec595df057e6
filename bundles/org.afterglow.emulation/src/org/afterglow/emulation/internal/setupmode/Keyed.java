package org.afterglow.emulation.internal.setupmode;

import java.util.Optional;
import org.afterglow.emulation.setup.InvalidSettingException;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;

/** Settings by the keys and the texts that {@code --set} takes. */
public final class Keyed {
  private Keyed() {}

  public static Setting<?> declaration(Settings settings, String key) {
    try {
      return settings.declaration(key);
    } catch (InvalidSettingException undeclared) {
      throw new IllegalArgumentException(undeclared);
    }
  }

  public static String text(Settings settings, String key) {
    return settings.text(declaration(settings, key));
  }

  /** Empty if the setting does not allow the text. */
  public static Optional<Settings> with(Settings settings, String key, String text) {
    return with(settings, declaration(settings, key), text);
  }

  private static <T> Optional<Settings> with(Settings settings, Setting<T> setting, String text) {
    return setting.type().parse(text).map(value -> settings.with(setting, value));
  }
}
