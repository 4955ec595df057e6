package org.afterglow.emulation.internal.messages;

import org.afterglow.support.text.MessageCatalog;

/** The emulation's own messages to the user. */
public final class Messages {
  private static final MessageCatalog TEXTS = new MessageCatalog(Messages.class);

  private Messages() {}

  public static String get(String key, Object... arguments) {
    return TEXTS.get(key, arguments);
  }
}
