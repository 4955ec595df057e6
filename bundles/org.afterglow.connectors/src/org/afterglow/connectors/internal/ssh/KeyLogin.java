package org.afterglow.connectors.internal.ssh;

import java.io.IOException;
import java.security.KeyPair;
import java.util.Iterator;
import org.apache.sshd.client.auth.pubkey.KeyAgentIdentity;
import org.apache.sshd.client.auth.pubkey.PublicKeyIdentity;
import org.apache.sshd.client.auth.pubkey.UserAuthPublicKey;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.RuntimeSshException;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.signature.SignatureFactoriesManager;
import org.apache.sshd.common.util.buffer.Buffer;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Public-key authentication in OpenSSH's manner: a key is offered by its public half, and unlocked
 * only if the server would take it. If it cannot sign, the next one is offered.
 */
@NonNullByDefault({})
final class KeyLogin extends UserAuthPublicKey {
  private final Identities identities;

  KeyLogin(Identities identities) {
    super(identities.algorithms());
    this.identities = identities;
  }

  @Override
  protected Iterator<PublicKeyIdentity> createPublicKeyIterator(
      ClientSession session, SignatureFactoriesManager manager) {
    return identities.inOrder(this);
  }

  /**
   * A key that no allowed algorithm fits is passed over; the library would offer it all the same.
   */
  @Override
  protected String getDefaultSignatureAlgorithm(
      ClientSession session,
      String service,
      PublicKeyIdentity identity,
      KeyPair pair,
      String type) {
    return null;
  }

  /** The server would take the offered key, and now wants its signature. */
  @Override
  protected boolean processAuthDataRequest(ClientSession session, String service, Buffer buffer)
      throws Exception {
    if (current instanceof Identities.Offer offer && offer.file().unlock().isEmpty()) {
      return offerNextKey(session, service);
    }
    try {
      return super.processAuthDataRequest(session, service, buffer);
    } catch (RuntimeSshException | IOException failure) {
      if (!(current instanceof KeyAgentIdentity) || !session.isOpen()) {
        throw failure;
      }
      identities.warn(
          Messages.get("key.declined", KeyUtils.getFingerPrint(Identities.publicOf(current))));
      return offerNextKey(session, service);
    }
  }

  private boolean offerNextKey(ClientSession session, String service) throws Exception {
    currentAlgorithms.clear();
    return sendAuthDataRequest(session, service);
  }
}
