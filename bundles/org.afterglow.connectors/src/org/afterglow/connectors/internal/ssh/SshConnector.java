package org.afterglow.connectors.internal.ssh;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.afterglow.connectors.internal.Call;
import org.afterglow.connectors.internal.Network;
import org.afterglow.connectors.internal.ThreadedConnector;
import org.afterglow.support.address.Scheme;
import org.apache.sshd.client.channel.ClientChannelEvent;
import org.apache.sshd.client.channel.PtyCapableChannelSession;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.common.channel.PtyChannelConfiguration;
import org.apache.sshd.common.channel.PtyMode;
import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.common.util.net.SshdSocketAddress;

/** A shell or a command on a pseudo-terminal of an SSH server. */
public final class SshConnector extends ThreadedConnector {
  private static final int MAX_JUMPS = 8;
  private static final int BREAK_MILLIS = 500;
  private static final Duration EXIT_STATUS_WAIT = Duration.ofSeconds(5);

  private volatile Optional<PtyCapableChannelSession> channel = Optional.empty();

  public SshConnector() {
    super(Scheme.SSH);
  }

  @Override
  public String getSettingsSummary() {
    return setting("user").map(user -> user + "@").orElse("")
        + Network.name(setting("host").orElse(""), setting("port"));
  }

  @Override
  protected String run(Call call) throws IOException {
    Map<String, String> given = new HashMap<>();
    Scheme.SSH
        .parameters()
        .forEach(
            parameter ->
                setting(parameter.name()).ifPresent(value -> given.put(parameter.name(), value)));
    SshConfig config = new SshConfig(given);
    Optional<ClientSession> gateway = Optional.empty();
    for (SshConfig jump : route(config, 0)) {
      try {
        gateway = Optional.of(reach(new Login(jump, call), jump, gateway));
      } catch (IOException failure) {
        throw new IOException(Messages.get("viaJump", jump.hostName(), Network.cause(failure)));
      }
    }
    Login login = new Login(config, call);
    PtyCapableChannelSession shell = openShell(reach(login, config, gateway), config, call);
    channel = Optional.of(shell);
    call.connected(shell.getInvertedIn());
    if (!login.banner().isEmpty()) {
      call.display(login.banner().replace("\n", "\r\n"));
    }
    // The channel's window reopens only as this reads, which slows a host that is too fast.
    shell.getInvertedOut().transferTo(call.toTerminal());
    shell.waitFor(EnumSet.of(ClientChannelEvent.CLOSED), EXIT_STATUS_WAIT);
    if (shell.getExitStatus() != null) {
      return Messages.get("ended", getSettingsSummary(), shell.getExitStatus());
    } else if (shell.getExitSignal() != null) {
      return Messages.get("killed", getSettingsSummary(), shell.getExitSignal());
    }
    throw new IOException(login.fault().orElse(Messages.get("dropped")));
  }

  /** The hosts on the way. As in OpenSSH, only the first may have jumps of its own. */
  private static List<SshConfig> route(SshConfig target, int depth) throws IOException {
    if (depth > MAX_JUMPS) {
      throw new IOException(Messages.get("config.jumps"));
    }
    List<SshConfig> hosts = target.jumps();
    if (!hosts.isEmpty()) {
      hosts.addAll(0, route(hosts.get(0), depth + 1));
    }
    return hosts;
  }

  private static ClientSession reach(Login login, SshConfig config, Optional<ClientSession> gateway)
      throws IOException {
    if (gateway.isEmpty()) {
      return login.open(config.hostName(), config.port());
    }
    SshdSocketAddress tunnel =
        gateway
            .get()
            .startLocalPortForwarding(
                new SshdSocketAddress(SshdSocketAddress.LOCALHOST_IPV4, 0),
                new SshdSocketAddress(config.hostName(), config.port()));
    return login.open(tunnel.getHostName(), tunnel.getPort());
  }

  private PtyCapableChannelSession openShell(ClientSession session, SshConfig config, Call call)
      throws IOException {
    PtyChannelConfiguration pty = new PtyChannelConfiguration();
    pty.setPtyType(term());
    pty.setPtyColumns(number("columns", 80));
    pty.setPtyLines(number("rows", 24));
    pty.setPtyWidth(0);
    pty.setPtyHeight(0);
    pty.setPtyModes(Map.of(PtyMode.IUTF8, call.charset().equals(StandardCharsets.UTF_8) ? 1 : 0));
    Optional<String> command = config.command();
    PtyCapableChannelSession shell =
        command.isPresent()
            ? session.createExecChannel(command.get(), pty, Map.of())
            : session.createShellChannel(pty, Map.of());
    shell.setUsePty(true);
    shell.setRedirectErrorStream(true);
    shell
        .open()
        .verify(Duration.ofSeconds(Math.max(config.timeoutSeconds(), Network.TIMEOUT_SECONDS)));
    return shell;
  }

  @Override
  public boolean isUnixLogin() {
    return true;
  }

  /** RFC 4335, for which the library has no method. */
  @Override
  public boolean sendBreak() throws IOException {
    PtyCapableChannelSession shell = channel.orElseThrow();
    Buffer request = shell.getSession().createBuffer(SshConstants.SSH_MSG_CHANNEL_REQUEST);
    request.putUInt(shell.getRecipient());
    request.putString("break");
    request.putBoolean(false);
    request.putUInt(BREAK_MILLIS);
    shell.writePacket(request);
    return true;
  }

  @Override
  public void setTerminalSize(int columns, int rows) {
    try {
      if (channel.isPresent()) {
        channel.get().sendWindowChange(columns, rows, 0, 0);
      }
    } catch (IOException hostGone) {
      return; // The reader reports the end, after the last of the host's output.
    }
  }
}
