package org.afterglow.connectors.internal.ssh;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.afterglow.connectors.internal.Call;
import org.afterglow.connectors.internal.Environment;
import org.afterglow.connectors.internal.Network;
import org.apache.sshd.client.channel.ClientChannelEvent;
import org.apache.sshd.client.channel.PtyCapableChannelSession;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.common.channel.PtyChannelConfiguration;
import org.apache.sshd.common.channel.PtyMode;
import org.apache.sshd.common.util.buffer.Buffer;

/** A connection that the built-in client makes. */
final class BuiltInShell implements Shell {
  private static final int BREAK_MILLIS = 500;
  private static final Duration EXIT_STATUS_WAIT = Duration.ofSeconds(5);

  private final Login login;
  private final Call call;
  private final PtyCapableChannelSession channel;

  BuiltInShell(Login login, Pty pty, Call call) throws IOException {
    this.login = login;
    this.call = call;
    SshConfig config = login.config();
    Optional<String> command = config.command();
    Map<String, String> variables = variables(config, Environment.of(pty.term(), call.charset()));
    PtyChannelConfiguration request = new PtyChannelConfiguration();
    request.setPtyType(Objects.toString(variables.remove("TERM"), pty.term()));
    request.setPtyColumns(pty.columns());
    request.setPtyLines(pty.rows());
    // The library sends the height in pixels where RFC 4254 has the width, here and in a resize.
    request.setPtyHeight(pty.width());
    request.setPtyWidth(pty.height());
    request.setPtyModes(
        Map.of(PtyMode.IUTF8, call.charset().equals(StandardCharsets.UTF_8) ? 1 : 0));
    channel =
        login.open(
            session ->
                command.isPresent()
                    ? session.createExecChannel(command.get(), request, variables)
                    : session.createShellChannel(request, variables));
    channel.setUsePty(!config.is("RequestTTY", "no"));
    channel.setRedirectErrorStream(true);
    channel
        .open()
        .verify(Duration.ofSeconds(Math.max(config.timeoutSeconds(), Network.TIMEOUT_SECONDS)));
  }

  private static Map<String, String> variables(SshConfig config, Map<String, String> environment) {
    Map<String, String> sent = new HashMap<>(environment);
    sent.keySet()
        .removeIf(
            name -> config.all("SendEnv").stream().noneMatch(wish -> SshFiles.matches(name, wish)));
    // Like TERM it tells of the terminal, and a server that does not accept it ignores it.
    Optional.ofNullable(environment.get("COLORTERM"))
        .ifPresent(value -> sent.put("COLORTERM", value));
    config.all("SetEnv").stream()
        .map(assignment -> assignment.split("=", 2))
        .filter(sides -> sides.length == 2)
        .forEach(sides -> sent.put(sides[0], sides[1]));
    return sent;
  }

  @Override
  public String relay(String hostName) throws IOException {
    call.connected(channel.getInvertedIn());
    if (!login.banner().isEmpty()) {
      call.display(login.banner().replace("\n", "\r\n"));
    }
    // The channel's window reopens only as this reads, which slows a host that is too fast.
    channel.getInvertedOut().transferTo(call.toTerminal());
    channel.waitFor(EnumSet.of(ClientChannelEvent.CLOSED), EXIT_STATUS_WAIT);
    if (channel.getExitStatus() != null) {
      return Messages.get("ended", hostName, channel.getExitStatus());
    } else if (channel.getExitSignal() != null) {
      return Messages.get("killed", hostName, channel.getExitSignal());
    }
    throw new IOException(login.fault().orElse(Messages.get("dropped")));
  }

  /** RFC 4335, for which the library has no method. */
  @Override
  public void sendBreak() throws IOException {
    Buffer request = channel.getSession().createBuffer(SshConstants.SSH_MSG_CHANNEL_REQUEST);
    request.putUInt(channel.getRecipient());
    request.putString("break");
    request.putBoolean(false);
    request.putUInt(BREAK_MILLIS);
    channel.writePacket(request);
  }

  @Override
  public void resize(Pty pty) throws IOException {
    channel.sendWindowChange(pty.columns(), pty.rows(), pty.width(), pty.height());
  }
}
