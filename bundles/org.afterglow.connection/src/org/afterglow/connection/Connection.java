package org.afterglow.connection;

import org.afterglow.connection.internal.ConnectorDriver;
import org.afterglow.emulation.Terminal;
import org.eclipse.swt.widgets.Shell;

/**
 * One run of a connector, from connecting to closed. No method blocks.
 *
 * @noimplement
 */
public interface Connection {
  /** Where a connection stands. It never leaves CLOSED. */
  enum State {
    CONNECTING,
    CONNECTED,
    CLOSED
  }

  /** Hears from a connection, on any thread. */
  interface Listener {
    void stateChanged();

    /** Something that the user should know while the connection goes on. */
    void warn(String message);
  }

  /**
   * Starts connecting. The connector also gets the settings {@code term}, {@code columns} and
   * {@code rows}, and may open dialogs on the shell.
   */
  static Connection open(Terminal terminal, Endpoint endpoint, Shell shell, Listener listener) {
    return ConnectorDriver.start(terminal, endpoint, shell, listener);
  }

  State state();

  /** What is connected, in a few words. */
  String summary();

  /** The connector's last message: why it failed, or how the program ended. */
  String message();

  void close();
}
