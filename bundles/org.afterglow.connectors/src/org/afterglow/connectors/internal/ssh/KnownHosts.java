package org.afterglow.connectors.internal.ssh;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.PublicKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.afterglow.connection.Question;
import org.afterglow.connectors.internal.Call;
import org.afterglow.support.files.IoErrors;
import org.afterglow.support.text.TextDecoder;
import org.apache.sshd.client.config.hosts.KnownHostHashValue;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.PublicKeyEntry;

/**
 * Decides whether a host is the one that the user means, by the files of sshd(8). The library's own
 * verifier forgets every host when one line is malformed, and then takes a changed key for a new
 * one.
 */
final class KnownHosts {
  private record Entry(Path file, int line, boolean revoked, PublicKeyEntry key) {}

  private static final Pattern LINE =
      Pattern.compile("(?:(@revoked)\\h+)?([^#@\\h]\\H*)\\h+(\\H+)\\h+(\\H+).*");

  private final SshConfig config;
  private final Call call;
  private final String host;
  private final List<Path> ownFiles;
  private final List<Entry> entries = new ArrayList<>();

  /** The key is checked again at each renewal of the session's keys. */
  private Optional<PublicKeyEntry> accepted = Optional.empty();

  KnownHosts(SshConfig config, Call call) throws IOException {
    this.config = config;
    this.call = call;
    host = config.knownAs();
    ownFiles = config.files("UserKnownHostsFile", "known_hosts", "known_hosts2");
    List<Path> files = new ArrayList<>(ownFiles);
    files.addAll(config.files("GlobalKnownHostsFile", "/etc/ssh/ssh_known_hosts"));
    for (Path file : files) {
      List<String> lines = SshFiles.linesIfAny(file);
      for (int i = 0; i < lines.size(); i++) {
        parse(file, i + 1, lines.get(i)).ifPresent(entries::add);
      }
    }
  }

  private Optional<Entry> parse(Path file, int number, String line) {
    Matcher fields = LINE.matcher(line);
    try {
      return fields.matches() && namesHost(fields.group(2))
          ? Optional.of(
              new Entry(
                  file,
                  number,
                  fields.group(1) != null,
                  PublicKeyEntry.parsePublicKeyEntry(fields.group(3) + " " + fields.group(4))))
          : Optional.empty();
    } catch (IllegalArgumentException malformed) {
      return Optional.empty(); // OpenSSH skips such a line too.
    }
  }

  private boolean namesHost(String field) {
    return field.startsWith("|")
        ? KnownHostHashValue.parse(field).isHostMatch(host, 0)
        : SshFiles.matches(host, List.of(field.split(",")));
  }

  /** Whether a key for this signature algorithm is on file. */
  boolean knows(String algorithm) {
    return entries.stream()
        .anyMatch(
            entry ->
                !entry.revoked()
                    && entry.key().getKeyType().equals(KeyUtils.getCanonicalKeyType(algorithm)));
  }

  /** Returns if the key is trusted, which may mean asking; otherwise says why it is not. */
  void verify(PublicKey offered) throws IOException {
    PublicKeyEntry key = PublicKeyEntry.parsePublicKeyEntry(PublicKeyEntry.toString(offered));
    String fingerprint = KeyUtils.getFingerPrint(offered);
    for (Entry entry : entries) {
      if (entry.revoked() && entry.key().equals(key)) {
        throw refusal("host.revoked", offered, entry);
      }
    }
    List<Entry> known = entries.stream().filter(entry -> !entry.revoked()).toList();
    if (accepted.equals(Optional.of(key))
        || known.stream().anyMatch(entry -> entry.key().equals(key))) {
      return;
    }
    if (!known.isEmpty()) {
      throw refusal(
          "host.changed",
          offered,
          known.stream()
              .filter(entry -> entry.key().getKeyType().equals(key.getKeyType()))
              .findFirst()
              .orElse(known.get(0)));
    }
    if (config.is("StrictHostKeyChecking", "yes", "true")) {
      throw new IOException(Messages.get("host.strict", key.getKeyType(), fingerprint));
    }
    if (config.is("StrictHostKeyChecking", "accept-new", "no", "off", "false")
        || userWantsItRemembered(key.getKeyType(), fingerprint)) {
      ownFiles.stream().findFirst().ifPresent(file -> remember(file, offered));
    }
    accepted = Optional.of(key);
  }

  private static IOException refusal(String reason, PublicKey offered, Entry entry) {
    return new IOException(
        Messages.get(
            reason,
            KeyUtils.getKeyType(offered),
            KeyUtils.getFingerPrint(offered),
            entry.file(),
            entry.line()));
  }

  private boolean userWantsItRemembered(String type, String fingerprint) throws IOException {
    String file = ownFiles.isEmpty() ? "known_hosts" : ownFiles.get(0).toString();
    Question question =
        new Question(
            Messages.get("host.unknown", host, file, type, fingerprint),
            List.of(),
            List.of(Messages.get("host.trust"), Messages.get("host.once")),
            false);
    return call.operator()
            .ask(question)
            .orElseThrow(() -> new IOException(Messages.get("cancelled")))
            .choice()
        == 0;
  }

  /** Adds a line in the file's own encoding, and leaves the others as they are. */
  private void remember(Path file, PublicKey key) {
    try {
      Path folder = file.getParent();
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
          Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
      }
      byte[] old = Files.exists(file) ? SshFiles.bytes(file) : new byte[0];
      Charset charset = TextDecoder.charsetOf(old, () -> {});
      String separator = old.length == 0 || new String(old, charset).endsWith("\n") ? "" : "\n";
      Files.writeString(
          file,
          separator + host + " " + PublicKeyEntry.toString(key) + "\n",
          charset,
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    } catch (IOException failure) {
      call.operator().warn(Messages.get("host.unsaved", file, IoErrors.cause(failure)));
    }
  }
}
