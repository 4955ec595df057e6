package org.afterglow.connectors.internal;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.afterglow.support.files.IoErrors;

/** Reaching a host, and words for why that failed. */
public final class Network {
  public static final int TIMEOUT_SECONDS = 20;

  private Network() {}

  /** Connects a socket that the call will close. */
  static Socket open(Call call, String host, int port, int seconds, Supplier<Socket> sockets)
      throws IOException {
    return open(call, host, port, seconds, any -> true, sockets);
  }

  /** Tries each wanted address in turn: {@code localhost} often has one that nothing listens on. */
  public static Socket open(
      Call call,
      String host,
      int port,
      int seconds,
      Predicate<InetAddress> wanted,
      Supplier<Socket> sockets)
      throws IOException {
    List<InetAddress> addresses;
    try {
      addresses = Stream.of(InetAddress.getAllByName(host)).filter(wanted).toList();
    } catch (UnknownHostException unknown) {
      throw new IOException(Messages.get("noHost", host));
    }
    List<IOException> failures = new ArrayList<>();
    for (InetAddress address : addresses) {
      try {
        return connect(call.keep(sockets.get()), new InetSocketAddress(address, port), seconds);
      } catch (IOException failure) {
        failures.add(failure);
      }
    }
    throw failures.isEmpty() ? new IOException(Messages.get("noAddress", host)) : failures.get(0);
  }

  private static Socket connect(Socket socket, InetSocketAddress address, int seconds)
      throws IOException {
    // Or a byte would go missing: Telnet's Synch, after Ctrl+C, has an urgent one.
    socket.setOOBInline(true);
    try {
      socket.connect(address, seconds * 1000);
    } catch (SocketTimeoutException silence) {
      throw timedOut(seconds);
    }
    socket.setTcpNoDelay(true);
    socket.setKeepAlive(true);
    return socket;
  }

  public static IOException timedOut(int seconds) {
    return new IOException(Messages.get("timedOut", seconds));
  }

  /** A host as the user knows it; the usual port goes without saying. */
  public static String name(String host, Optional<String> port) {
    return port.map(number -> (host.contains(":") ? "[" + host + "]" : host) + ":" + number)
        .orElse(host);
  }

  /** The innermost message: libraries wrap it in the names of their own classes. */
  public static String cause(Throwable failure) {
    Throwable inner = failure.getCause();
    if (inner != null && inner.getMessage() != null) {
      return cause(inner);
    }
    String text =
        failure instanceof IOException io
            ? IoErrors.cause(io)
            : Objects.toString(failure.getMessage(), failure.toString());
    return text.replaceFirst("\\.\\s*$", "");
  }
}
