package org.afterglow.connectors.internal.ssh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.PublicKey;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.afterglow.connectors.internal.Call;
import org.apache.sshd.client.auth.pubkey.KeyPairIdentity;
import org.apache.sshd.client.auth.pubkey.PublicKeyIdentity;
import org.apache.sshd.common.NamedFactory;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.session.SessionContext;
import org.apache.sshd.common.signature.Signature;
import org.apache.sshd.common.signature.SignatureFactoriesManager;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * The user's keys, in OpenSSH's order: those that the agent holds, the named ones first, and then
 * the other files. The key of the address comes before them all.
 */
final class Identities {
  /** A key that is offered by its public half, and is still locked in its file. */
  @NonNullByDefault({})
  record Offer(PublicKey key, KeyFile file, SignatureFactoriesManager algorithms)
      implements PublicKeyIdentity {
    @Override
    public KeyPair getKeyIdentity() {
      return new KeyPair(key, null);
    }

    @Override
    public Map.Entry<String, byte[]> sign(SessionContext session, String algorithm, byte[] data)
        throws Exception {
      return new KeyPairIdentity(algorithms, null, file.unlock().orElseThrow())
          .sign(session, algorithm, data);
    }
  }

  private final SshConfig config;
  private final Call call;
  private final List<NamedFactory<Signature>> algorithms;
  private final List<PublicKeyIdentity> ofAgent;
  private final List<KeyFile> files = new ArrayList<>();

  Identities(SshConfig config, Call call) throws IOException {
    this.config = config;
    this.call = call;
    algorithms = Algorithms.forUserKeys(config);
    Optional<Path> chosen = config.target().key().map(KeyFile::privateHalf);
    List<Path> paths = new ArrayList<>(chosen.stream().toList());
    if (chosen.isEmpty() || config.values().containsKey("IdentityFile")) {
      config.files("IdentityFile").stream()
          .filter(path -> Files.exists(path) || Files.exists(KeyFile.publicHalf(path)))
          .forEach(paths::add);
    }
    for (Path path : paths.stream().distinct().toList()) {
      Optional<KeyFile> file = KeyFile.read(path, config, call);
      if (Files.exists(Path.of(path + "-cert.pub"))) {
        config.gaps().useful(Messages.get("need.certificate"));
      }
      if (file.isPresent() && isUsable(file.get().type(), config.gaps())) {
        files.add(file.get());
      }
    }
    ofAgent = Agent.keys(config, call);
  }

  /** False for a type of key that only OpenSSH can use, of which the gaps hear. */
  static boolean isUsable(String type, Gaps gaps) throws Gaps.Handover {
    boolean certificate = type.contains("-cert-");
    if (certificate || type.startsWith("sk-")) {
      gaps.useful(Messages.get(certificate ? "need.certificate" : "need.securityKey"));
      return false;
    }
    return true;
  }

  List<NamedFactory<Signature>> algorithms() {
    return algorithms;
  }

  void warn(String message) {
    call.operator().warn(message);
  }

  /** A file that shows no public half is unlocked only when its turn comes. */
  Iterator<PublicKeyIdentity> inOrder(SignatureFactoriesManager signing) {
    List<PublicKeyIdentity> others = new ArrayList<>(ofAgent);
    List<Supplier<Optional<PublicKeyIdentity>>> first = new ArrayList<>();
    List<Supplier<Optional<PublicKeyIdentity>>> last = new ArrayList<>();
    for (KeyFile file : files) {
      Optional<PublicKey> visible = file.visiblePublicKey();
      Optional<PublicKeyIdentity> held =
          others.stream()
              .filter(
                  key ->
                      visible.filter(one -> KeyUtils.compareKeys(one, publicOf(key))).isPresent())
              .findFirst();
      held.ifPresent(others::remove);
      boolean chosen =
          config.target().key().map(KeyFile::privateHalf).equals(Optional.of(file.path()));
      (held.isPresent() || chosen ? first : last)
          .add(
              () ->
                  held.or(
                      () ->
                          visible
                              .or(() -> file.unlock().map(KeyPair::getPublic))
                              .map(key -> new Offer(key, file, signing))));
    }
    if (!config.is("IdentitiesOnly", "yes")) {
      others.forEach(key -> first.add(() -> Optional.of(key)));
    }
    first.addAll(last);
    return first.stream()
        .map(Supplier::get)
        .flatMap(Optional::stream)
        .filter(key -> Algorithms.isLongEnough(publicOf(key), config))
        .iterator();
  }

  static PublicKey publicOf(PublicKeyIdentity identity) {
    return identity.getKeyIdentity().getPublic();
  }
}
