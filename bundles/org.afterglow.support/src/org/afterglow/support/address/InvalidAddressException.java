package org.afterglow.support.address;

/** A text that names no connection. The message is fit to show. */
public final class InvalidAddressException extends Exception {
  private static final long serialVersionUID = 1L;

  public InvalidAddressException(String message) {
    super(message);
  }
}
