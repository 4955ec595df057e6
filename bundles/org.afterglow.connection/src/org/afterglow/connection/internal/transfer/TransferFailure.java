package org.afterglow.connection.internal.transfer;

import java.io.IOException;
import org.afterglow.support.text.MessageCatalog;

/** The end of a transfer, with a whole sentence for the user. */
final class TransferFailure extends IOException {
  static final MessageCatalog TEXTS = new MessageCatalog(TransferFailure.class);

  private static final long serialVersionUID = 1L;

  private final boolean farEndWaits;

  private TransferFailure(boolean farEndWaits, String key, Object... arguments) {
    super(TEXTS.get(key, arguments));
    this.farEndWaits = farEndWaits;
  }

  /** The far end has yet to be told. */
  static TransferFailure ours(String key, Object... arguments) {
    return new TransferFailure(true, key, arguments);
  }

  /** The far end has given up, is gone, or was never spoken to. */
  static TransferFailure theirs(String key, Object... arguments) {
    return new TransferFailure(false, key, arguments);
  }

  boolean farEndWaits() {
    return farEndWaits;
  }
}
