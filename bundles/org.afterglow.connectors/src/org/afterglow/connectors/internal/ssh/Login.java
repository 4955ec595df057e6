package org.afterglow.connectors.internal.ssh;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.security.PublicKey;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.afterglow.connectors.internal.Call;
import org.afterglow.connectors.internal.Network;
import org.afterglow.emulation.Clock;
import org.apache.sshd.client.ClientBuilder;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.channel.ChannelDirectTcpip;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;
import org.apache.sshd.client.future.AuthFuture;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.common.SshException;
import org.apache.sshd.common.io.IoConnector;
import org.apache.sshd.common.keyprovider.KeyIdentityProvider;
import org.apache.sshd.common.session.Session;
import org.apache.sshd.common.session.SessionListener;
import org.apache.sshd.common.session.helpers.AbstractSession;
import org.apache.sshd.common.util.io.functors.IOFunction;
import org.apache.sshd.common.util.net.SshdSocketAddress;
import org.apache.sshd.core.CoreModuleProperties;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** The built-in client's session with one server: reaches it, checks its key and logs in. */
final class Login {
  private static final int POLL_MILLIS = 100;
  private static final int MAX_JUMPS = 8;

  private final SshConfig config;
  private final Call call;
  private final KnownHosts knownHosts;
  private final Methods methods;
  private final SshClient client;
  private final AtomicReference<String> fault = new AtomicReference<>("");
  private Optional<Login> gateway = Optional.empty();
  private Optional<Wire> wire = Optional.empty();
  private volatile boolean hasShownKey;

  private Login(SshConfig config, Optional<OpenSsh> openSsh, Call call) throws IOException {
    this.config = config;
    this.call = call;
    config.checkKeywords();
    knownHosts = new KnownHosts(config, call);
    methods = new Methods(config, knownHosts, openSsh, call);
    client = call.keep(ClientBuilder.builder().factory(WiredClient::new).build());
    configure();
  }

  /** Prepares each host on the way, so that a gap shows before any of them is called. */
  static Login plan(Target target, Optional<OpenSsh> openSsh, Gaps gaps, Call call)
      throws IOException {
    Login last = new Login(configOf(target, openSsh, gaps, call), openSsh, call);
    Login login = last;
    for (int count = 0; login.config.jump().isPresent(); count++) {
      if (count == MAX_JUMPS) {
        throw new IOException(Messages.get("config.jumps"));
      }
      Target jump = login.config.jump().orElseThrow();
      Login before = new Login(configOf(jump, openSsh, gaps, call), openSsh, call);
      login.gateway = Optional.of(before);
      login = before;
    }
    return last;
  }

  private static SshConfig configOf(Target target, Optional<OpenSsh> openSsh, Gaps gaps, Call call)
      throws IOException {
    return openSsh.isPresent()
        ? openSsh.get().configOf(target, call, gaps)
        : new ConfigReader(target, call, gaps).read();
  }

  SshConfig config() {
    return config;
  }

  /** Logs in, and makes a channel. The call closes the session. */
  <T> T open(IOFunction<ClientSession, T> channelMaker) throws IOException {
    ClientSession session = logIn();
    try {
      return channelMaker.apply(session);
    } catch (IllegalStateException sessionClosed) {
      throw new IOException(fault().orElse(Messages.get("closedEarly")));
    }
  }

  private ClientSession logIn() throws IOException {
    try {
      return authenticate(gateway.isPresent() ? gateway.get().tunnelTo(config) : dial());
    } catch (Gaps.Handover handover) {
      abandon();
      throw handover;
    }
  }

  private void abandon() {
    wire.ifPresent(open -> open.close(true));
    client.close(true);
    gateway.ifPresent(Login::abandon);
  }

  private Wire.Ends dial() throws IOException {
    Socket socket =
        Network.open(
            call,
            config.hostName(),
            config.port(),
            config.timeoutSeconds(),
            this::isOfWantedFamily,
            () -> new Socket(Proxy.NO_PROXY));
    socket.setKeepAlive(config.is("TCPKeepAlive", "yes"));
    return new Wire.Ends(socket.getInputStream(), socket.getOutputStream(), socket);
  }

  private boolean isOfWantedFamily(InetAddress address) {
    return !config.is("AddressFamily", address instanceof Inet4Address ? "inet6" : "inet");
  }

  private Wire.Ends tunnelTo(SshConfig next) throws IOException {
    try {
      ChannelDirectTcpip channel =
          open(
              session ->
                  session.createDirectTcpipChannel(
                      new SshdSocketAddress(SshdSocketAddress.LOCALHOST_IPV4, 0),
                      new SshdSocketAddress(next.hostName(), next.port())));
      channel.open().verify(Duration.ofSeconds(next.timeoutSeconds()));
      return new Wire.Ends(
          channel.getInvertedOut(), channel.getInvertedIn(), () -> channel.close(true));
    } catch (Gaps.Handover handover) {
      throw handover;
    } catch (IOException failure) {
      throw new IOException(Messages.get("viaJump", config.hostName(), Network.cause(failure)));
    }
  }

  private ClientSession authenticate(Wire.Ends ends) throws IOException {
    client.start();
    InetSocketAddress server = InetSocketAddress.createUnresolved(config.hostName(), config.port());
    Wire opened = new Wire(ends, server, client.getSessionFactory());
    wire = Optional.of(opened);
    call.keep(() -> opened.close(true));
    opened.begin();
    if (!(AbstractSession.getSession(opened, true) instanceof ClientSession session)) {
      throw new IOException(Messages.get("closedEarly"));
    }
    session.setUsername(config.user());
    AuthFuture login = session.auth();
    opened.startReading();
    long deadline = Clock.SYSTEM.millis() + config.timeoutSeconds() * 1000L;
    while (!login.await(POLL_MILLIS)) {
      // Once the server has shown its key, the user or a second factor may take any time.
      if (call.isHungUp() || Clock.SYSTEM.millis() > deadline && !hasShownKey) {
        throw Network.timedOut(config.timeoutSeconds());
      }
    }
    if (!login.isSuccess()) {
      throw whyRefused(login.getException());
    }
    methods.worked();
    return session;
  }

  private IOException whyRefused(@Nullable Throwable failure) throws Gaps.Handover {
    int code = failure instanceof SshException ssh ? ssh.getDisconnectCode() : 0;
    if (failure != null
        && code == SshConstants.SSH2_DISCONNECT_KEY_EXCHANGE_FAILED
        && !hasShownKey) {
      config.gaps().minor(Messages.get("need.algorithm"));
      return new IOException(Network.cause(failure));
    }
    boolean denied = code == SshConstants.SSH2_DISCONNECT_NO_MORE_AUTH_METHODS_AVAILABLE;
    methods.checkKerberos(denied);
    return new IOException(
        denied ? methods.whyDenied() : fault().orElse(Messages.get("closedEarly")));
  }

  /** The first thing that went wrong with the session; what follows is only its consequence. */
  Optional<String> fault() {
    return Optional.of(fault.get()).filter(text -> !text.isEmpty());
  }

  String banner() {
    return methods.banner();
  }

  private void configure() throws IOException {
    client.setHostConfigEntryResolver(HostConfigEntryResolver.EMPTY);
    client.setKeyIdentityProvider(KeyIdentityProvider.EMPTY_KEYS_PROVIDER);
    client.setServerKeyVerifier((session, address, key) -> trusts(Objects.requireNonNull(key)));
    client.addSessionListener(new FaultListener());
    methods.offerTo(client);
    Algorithms.choose(client, config, knownHosts);
    // By default the library hangs up on a user who thinks for two minutes, or idles for ten.
    CoreModuleProperties.AUTH_TIMEOUT.set(client, Duration.ZERO);
    CoreModuleProperties.IDLE_TIMEOUT.set(client, Duration.ZERO);
    CoreModuleProperties.HEARTBEAT_INTERVAL.set(
        client, Duration.ofSeconds(config.number("ServerAliveInterval")));
    CoreModuleProperties.HEARTBEAT_NO_REPLY_MAX.set(client, config.number("ServerAliveCountMax"));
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

  /** It opens no sockets: each session comes on a {@link Wire}. */
  @NonNullByDefault({})
  private static final class WiredClient extends SshClient {
    @Override
    protected IoConnector createConnector() {
      return null;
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
