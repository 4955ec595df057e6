package org.afterglow.emulation.setup;

/** A key, a value or a model that set-up does not accept. The message is fit to show. */
public final class InvalidSettingException extends Exception {
  private static final long serialVersionUID = 1L;

  public InvalidSettingException(String message) {
    super(message);
  }
}
