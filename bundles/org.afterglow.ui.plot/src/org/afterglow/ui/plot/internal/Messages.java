package org.afterglow.ui.plot.internal;

import org.afterglow.support.platform.OperatingSystem;
import org.afterglow.support.text.MessageCatalog;

final class Messages {
  private static final MessageCatalog TEXTS = new MessageCatalog(Messages.class);

  private Messages() {}

  static String get(String key, Object... arguments) {
    return TEXTS.get(key, arguments);
  }

  static String withKeys(String key, Object... arguments) {
    return OperatingSystem.CURRENT.withKeyNames(get(key, arguments));
  }
}
