package org.afterglow.connectors.internal.ssh;

import java.io.IOException;
import org.afterglow.emulation.screen.CellSize;

/** A shell or a command on the host, through one of the two clients. */
interface Shell {
  /** The host's pseudo-terminal. */
  record Pty(String term, int columns, int rows, CellSize cell) {
    int width() {
      return columns * cell.width();
    }

    int height() {
      return rows * cell.height();
    }
  }

  /**
   * Reports the connection, and passes on the host's output to its end. Gives the closing words.
   */
  String relay(String hostName) throws IOException, InterruptedException;

  void resize(Pty pty) throws IOException;

  void sendBreak() throws IOException;
}
