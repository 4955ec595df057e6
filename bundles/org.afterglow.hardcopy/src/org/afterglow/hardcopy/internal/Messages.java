package org.afterglow.hardcopy.internal;

import org.afterglow.support.text.MessageCatalog;

/** The names of the formats, and hardcopy's errors. */
public final class Messages {
  private static final MessageCatalog TEXTS = new MessageCatalog(Messages.class);

  private Messages() {}

  public static String get(String key, Object... arguments) {
    return TEXTS.get(key, arguments);
  }
}
