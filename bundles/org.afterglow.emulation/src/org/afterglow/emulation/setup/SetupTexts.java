package org.afterglow.emulation.setup;

import org.afterglow.support.text.MessageCatalog;

final class SetupTexts {
  static final MessageCatalog CATALOG = new MessageCatalog(SetupTexts.class);

  private SetupTexts() {}

  static String get(String key, Object... arguments) {
    return CATALOG.get(key, arguments);
  }
}
