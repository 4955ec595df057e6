package org.afterglow.connectors.internal.ssh;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.afterglow.connectors.internal.Call;
import org.afterglow.connectors.internal.Network;
import org.afterglow.connectors.internal.ThreadedConnector;
import org.afterglow.emulation.screen.CellSize;
import org.afterglow.support.address.Scheme;

/**
 * A shell or a command on an SSH server. It reaches the hosts that {@code ssh} reaches and no
 * others: the built-in client takes those whose needs it knows that it meets, and OpenSSH the rest.
 */
public final class SshConnector extends ThreadedConnector {
  private volatile Optional<Shell> shell = Optional.empty();
  private volatile CellSize cell = CellSize.STANDARD;
  private volatile String client = "";

  public SshConnector() {
    super(Scheme.SSH);
  }

  @Override
  public String getSettingsSummary() {
    return setting("user").map(user -> user + "@").orElse("")
        + Network.name(setting("host").orElse(""), setting("port"));
  }

  @Override
  public String means() {
    return client;
  }

  @Override
  protected String run(Call call) throws IOException, InterruptedException {
    Shell opened = open(call);
    shell = Optional.of(opened);
    return opened.relay(getSettingsSummary());
  }

  private Shell open(Call call) throws IOException {
    PrivateProvider.install();
    Map<String, String> given = new HashMap<>();
    Scheme.SSH
        .parameters()
        .forEach(
            parameter ->
                setting(parameter.name()).ifPresent(value -> given.put(parameter.name(), value)));
    Target target = new Target(given);
    Shell.Pty pty = new Shell.Pty(term(), number("columns", 80), number("rows", 24), cell);
    Optional<OpenSsh> openSsh = OpenSsh.find();
    String wanted = setting("client").orElse("");
    if (wanted.equals("openssh")) {
      client = Messages.get("client.chosen");
      OpenSsh program = openSsh.orElseThrow(() -> new IOException(Messages.get("openSsh.missing")));
      return new OpenSshShell(program, target, pty, call);
    }
    try {
      Gaps gaps = new Gaps(openSsh.isPresent() && wanted.isEmpty(), call.operator());
      Login login = Login.plan(target, openSsh, gaps, call);
      client = Messages.get("client.builtIn");
      return new BuiltInShell(login, pty, call);
    } catch (Gaps.Handover handover) {
      client = Messages.get("client.needed", handover.getMessage());
      return new OpenSshShell(openSsh.orElseThrow(), target, pty, call);
    }
  }

  @Override
  public boolean isUnixLogin() {
    return true;
  }

  @Override
  public boolean sendBreak() throws IOException {
    shell.orElseThrow().sendBreak();
    return true;
  }

  @Override
  public void setCellSize(CellSize size) {
    cell = size;
  }

  @Override
  public void setTerminalSize(int columns, int rows) {
    try {
      if (shell.isPresent()) {
        shell.get().resize(new Shell.Pty(term(), columns, rows, cell));
      }
    } catch (IOException hostGone) {
      return; // The reader reports the end, after the last of the host's output.
    }
  }
}
