package org.afterglow.connectors.internal;

import java.io.IOException;
import java.util.Optional;
import org.afterglow.support.address.Scheme;

/** Telnet, with terminal type, window size, binary mode, echo and BREAK. */
public final class TelnetConnector extends ThreadedConnector {
  private static final int PORT = 23;

  private volatile Optional<TelnetLine> line = Optional.empty();

  public TelnetConnector() {
    super(Scheme.TELNET);
  }

  @Override
  public String getSettingsSummary() {
    return Network.name(setting("host").orElse(""), setting("port"));
  }

  @Override
  protected String run(Call call) throws IOException {
    TelnetLine telnet =
        new TelnetLine(call.toTerminal(), term(), setting("binary").map("on"::equals));
    telnet.resize(number("columns", 80), number("rows", 24));
    telnet.negotiateOn(
        Network.open(
            call,
            setting("host").orElse(""),
            number("port", PORT),
            number("timeout", Network.TIMEOUT_SECONDS),
            telnet::newSocket));
    line = Optional.of(telnet);
    call.connected(telnet.toHost(call.operator()::sendsCrLf));
    telnet.relay();
    return Messages.get("closedByHost", getSettingsSummary());
  }

  @Override
  public boolean isUnixLogin() {
    return true;
  }

  /** RFC 857: each side echoes for itself until the other offers to. */
  @Override
  public boolean isLocalEcho() {
    return setting("echo")
        .map("on"::equals)
        .orElseGet(() -> line.filter(telnet -> !telnet.hostEchoes()).isPresent());
  }

  @Override
  public boolean sendBreak() throws IOException {
    line.orElseThrow().sendBreak();
    return true;
  }

  @Override
  public void setTerminalSize(int columns, int rows) {
    try {
      if (line.isPresent()) {
        line.get().resize(columns, rows);
      }
    } catch (IOException hostGone) {
      return; // The reader reports the end, after the last of the host's output.
    }
  }
}
