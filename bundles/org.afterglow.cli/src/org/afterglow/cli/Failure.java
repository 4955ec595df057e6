package org.afterglow.cli;

import java.io.IOException;
import org.afterglow.emulation.setup.InvalidSettingException;
import org.afterglow.support.files.IoErrors;
import org.afterglow.support.text.MessageCatalog;

/** A reason to stop, as one line for the user and an exit status. */
final class Failure extends Exception {
  static final MessageCatalog TEXTS = new MessageCatalog(Failure.class);
  static final int BAD_INPUT = 1;
  static final int BAD_USAGE = 2;

  private static final long serialVersionUID = 1L;

  private final int status;

  private Failure(int status, String message) {
    super(message);
    this.status = status;
  }

  static Failure usage(String key, Object... arguments) {
    return new Failure(BAD_USAGE, TEXTS.get(key, arguments));
  }

  static Failure usage(InvalidSettingException invalid) {
    return new Failure(BAD_USAGE, invalid.getMessage());
  }

  static Failure input(String file, String cause) {
    return new Failure(BAD_INPUT, file + ": " + cause);
  }

  static Failure input(String file, IOException cause) {
    return input(file, IoErrors.cause(cause));
  }

  static Failure output(String file, IOException cause) {
    return input(file, TEXTS.get("error.write", IoErrors.cause(cause)));
  }

  int status() {
    return status;
  }
}
