package org.afterglow.connectors.internal.ssh;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.afterglow.connectors.internal.Call;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.auth.AbstractUserAuth;
import org.apache.sshd.client.auth.UserAuth;
import org.apache.sshd.client.auth.UserAuthFactory;
import org.apache.sshd.client.auth.keyboard.UserAuthKeyboardInteractive;
import org.apache.sshd.client.auth.password.UserAuthPassword;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.core.CoreModuleProperties;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The ways of logging in that the configuration allows, in its order. */
final class Methods {
  private static final String KERBEROS = "gssapi-with-mic";

  private final SshConfig config;
  private final KnownHosts knownHosts;
  private final Optional<OpenSsh> openSsh;
  private final Call call;
  private final Dialogue dialogue;
  private final Optional<Identities> identities;
  private volatile boolean hostTakesKerberos;
  private volatile boolean hasTicket;

  Methods(SshConfig config, KnownHosts knownHosts, Optional<OpenSsh> openSsh, Call call)
      throws IOException {
    this.config = config;
    this.knownHosts = knownHosts;
    this.openSsh = openSsh;
    this.call = call;
    dialogue = new Dialogue(call, config, knownHosts::fingerprint);
    identities =
        config.is("PubkeyAuthentication", "no")
            ? Optional.empty()
            : Optional.of(new Identities(config, call));
  }

  void offerTo(SshClient client) {
    List<UserAuthFactory> factories = new ArrayList<>();
    for (String name : config.value("PreferredAuthentications").orElse("none").split(",")) {
      factories.add(new Method(name));
    }
    client.setUserAuthFactories(factories);
    client.setUserInteraction(dialogue);
    // A stored password comes before the typed ones.
    CoreModuleProperties.PASSWORD_PROMPTS.set(client, config.number("NumberOfPasswordPrompts") + 1);
  }

  /** The method, once the server has offered it and its turn has come. */
  private Optional<UserAuth> start(String name) throws IOException {
    boolean mayAsk = !config.is("BatchMode", "yes") && !knownHosts.isSuspect();
    return switch (name) {
      case "publickey" -> identities.map(KeyLogin::new);
      case "keyboard-interactive" ->
          mayAsk && config.is("KbdInteractiveAuthentication", "yes")
              ? Optional.of(new UserAuthKeyboardInteractive())
              : Optional.empty();
      case "password" ->
          mayAsk && config.is("PasswordAuthentication", "yes")
              ? Optional.of(new UserAuthPassword())
              : Optional.empty();
      case KERBEROS -> {
        noteKerberos();
        yield Optional.empty();
      }
      default -> Optional.empty();
    };
  }

  /** Many systems switch Kerberos on for all hosts, so it counts only with a ticket. */
  private void noteKerberos() throws IOException {
    hostTakesKerberos = config.is("GSSAPIAuthentication", "yes");
    hasTicket =
        hostTakesKerberos && config.gaps().canHandOver() && openSsh.orElseThrow().hasTicket(call);
    checkKerberos(false);
  }

  /** If nothing else would do, OpenSSH may yet find a ticket that we did not see. */
  void checkKerberos(boolean denied) throws Gaps.Handover {
    if (hasTicket || denied && hostTakesKerberos && !dialogue.triedPassword()) {
      config.gaps().minor(Messages.get("need.kerberos"));
    }
  }

  void worked() {
    dialogue.worked();
  }

  String whyDenied() {
    return Messages.get(
        dialogue.triedPassword()
            ? "login.wrongPassword"
            : hostTakesKerberos ? "login.kerberos" : "login.refused",
        config.user());
  }

  String banner() {
    return dialogue.banner();
  }

  @NonNullByDefault({})
  private final class Method implements UserAuthFactory {
    private final String name;

    Method(String name) {
      this.name = name;
    }

    @Override
    public String getName() {
      return name;
    }

    @Override
    public UserAuth createUserAuth(ClientSession session) throws IOException {
      return start(name).orElseGet(() -> new Skipped(name));
    }
  }

  /** A method that has nothing to send, so that the library goes on to the next. */
  @NonNullByDefault({})
  private static final class Skipped extends AbstractUserAuth {
    Skipped(String name) {
      super(name);
    }

    @Override
    protected boolean sendAuthDataRequest(ClientSession session, String service) {
      return false;
    }

    @Override
    protected boolean processAuthDataRequest(ClientSession session, String service, Buffer buffer) {
      return false;
    }
  }
}
