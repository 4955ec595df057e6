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
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.afterglow.connectors.internal.Call;
import org.afterglow.connectors.internal.Network;
import org.afterglow.support.files.IoErrors;
import org.apache.sshd.common.NamedResource;
import org.apache.sshd.common.config.keys.FilePasswordProvider;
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
  private final SshConfig config;
  private final Call call;
  private final List<String> lines;
  private final Optional<byte[]> publicBlob;
  private Optional<KeyPair> unlocked = Optional.empty();

  private KeyFile(Path file, SshConfig config, Call call) throws IOException {
    this.file = file;
    this.config = config;
    this.call = call;
    // A public half alone names a key of the agent.
    boolean hasPublicHalf = Files.isReadable(publicHalf(file));
    lines = linesOf(Files.exists(file) || !hasPublicHalf ? file : publicHalf(file));
    // As in OpenSSH, the file beside it counts first, even if it is stale.
    Optional<byte[]> beside = hasPublicHalf ? blobIn(linesOf(publicHalf(file))) : Optional.empty();
    publicBlob = beside.isPresent() ? beside : blobIn(lines);
  }

  /** Nothing, and a warning, if it cannot be read. */
  static Optional<KeyFile> read(Path file, SshConfig config, Call call) {
    try {
      return Optional.of(new KeyFile(file, config, call));
    } catch (IOException failure) {
      call.operator().warn(Messages.get("key.unusable", file, IoErrors.cause(failure)));
      return Optional.empty();
    }
  }

  private static List<String> linesOf(Path file) throws IOException {
    return SshFiles.lines(file).stream().filter(line -> !line.isEmpty()).toList();
  }

  static Path publicHalf(Path file) {
    return Path.of(file + ".pub");
  }

  /** The private key that lies beside a public one, or else the same file. */
  static Path privateHalf(Path file) {
    Path beside = Path.of(file.toString().replaceFirst("\\.pub$", ""));
    return Files.isRegularFile(beside) ? beside : file;
  }

  Path path() {
    return file;
  }

  private static Optional<byte[]> blobIn(List<String> lines) {
    try {
      if (lines.size() == 1) {
        return Optional.of(Base64.getDecoder().decode(lines.get(0).split("\\h+")[1]));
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
      return Optional.of(header.getBytes());
    } catch (IllegalArgumentException | BufferException | IndexOutOfBoundsException notThere) {
      return Optional.empty();
    }
  }

  /** Empty if it cannot be had without the passphrase. */
  String type() {
    return publicBlob.map(KeyBlobs::type).orElse("");
  }

  /** The public half, where it can be had without the passphrase. */
  Optional<PublicKey> visiblePublicKey() {
    return publicBlob.flatMap(KeyBlobs::key);
  }

  /** Like OpenSSH, this minds only the user's own files. */
  private boolean isOpenToOthers() throws IOException {
    return lines.size() > 1
        && SshFiles.permissions(file).stream().anyMatch(right -> !right.name().startsWith("OWNER"))
        && Files.getOwner(file).getName().equals(config.localUser());
  }

  /** Both halves; nothing if the user skips the key or it is unusable, which a warning explains. */
  Optional<KeyPair> unlock() {
    if (unlocked.isEmpty()) {
      Passphrase passphrase = new Passphrase();
      try (InputStream text =
          new ByteArrayInputStream(String.join("\n", lines).getBytes(StandardCharsets.UTF_8))) {
        if (isOpenToOthers()) {
          throw new IOException(Messages.get("key.open"));
        }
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
    private final Secret secret = new Secret(call, config, () -> "passphrase " + file);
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
