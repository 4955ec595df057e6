package org.afterglow.connectors.internal.ssh;

import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.StreamCorruptedException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ByteChannel;
import java.nio.channels.SocketChannel;
import java.util.ArrayList;
import java.util.List;
import org.afterglow.connectors.internal.Call;
import org.afterglow.support.platform.OperatingSystem;
import org.apache.sshd.agent.SshAgentConstants;
import org.apache.sshd.agent.common.AbstractAgentProxy;
import org.apache.sshd.client.auth.pubkey.KeyAgentIdentity;
import org.apache.sshd.client.auth.pubkey.PublicKeyIdentity;
import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.common.util.buffer.BufferException;
import org.apache.sshd.common.util.buffer.ByteArrayBuffer;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The user's ssh-agent. The library speaks its protocol, but needs native code to reach it. */
final class Agent extends AbstractAgentProxy {
  private static final int MAX_REPLY_BYTES = 256 * 1024;
  private static final String NAMED_PIPE = "[/\\\\]{2}\\.[/\\\\]pipe[/\\\\].+";

  private final ByteChannel socket;

  private Agent(ByteChannel socket) {
    super(null);
    this.socket = socket;
  }

  /** The keys that the agent holds; none if there is no agent. */
  static List<PublicKeyIdentity> keys(SshConfig config, Call call) throws IOException {
    String address = address(config);
    if (address.isEmpty()) {
      return List.of();
    }
    Agent agent;
    List<byte[]> blobs;
    try {
      agent = call.keep(new Agent(open(address)));
      blobs = agent.list();
    } catch (IOException | BufferException | UnsupportedOperationException noAgent) {
      if (OperatingSystem.CURRENT.isWindows() && !address.matches(NAMED_PIPE)) {
        config.gaps().minor(Messages.get("need.agent")); // Only Git's own ssh reaches Git's agent.
      }
      // The variable often outlives its agent, and OpenSSH is silent about that too.
      return List.of();
    }
    List<PublicKeyIdentity> keys = new ArrayList<>();
    for (byte[] blob : blobs) {
      if (config.is("IdentitiesOnly", "yes") && !KeyBlobs.type(blob).contains("-cert-")
          || Identities.isUsable(KeyBlobs.type(blob), config.gaps())) {
        KeyBlobs.key(blob).ifPresent(key -> keys.add(new KeyAgentIdentity(agent, key, "")));
      }
    }
    return keys;
  }

  /** A socket's file, or a named pipe; empty for no agent. */
  private static String address(SshConfig config) throws IOException {
    String named = config.value("IdentityAgent").orElse("");
    if (named.matches("\\$\\w+|" + SSH_AUTHSOCKET_ENV_NAME)) {
      OperatingSystem system = OperatingSystem.CURRENT;
      String value = system.environment().getOrDefault(named.replace("$", ""), "");
      String address = value.isEmpty() ? system.agentAddress() : value;
      return address.isEmpty() || address.matches(NAMED_PIPE)
          ? address
          : config.path(address).toString();
    }
    return named.isEmpty() || named.matches(NAMED_PIPE)
        ? named
        : config.files("IdentityAgent").get(0).toString();
  }

  @SuppressWarnings("resource") // Closing the channel closes its file.
  private static ByteChannel open(String address) throws IOException {
    return OperatingSystem.CURRENT.isWindows() && address.matches(NAMED_PIPE)
        ? new RandomAccessFile(address, "rw").getChannel()
        : SocketChannel.open(UnixDomainSocketAddress.of(address));
  }

  /** The library's own list fails as a whole at one key that it does not know. */
  private List<byte[]> list() throws IOException {
    Buffer reply = request(prepare(createBuffer(SshAgentConstants.SSH2_AGENTC_REQUEST_IDENTITIES)));
    List<byte[]> blobs = new ArrayList<>();
    if (reply.getByte() == SshAgentConstants.SSH2_AGENT_IDENTITIES_ANSWER) {
      for (int count = reply.getInt(); count > 0; count--) {
        blobs.add(reply.getBytes());
        reply.getString();
      }
    }
    return blobs;
  }

  @Override
  @NonNullByDefault({})
  protected synchronized Buffer request(Buffer message) throws IOException {
    socket.write(ByteBuffer.wrap(message.getCompactData()));
    int length = read(Integer.BYTES).getInt(0);
    if (length < 1 || length > MAX_REPLY_BYTES) {
      throw new StreamCorruptedException();
    }
    return new ByteArrayBuffer(read(length).array());
  }

  private ByteBuffer read(int length) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(length);
    while (bytes.hasRemaining()) {
      if (socket.read(bytes) < 0) {
        throw new EOFException();
      }
    }
    return bytes;
  }

  @Override
  public boolean isOpen() {
    return socket.isOpen();
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
