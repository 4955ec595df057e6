package org.afterglow.connectors.internal;

import java.util.ResourceBundle;

final class Messages {
  private static final ResourceBundle TEXTS =
      ResourceBundle.getBundle(Messages.class.getPackageName() + ".messages");

  private Messages() {}

  static String get(String key) {
    return TEXTS.getString(key);
  }
}
