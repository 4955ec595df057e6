package org.afterglow.connectors.internal.ssh;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.InetSocketAddress;
import java.security.PublicKey;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.afterglow.connectors.internal.Call;
import org.afterglow.connectors.internal.Network;
import org.afterglow.emulation.Clock;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.auth.UserAuthFactory;
import org.apache.sshd.client.auth.keyboard.UserAuthKeyboardInteractiveFactory;
import org.apache.sshd.client.auth.password.UserAuthPasswordFactory;
import org.apache.sshd.client.auth.pubkey.UserAuthPublicKey;
import org.apache.sshd.client.auth.pubkey.UserAuthPublicKeyFactory;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;
import org.apache.sshd.client.future.AuthFuture;
import org.apache.sshd.client.future.ConnectFuture;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.common.SshException;
import org.apache.sshd.common.future.WaitableFuture;
import org.apache.sshd.common.io.nio2.Nio2ServiceFactoryFactory;
import org.apache.sshd.common.keyprovider.KeyIdentityProvider;
import org.apache.sshd.common.session.Session;
import org.apache.sshd.common.session.SessionListener;
import org.apache.sshd.core.CoreModuleProperties;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** The session with one server: reaches it, checks its key and logs in. */
final class Login {
  private static final int POLL_MILLIS = 100;
  private static final int KEEP_ALIVE_SECONDS = 30;
  private static final int KEEP_ALIVE_COUNT = 3;

  private final SshConfig config;
  private final Call call;
  private final Dialogue dialogue;
  private final KnownHosts knownHosts;
  private final AtomicReference<String> fault = new AtomicReference<>("");
  private volatile boolean hasShownKey;

  Login(SshConfig config, Call call) throws IOException {
    this.config = config;
    this.call = call;
    dialogue = new Dialogue(call, config.account());
    knownHosts = new KnownHosts(config, call);
  }

  /** Logs in at a host and port that lead to the server. The call closes the session. */
  ClientSession open(String host, int port) throws IOException {
    SshClient client = call.keep(SshClient.setUpDefaultClient());
    configure(client);
    client.start();
    ClientSession session = Network.connect(host, port, address -> connect(client, address));
    AuthFuture login = session.auth();
    // Once the server has shown its key, the user or a second factor may take any time.
    await(login, () -> hasShownKey);
    if (!login.isSuccess()) {
      throw new IOException(whyRefused(login.getException()));
    }
    dialogue.password().worked();
    return session;
  }

  private ClientSession connect(SshClient client, InetSocketAddress address) throws IOException {
    if (call.isHungUp()) {
      throw new InterruptedIOException();
    }
    ConnectFuture connecting =
        client.connect(config.user(), address.getAddress().getHostAddress(), address.getPort());
    await(connecting, () -> false);
    return connecting.verify().getSession();
  }

  private void await(WaitableFuture future, BooleanSupplier patient) throws IOException {
    long deadline = Clock.SYSTEM.millis() + config.timeoutSeconds() * 1000L;
    while (!future.await(POLL_MILLIS)) {
      if (call.isHungUp() || Clock.SYSTEM.millis() > deadline && !patient.getAsBoolean()) {
        throw Network.timedOut(config.timeoutSeconds());
      }
    }
  }

  private String whyRefused(@Nullable Throwable failure) {
    boolean denied =
        failure instanceof SshException ssh
            && ssh.getDisconnectCode()
                == SshConstants.SSH2_DISCONNECT_NO_MORE_AUTH_METHODS_AVAILABLE;
    if (denied) {
      return Messages.get(
          dialogue.password().wasTried() ? "login.wrongPassword" : "login.refused", config.user());
    }
    return fault().orElse(Messages.get("closedEarly"));
  }

  /** The first thing that went wrong with the session; what follows is only its consequence. */
  Optional<String> fault() {
    return Optional.of(fault.get()).filter(text -> !text.isEmpty());
  }

  String banner() {
    return dialogue.banner();
  }

  private void configure(SshClient client) throws IOException {
    client.setIoServiceFactoryFactory(new Nio2ServiceFactoryFactory());
    client.setHostConfigEntryResolver(HostConfigEntryResolver.EMPTY);
    client.setKeyIdentityProvider(KeyIdentityProvider.EMPTY_KEYS_PROVIDER);
    client.setServerKeyVerifier((session, address, key) -> trusts(Objects.requireNonNull(key)));
    client.setUserInteraction(dialogue);
    client.setUserAuthFactories(methods());
    client.addSessionListener(new FaultListener());
    Algorithms.choose(client, config, knownHosts);
    config
        .value("PreferredAuthentications")
        .ifPresent(order -> CoreModuleProperties.PREFERRED_AUTHS.set(client, order));
    // By default the library hangs up on a user who thinks for two minutes, or idles for ten.
    CoreModuleProperties.AUTH_TIMEOUT.set(client, Duration.ZERO);
    CoreModuleProperties.IDLE_TIMEOUT.set(client, Duration.ZERO);
    CoreModuleProperties.NIO2_READ_TIMEOUT.set(client, Duration.ZERO);
    CoreModuleProperties.IO_CONNECT_TIMEOUT.set(client, Duration.ZERO);
    CoreModuleProperties.NIO_WORKERS.set(client, 2);
    CoreModuleProperties.TCP_NODELAY.set(client, true);
    CoreModuleProperties.PASSWORD_PROMPTS.set(
        client, 4); // A stored password, and three typed ones.
    CoreModuleProperties.HEARTBEAT_INTERVAL.set(
        client, Duration.ofSeconds(config.number("ServerAliveInterval", 0, KEEP_ALIVE_SECONDS)));
    CoreModuleProperties.HEARTBEAT_NO_REPLY_MAX.set(
        client, config.number("ServerAliveCountMax", 0, KEEP_ALIVE_COUNT));
  }

  private List<UserAuthFactory> methods() {
    List<UserAuthFactory> methods = new ArrayList<>();
    if (!config.is("PubkeyAuthentication", "no", "false")) {
      methods.add(
          new UserAuthPublicKeyFactory() {
            @Override
            @NonNullByDefault({})
            public UserAuthPublicKey createUserAuth(ClientSession session) {
              return new KeyLogin(config, call);
            }
          });
    }
    if (!config.is("KbdInteractiveAuthentication", "no", "false")) {
      methods.add(UserAuthKeyboardInteractiveFactory.INSTANCE);
    }
    if (!config.is("PasswordAuthentication", "no", "false") || methods.isEmpty()) {
      methods.add(UserAuthPasswordFactory.INSTANCE);
    }
    return methods;
  }

  private boolean trusts(PublicKey key) {
    hasShownKey = true;
    try {
      knownHosts.verify(key);
      return true;
    } catch (IOException refusal) {
      fault.compareAndSet("", Network.cause(refusal));
      return false;
    }
  }

  @NonNullByDefault({})
  private final class FaultListener implements SessionListener {
    @Override
    public void sessionException(Session session, Throwable failure) {
      fault.compareAndSet("", Network.cause(failure));
    }

    @Override
    public void sessionDisconnect(
        Session session, int reason, String text, String language, boolean ours) {
      fault.compareAndSet("", ours ? String.valueOf(text) : Messages.get("disconnected", text));
    }
  }
}
