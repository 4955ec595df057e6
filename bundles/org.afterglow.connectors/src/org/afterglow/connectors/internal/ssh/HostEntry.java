package org.afterglow.connectors.internal.ssh;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.afterglow.support.text.TextDecoder;
import org.apache.sshd.common.config.keys.PublicKeyEntry;

/**
 * A line of a {@code known_hosts} file; see sshd(8).
 *
 * @param marker {@code @revoked}, {@code @cert-authority} or empty
 * @param key its type, a space and its Base64
 */
record HostEntry(Path file, int line, String marker, String hosts, String key) {
  private static final Pattern LINE =
      Pattern.compile(
          "(?:(@revoked|@cert-authority)\\h+)?([^#@\\h]\\H*)\\h+(\\H+)\\h+(AAAA[\\w+/=]+)(\\h.*)?");
  private static final String HASHED = "|1|";
  private static final int SALT_BYTES = 20;

  /** A malformed line is passed over, as in OpenSSH. */
  static List<HostEntry> read(Path file) throws IOException {
    List<HostEntry> entries = new ArrayList<>();
    List<String> lines = SshFiles.linesIfAny(file);
    for (int i = 0; i < lines.size(); i++) {
      Matcher fields = LINE.matcher(lines.get(i));
      if (fields.matches()) {
        String marker = fields.group(1) == null ? "" : fields.group(1);
        entries.add(
            new HostEntry(
                file, i + 1, marker, fields.group(2), fields.group(3) + " " + fields.group(4)));
      }
    }
    return entries;
  }

  boolean names(String host) {
    if (!hosts.startsWith(HASHED)) {
      return SshFiles.matchesList(host, hosts);
    }
    try {
      return hosts.equals(hash(host, Base64.getDecoder().decode(hosts.split("\\|", -1)[2])));
    } catch (IllegalArgumentException malformed) {
      return false;
    }
  }

  String keyType() {
    return key.substring(0, key.indexOf(' '));
  }

  boolean holds(PublicKey other) {
    return key.equals(PublicKeyEntry.toString(other));
  }

  private static String hash(String host, byte[] salt) {
    try {
      Mac mac = Mac.getInstance("HmacSHA1");
      mac.init(new SecretKeySpec(salt, mac.getAlgorithm()));
      Base64.Encoder base64 = Base64.getEncoder();
      return HASHED
          + base64.encodeToString(salt)
          + "|"
          + base64.encodeToString(mac.doFinal(host.getBytes(StandardCharsets.UTF_8)));
    } catch (GeneralSecurityException inEveryJava) {
      throw new IllegalStateException(inEveryJava);
    }
  }

  /** Adds a line in the file's own encoding, and leaves the others as they are. */
  static void append(Path file, String host, boolean hashed, PublicKey key) throws IOException {
    Path folder = file.getParent();
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
      if (!SshFiles.permissions(folder).isEmpty()) {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
      }
    }
    byte[] salt = new byte[SALT_BYTES];
    new SecureRandom().nextBytes(salt);
    byte[] old = Files.exists(file) ? SshFiles.bytes(file) : new byte[0];
    Charset charset = TextDecoder.charsetOf(old, () -> {});
    String separator = old.length == 0 || new String(old, charset).endsWith("\n") ? "" : "\n";
    Files.writeString(
        file,
        separator + (hashed ? hash(host, salt) : host) + " " + PublicKeyEntry.toString(key) + "\n",
        charset,
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
  }
}
