package org.afterglow.connection;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.Terminal;
import org.eclipse.swt.widgets.Shell;

/**
 * One run of a connector, from connecting to closed. No method blocks.
 *
 * @noimplement
 */
public interface Connection {
  /**
   * Where a connection stands. It never leaves CLOSED. A serial port that is unplugged is
   * CONNECTING again.
   */
  enum State {
    CONNECTING,
    CONNECTED,
    CLOSED
  }

  /** Hears from a connection, on any thread. */
  interface Listener {
    /** The state, the message, the summary or the question has changed. */
    void stateChanged();

    /** Something that the user should know while the connection goes on. */
    void warn(String message);

    /** The far end has been reached, and the terminal is about to get its first byte. */
    default void established() {}

    /** Bytes that the terminal is about to get. While this blocks, the far end waits. */
    default void received(byte[] bytes, int offset, int length) {}
  }

  /**
   * Starts connecting the main line. The connector also gets the settings {@code term}, {@code
   * columns} and {@code rows}, and may open dialogs on the shell.
   */
  static Connection open(Terminal terminal, Endpoint endpoint, Shell shell, Listener listener) {
    return open(terminal, Port.HOST, endpoint, shell, listener);
  }

  /** Starts connecting any port. A side port prints to the spool whenever it is not CONNECTED. */
  static Connection open(
      Terminal terminal, Port port, Endpoint endpoint, Shell shell, Listener listener) {
    return Connectors.PROVIDER.open(terminal, port, endpoint, shell, listener);
  }

  State state();

  /** What is connected, in a few words. */
  String summary();

  /** Which client makes the connection, where there is a choice, as with SSH; else empty. */
  String means();

  /** The connector's last message: what it waits for, why it failed, or how the program ended. */
  String message();

  /** What the connector waits to be told. */
  Optional<Question> question();

  /** Answers the question, unless it is no longer asked. */
  void answer(Question question, Question.Answer answer);

  /** Whether this is a replay that is running or paused. */
  boolean canPause();

  boolean isPaused();

  void setPaused(boolean paused);

  /** The program at the far end, while one runs on this machine. */
  Optional<ProcessHandle> process();

  /** Present for a serial port, once it has been opened. */
  Optional<SerialControl> serial();

  /**
   * Starts sending files; XMODEM takes just one. A connection has one transfer at a time, and while
   * that has blocks, keys are not sent.
   */
  Transfer send(Transfer.Protocol protocol, List<Path> files);

  /**
   * Starts receiving: by XMODEM into a file, which it replaces, or by YMODEM into a folder, in
   * which it replaces nothing.
   */
  Transfer receive(Transfer.Protocol protocol, Path target);

  /** How many bytes wait for their turn, as those of a paste do between its pauses. */
  int unsent();

  void dropUnsent();

  void close();
}
