package org.afterglow.emulation.internal.setupmode;

import java.util.OptionalInt;
import org.afterglow.emulation.setup.ControlText;

/** A setting's text, typed between two of the same character. Until the second, nothing changes. */
public final class DelimitedEntry {
  private final Desk desk;
  private final String settingKey;
  private final ControlText type;
  private final StringBuilder text = new StringBuilder();
  private OptionalInt delimiter = OptionalInt.empty();

  public DelimitedEntry(Desk desk, String settingKey) {
    this.desk = desk;
    this.settingKey = settingKey;
    type = (ControlText) Keyed.declaration(desk.settings(), settingKey).type();
  }

  /** False once the text is complete. What is typed beyond its limit is dropped. */
  public boolean take(SetupKey key) {
    if (key.code().isEmpty()) {
      return true;
    }
    if (delimiter.equals(key.code())) {
      desk.change(settingKey, type.format(text.toString()));
      return false;
    }
    if (delimiter.isEmpty()) {
      delimiter = key.code();
    } else if (text.length() < type.maxLength()) {
      text.append((char) key.code().getAsInt());
    }
    return true;
  }

  /** What has been typed, with its delimiter, or before that the text as it stands. */
  public String shown() {
    return delimiter.isPresent()
        ? Character.toString(delimiter.getAsInt()) + text
        : type.parse(Keyed.text(desk.settings(), settingKey)).orElseThrow();
  }
}
