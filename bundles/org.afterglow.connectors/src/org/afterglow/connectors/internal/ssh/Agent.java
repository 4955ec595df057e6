package org.afterglow.connectors.internal.ssh;

import java.io.EOFException;
import java.io.IOException;
import java.io.StreamCorruptedException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.PublicKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.afterglow.connectors.internal.Call;
import org.apache.sshd.agent.common.AbstractAgentProxy;
import org.apache.sshd.client.auth.pubkey.KeyAgentIdentity;
import org.apache.sshd.client.auth.pubkey.PublicKeyIdentity;
import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.common.util.buffer.ByteArrayBuffer;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The user's ssh-agent. The library speaks its protocol, but needs native code for its socket. */
final class Agent extends AbstractAgentProxy {
  private static final int MAX_REPLY_BYTES = 256 * 1024;

  private final SocketChannel socket;

  private Agent(SocketChannel socket) {
    super(null);
    this.socket = socket;
  }

  /** The keys that the agent holds; none if there is no agent. */
  static List<PublicKeyIdentity> keys(SshConfig config, Call call) {
    try {
      Optional<Path> path =
          config.value("IdentityAgent").isEmpty()
                  || config.is("IdentityAgent", SSH_AUTHSOCKET_ENV_NAME)
              ? Optional.ofNullable(System.getenv(SSH_AUTHSOCKET_ENV_NAME)).map(Path::of)
              : config.files("IdentityAgent").stream().findFirst();
      List<PublicKeyIdentity> keys = new ArrayList<>();
      if (path.isPresent()) {
        Agent agent =
            call.keep(new Agent(SocketChannel.open(UnixDomainSocketAddress.of(path.get()))));
        for (Map.Entry<PublicKey, String> key : agent.getIdentities()) {
          keys.add(new KeyAgentIdentity(agent, Objects.requireNonNull(key).getKey(), ""));
        }
      }
      return keys;
    } catch (IOException | InvalidPathException noAgent) {
      return List
          .of(); // The variable often outlives its agent, and OpenSSH is silent about that too.
    }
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
