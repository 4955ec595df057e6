package org.afterglow.emulation.internal.machine;

import java.util.Optional;
import org.afterglow.emulation.LineFormat;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;

/** The settings of a model that make up one port's {@link LineFormat}. */
public interface LineSetup {
  LineFormat read(Settings settings);

  /** Takes over each part of the format that the settings can express. */
  Settings write(Settings settings, LineFormat format);

  /** A speed as a set-up lists it, such as {@code 134.5}, in baud. */
  static int baud(String speed) {
    return (int) Double.parseDouble(speed);
  }

  static Settings withSpeed(Settings settings, Setting<String> speed, int baud) {
    return withText(settings, speed, baud == 134 ? "134.5" : String.valueOf(baud));
  }

  /** Leaves the setting as it is if it does not allow the text. */
  static <T> Settings withText(Settings settings, Setting<T> setting, String text) {
    Optional<T> value = setting.type().parse(text);
    return value.isPresent() ? settings.with(setting, value.get()) : settings;
  }

  /** For a terminal that has no setting for them. */
  static int stopBitsAt(int baud) {
    return baud <= 110 ? 2 : 1;
  }
}
