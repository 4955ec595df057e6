package org.afterglow.emulation.internal.language.sixel;

import org.afterglow.emulation.plot.PlotImage;
import org.afterglow.support.text.MessageCatalog;

/** The texts of sixel graphics. */
final class Messages {
  static final MessageCatalog TEXTS = new MessageCatalog(Messages.class);

  private Messages() {}

  static String get(String key, Object... arguments) {
    return TEXTS.get(key, arguments);
  }

  static String sizeLimit() {
    return get("limit.size", PlotImage.MAX_SIDE, PlotImage.MAX_PIXELS);
  }
}
