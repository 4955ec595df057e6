package org.afterglow.connection.internal.spi;

import java.io.IOException;
import java.util.Optional;
import org.afterglow.emulation.screen.CellSize;

/** A connector that knows more of its far end than bytes and a size. */
public interface HostLink {
  /** Whether the far end is a login that goes by the terminfo entry. */
  default boolean isUnixLogin() {
    return false;
  }

  /** Which client or program makes the connection, where there is a choice; else empty. */
  default String means() {
    return "";
  }

  /** Sends a BREAK. False if the protocol has none. */
  default boolean sendBreak() throws IOException, InterruptedException {
    return false;
  }

  /** The program, if it runs on this machine. */
  default Optional<ProcessHandle> process() {
    return Optional.empty();
  }

  /** Comes before the connector starts and before each new size, for a host that takes pixels. */
  default void setCellSize(CellSize size) {}
}
