package org.afterglow.connectors.internal.ssh;

import java.security.PublicKey;
import java.util.Optional;
import org.apache.sshd.common.SshException;
import org.apache.sshd.common.util.buffer.BufferException;
import org.apache.sshd.common.util.buffer.ByteArrayBuffer;

/** Public keys in their wire form (RFC 4253, 6.6), which may be damaged or of an unknown type. */
final class KeyBlobs {
  private KeyBlobs() {}

  static String type(byte[] blob) {
    try {
      return new ByteArrayBuffer(blob).getString();
    } catch (BufferException | IndexOutOfBoundsException damaged) {
      return "";
    }
  }

  static Optional<PublicKey> key(byte[] blob) {
    try {
      return Optional.of(new ByteArrayBuffer(blob).getRawPublicKey());
    } catch (SshException
        | IllegalArgumentException
        | BufferException
        | IndexOutOfBoundsException unknown) {
      return Optional.empty();
    }
  }
}
