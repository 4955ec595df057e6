package org.afterglow.support.launch;

import java.io.Closeable;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A socket in the inbox, by which a new request is noticed at once where Java watches a folder only
 * by polling. Nothing is read from it.
 */
public final class Doorbell implements Closeable {
  private static final String NAME = ".bell";

  private final Path socket;
  private final ServerSocketChannel server;

  /**
   * Runs the listener on a thread of its own. Fails if the inbox's name is too long for a socket.
   */
  public Doorbell(Path inbox, Runnable listener) throws IOException {
    socket = inbox.resolve(NAME);
    Files.deleteIfExists(socket); // A crash leaves it behind.
    server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
    try {
      server.bind(UnixDomainSocketAddress.of(socket));
    } catch (IOException failure) {
      server.close();
      throw failure;
    }
    Thread thread = new Thread(() -> answer(listener), "Afterglow doorbell");
    thread.setDaemon(true);
    thread.start();
  }

  private void answer(Runnable listener) {
    try {
      while (true) {
        server.accept().close();
        listener.run();
      }
    } catch (IOException closed) {
      return;
    }
  }

  static void ring(Path inbox) {
    Path socket = inbox.resolve(NAME);
    try {
      if (Files.exists(socket)) {
        SocketChannel.open(UnixDomainSocketAddress.of(socket)).close();
      }
    } catch (IOException nobodyListens) {
      return; // The request waits in the inbox all the same.
    }
  }

  @Override
  public void close() throws IOException {
    server.close();
    Files.deleteIfExists(socket);
  }
}
