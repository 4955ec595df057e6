package org.afterglow.emulation.internal.file;

import java.util.List;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;

/** A graphics language other than Tektronix codes, as files hold it. */
public interface FileLanguage {
  /** The model that draws it. */
  String modelId();

  /**
   * Where its first picture starts in the head of a file, which may be a log; -1 if none does. Each
   * character of the head is a byte.
   */
  int start(String head);

  /** What the model is to be sent. */
  byte[] codes(byte[] file, int start);

  /** The model's settings that matter to a file. */
  default List<Setting<?>> settings() {
    return List.of();
  }

  /** The settings with which the model draws a file. */
  default Settings forFile(Settings settings) {
    return settings;
  }
}
