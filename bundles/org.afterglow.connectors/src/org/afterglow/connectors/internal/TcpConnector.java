package org.afterglow.connectors.internal;

import java.io.IOException;
import java.net.Socket;
import org.afterglow.support.address.Scheme;

/** Raw TCP, as to a terminal server's port: every byte passes as it is. */
public final class TcpConnector extends ThreadedConnector {
  public TcpConnector() {
    super(Scheme.TCP);
  }

  @Override
  public String getSettingsSummary() {
    return Network.name(setting("host").orElse(""), setting("port"));
  }

  @Override
  protected String run(Call call) throws IOException {
    try (Socket socket =
        Network.open(
            call,
            setting("host").orElse(""),
            number("port", 0),
            number("timeout", Network.TIMEOUT_SECONDS),
            Socket::new)) {
      call.connected(socket.getOutputStream());
      socket.getInputStream().transferTo(call.toTerminal());
    }
    return Messages.get("closedByHost", getSettingsSummary());
  }
}
