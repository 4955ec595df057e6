package org.afterglow.connectors.internal.ssh;

import java.security.Provider;
import org.apache.sshd.common.util.security.SecurityUtils;
import org.apache.sshd.common.util.security.bouncycastle.BouncyCastleSecurityProviderRegistrar;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Gives our copy of SSHD our copy of Bouncy Castle, as an object. SSHD's own way is the JVM's list
 * of providers, by name. There another plug-in would find ours, or we would find theirs, and the
 * classes of two copies do not mix: JGit then cannot open a GPG key.
 */
@NonNullByDefault({})
final class PrivateProvider extends BouncyCastleSecurityProviderRegistrar {
  private final Provider provider = new BouncyCastleProvider();

  private PrivateProvider() {}

  /** Must be called before any other use of SSHD. */
  static synchronized void install() {
    SecurityUtils.setAPrioriDisabledProvider(SecurityUtils.BOUNCY_CASTLE, true);
    // The question makes SSHD enrol the JDK's faster ciphers, which so come first.
    if (!SecurityUtils.isBouncyCastleRegistered()) {
      SecurityUtils.registerSecurityProvider(new PrivateProvider());
    }
  }

  @Override
  public boolean isEnabled() {
    return true;
  }

  @Override
  public boolean isNamedProviderUsed() {
    return false;
  }

  @Override
  public Provider getSecurityProvider() {
    return provider;
  }
}
