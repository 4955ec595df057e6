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
import org.apache.sshd.client.auth.pubkey.UserAuthPublicKey;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.session.SessionContext;
import org.apache.sshd.common.signature.SignatureFactoriesManager;
import org.apache.sshd.common.util.buffer.Buffer;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Public-key authentication in OpenSSH's manner: a key is offered by its public half, and unlocked
 * only if the server would take it.
 */
@NonNullByDefault({})
final class KeyLogin extends UserAuthPublicKey {
  private static final List<String> USUAL_KEYS = List.of("id_ed25519", "id_ecdsa", "id_rsa");

  private record Offer(PublicKey key, KeyFile file) implements PublicKeyIdentity {
    @Override
    public KeyPair getKeyIdentity() {
      return new KeyPair(key, null);
    }

    @Override
    public Map.Entry<String, byte[]> sign(SessionContext session, String algorithm, byte[] data)
        throws Exception {
      return new KeyPairIdentity((ClientSession) session, null, file.unlock().orElseThrow())
          .sign(session, algorithm, data);
    }
  }

  private final @NonNull SshConfig config;
  private final @NonNull Call call;

  KeyLogin(@NonNull SshConfig config, @NonNull Call call) {
    this.config = config;
    this.call = call;
  }

  @Override
  protected Iterator<PublicKeyIdentity> createPublicKeyIterator(
      ClientSession session, SignatureFactoriesManager manager) throws IOException {
    List<Path> named = new ArrayList<>(config.chosenKey().stream().toList());
    config.identityFiles().stream().filter(Files::exists).forEach(named::add);
    List<Path> paths =
        named.isEmpty()
            ? USUAL_KEYS.stream().map(SshFiles::path).filter(Files::exists).toList()
            : named;
    List<PublicKeyIdentity> ofAgent = new ArrayList<>(Agent.keys(config, call));
    List<Supplier<Optional<PublicKeyIdentity>>> offers = new ArrayList<>();
    for (KeyFile file :
        paths.stream().distinct().flatMap(path -> KeyFile.read(path, call).stream()).toList()) {
      Optional<PublicKey> visible = file.visiblePublicKey();
      Optional<PublicKeyIdentity> held =
          ofAgent.stream()
              .filter(
                  key ->
                      KeyUtils.compareKeys(key.getKeyIdentity().getPublic(), visible.orElse(null)))
              .findFirst();
      held.ifPresent(ofAgent::remove);
      offers.add(
          () ->
              held.or(
                  () ->
                      visible
                          .or(() -> file.unlock().map(KeyPair::getPublic))
                          .map(key -> new Offer(key, file))));
    }
    if (!config.is("IdentitiesOnly", "yes", "true")) {
      // A server allows few tries, so keys that the user named go before the agent's others.
      offers.addAll(
          named.isEmpty() ? 0 : offers.size(),
          ofAgent.stream()
              .<Supplier<Optional<PublicKeyIdentity>>>map(key -> () -> Optional.of(key))
              .toList());
    }
    return offers.stream().map(Supplier::get).flatMap(Optional::stream).iterator();
  }

  /** The server would take the offered key, and now wants its signature. */
  @Override
  protected boolean processAuthDataRequest(ClientSession session, String service, Buffer buffer)
      throws Exception {
    if (current instanceof Offer offer && offer.file().unlock().isEmpty()) {
      currentAlgorithms.clear();
      return sendAuthDataRequest(session, service);
    }
    return super.processAuthDataRequest(session, service, buffer);
  }
}
