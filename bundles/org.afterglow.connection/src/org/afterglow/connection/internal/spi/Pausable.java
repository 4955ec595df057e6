package org.afterglow.connection.internal.spi;

/** A connector whose output can be stopped for a while. */
public interface Pausable {
  boolean isPaused();

  void setPaused(boolean paused);
}
