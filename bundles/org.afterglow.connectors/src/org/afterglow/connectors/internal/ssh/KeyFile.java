package org.afterglow.connectors.internal.ssh;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.PublicKey;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.afterglow.connectors.internal.Call;
import org.afterglow.connectors.internal.Network;
import org.afterglow.support.files.IoErrors;
import org.apache.sshd.common.NamedResource;
import org.apache.sshd.common.config.keys.FilePasswordProvider;
import org.apache.sshd.common.config.keys.PublicKeyEntry;
import org.apache.sshd.common.config.keys.PublicKeyEntryResolver;
import org.apache.sshd.common.session.SessionContext;
import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.common.util.buffer.BufferException;
import org.apache.sshd.common.util.buffer.ByteArrayBuffer;
import org.apache.sshd.common.util.security.SecurityUtils;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A private key on disk. Its passphrase is asked for as late as can be. */
final class KeyFile {
  private static final byte[] OPENSSH_MAGIC =
      "openssh-key-v1\0".getBytes(StandardCharsets.US_ASCII);

  private final Path file;
  private final Call call;
  private final List<String> lines;
  private Optional<KeyPair> unlocked = Optional.empty();

  private KeyFile(Path file, Call call) throws IOException {
    this.file = file;
    this.call = call;
    lines = SshFiles.lines(file).stream().filter(line -> !line.isEmpty()).toList();
  }

  /**
   * Nothing, and a warning, if it cannot be read. The name of a public key stands for its private
   * one.
   */
  static Optional<KeyFile> read(Path named, Call call) {
    Path beside = Path.of(named.toString().replaceFirst("\\.pub$", ""));
    Path file = Files.isRegularFile(beside) ? beside : named;
    try {
      return Optional.of(new KeyFile(file, call));
    } catch (IOException failure) {
      call.operator().warn(Messages.get("key.unusable", file, IoErrors.cause(failure)));
      return Optional.empty();
    }
  }

  /** The public half, where it can be had without the passphrase. */
  Optional<PublicKey> visiblePublicKey() {
    try {
      if (lines.size() == 1) {
        PublicKeyEntry entry = PublicKeyEntry.parsePublicKeyEntry(lines.get(0));
        return entry == null
            ? Optional.empty()
            : Optional.of(entry.resolvePublicKey(null, Map.of(), PublicKeyEntryResolver.FAILING));
      }
      byte[] body =
          Base64.getDecoder()
              .decode(
                  lines.stream()
                      .filter(line -> !line.startsWith("-"))
                      .collect(Collectors.joining()));
      if (Arrays.mismatch(body, OPENSSH_MAGIC) != OPENSSH_MAGIC.length) {
        return Optional.empty();
      }
      // PROTOCOL.key: the cipher, the KDF, its options and the number of keys come first.
      Buffer header =
          new ByteArrayBuffer(body, OPENSSH_MAGIC.length, body.length - OPENSSH_MAGIC.length);
      header.getString();
      header.getString();
      header.getBytes();
      header.getInt();
      return Optional.of(header.getPublicKey());
    } catch (IOException
        | GeneralSecurityException
        | IllegalArgumentException
        | BufferException
        | IndexOutOfBoundsException notThere) {
      return Optional.empty();
    }
  }

  /** Both halves; nothing if the user skips the key or it is unusable, which a warning explains. */
  Optional<KeyPair> unlock() {
    if (unlocked.isEmpty()) {
      Passphrase passphrase = new Passphrase();
      try (InputStream text =
          new ByteArrayInputStream(String.join("\n", lines).getBytes(StandardCharsets.UTF_8))) {
        Iterable<KeyPair> pairs =
            SecurityUtils.loadKeyPairIdentities(
                null, NamedResource.ofName(file.toString()), text, passphrase);
        unlocked =
            pairs == null
                ? Optional.empty()
                : StreamSupport.stream(pairs.spliterator(), false).findFirst();
        if (unlocked.isPresent()) {
          passphrase.secret.worked();
        } else {
          warn(Messages.get("key.notKey"), passphrase);
        }
      } catch (IOException
          | GeneralSecurityException
          | IllegalArgumentException
          | IndexOutOfBoundsException failure) {
        warn(Network.cause(failure), passphrase);
      }
    }
    return unlocked;
  }

  private void warn(String cause, Passphrase passphrase) {
    if (!call.isHungUp() && (passphrase.wrong || !passphrase.secret.wasTried())) {
      call.operator()
          .warn(
              Messages.get(
                  "key.unusable",
                  file,
                  passphrase.wrong ? Messages.get("key.wrongPassphrase") : cause));
    }
  }

  /** The library calls it again after each wrong passphrase, until it has no more. */
  @NonNullByDefault({})
  private final class Passphrase implements FilePasswordProvider {
    private final Secret secret = new Secret(call, "passphrase " + file);
    private boolean wrong;

    @Override
    public String getPassword(SessionContext session, NamedResource resource, int retry)
        throws IOException {
      return secret
          .next(
              Messages.get("key.passphrase", file),
              Messages.get("key.passphraseAgain", file),
              Messages.get("key.passphraseField"),
              List.of(Messages.get("key.unlock"), Messages.get("key.skip")))
          .orElseThrow(InterruptedIOException::new);
    }

    @Override
    public ResourceDecodeResult handleDecodeAttemptResult(
        SessionContext session,
        NamedResource resource,
        int retry,
        String password,
        Exception failure) {
      wrong = failure != null;
      return ResourceDecodeResult.RETRY;
    }
  }
}
