package org.afterglow.connection.internal.transfer;

/** The connection, as a transfer sees it. */
public interface Carrier {
  /** Queues bytes for the far end. {@code sent} runs once they have left. */
  void transmit(byte[] bytes, Runnable sent);

  /** Gives the terminal bytes that turned out to be no part of the transfer. */
  void deliver(byte[] bytes, int offset, int length);

  void dropUnsent();

  /** Lets XON and XOFF pass as data, or no longer. False if the line cannot carry eight bits. */
  boolean setTransparent(boolean on);

  void transferEnded();
}
