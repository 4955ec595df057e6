package org.afterglow.connectors.internal.ssh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.PublicKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.afterglow.connection.Question;
import org.afterglow.connectors.internal.Call;
import org.afterglow.support.files.IoErrors;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.PublicKeyEntry;

/**
 * Decides whether a host is the one that the user means, by the files of sshd(8). The library's own
 * verifier forgets every host when one line is malformed, and then takes a changed key for a new
 * one.
 */
final class KnownHosts {
  private static final String STRICT = "StrictHostKeyChecking";
  private static final String REVOKED_KEYS = "RevokedHostKeys";
  private static final String REVOKED = "@revoked";
  private static final String AUTHORITY = "@cert-authority";

  private final SshConfig config;
  private final Call call;
  private final String host;
  private final List<Path> ownFiles;
  private final List<HostEntry> entries = new ArrayList<>();

  /**
   * Lines that name the host without its port. They vouch for a key, but do not speak against one.
   */
  private final List<HostEntry> portless = new ArrayList<>();

  private final List<String> revokedKeys;

  /** The key is checked again at each renewal of the session's keys. */
  private volatile String accepted = "";

  private volatile boolean suspect;

  KnownHosts(SshConfig config, Call call) throws IOException {
    this.config = config;
    this.call = call;
    host = config.knownAs();
    ownFiles = config.files("UserKnownHostsFile");
    List<Path> files = new ArrayList<>(ownFiles);
    files.addAll(config.files("GlobalKnownHostsFile"));
    boolean aliased = config.value("HostKeyAlias").isPresent();
    for (Path file : files) {
      for (HostEntry entry : read(file)) {
        if (entry.names(host)) {
          entries.add(entry);
        } else if (!aliased && entry.names(config.hostName())) {
          portless.add(entry);
        }
      }
    }
    if (!marked(entries, AUTHORITY).isEmpty() || !marked(portless, AUTHORITY).isEmpty()) {
      config.gaps().useful(AUTHORITY);
    }
    // Only OpenSSH asks for the host's certificate, whose authority may be what is revoked.
    if (config.value(REVOKED_KEYS).isPresent() || !marked(entries, REVOKED).isEmpty()) {
      config.gaps().minor(Messages.get("need.revocations"));
    }
    revokedKeys = readRevokedKeys();
  }

  private List<HostEntry> read(Path file) throws IOException {
    try {
      return HostEntry.read(file);
    } catch (IOException unreadable) {
      config.gaps().minor(file.toString());
      throw unreadable;
    }
  }

  /** While this list cannot be read, no host is trusted. */
  private List<String> readRevokedKeys() throws IOException {
    List<String> words = new ArrayList<>();
    for (Path file : config.files(REVOKED_KEYS)) {
      if (!Files.exists(file)) {
        throw new IOException(Messages.get("host.noRevocations", file));
      }
      for (String line : SshFiles.linesIfAny(file)) {
        if (!line.matches("|#.*|\\S+\\h+AAAA\\S+(\\h.*)?")) {
          throw config.gaps().vital(REVOKED_KEYS); // It is a key revocation list, or damaged.
        } else if (!line.startsWith("#")) {
          words.addAll(List.of(line.split("\\h+")));
        }
      }
    }
    return words;
  }

  private static List<HostEntry> marked(List<HostEntry> lines, String marker) {
    return lines.stream().filter(entry -> entry.marker().equals(marker)).toList();
  }

  private static Optional<HostEntry> holding(List<HostEntry> lines, String marker, PublicKey key) {
    return marked(lines, marker).stream().filter(entry -> entry.holds(key)).findFirst();
  }

  /** Whether a key for this signature algorithm is on file. */
  boolean knows(String algorithm) {
    return marked(entries, "").stream()
        .anyMatch(entry -> entry.keyType().equals(KeyUtils.getCanonicalKeyType(algorithm)));
  }

  /** The fingerprint of the key that the host has been accepted with. */
  String fingerprint() {
    return accepted;
  }

  /** Whether the host was let through with a changed or revoked key. It must get no password. */
  boolean isSuspect() {
    return suspect;
  }

  /** Returns if the key is trusted, which may mean asking; otherwise says why it is not. */
  void verify(PublicKey key) throws IOException {
    String fingerprint = KeyUtils.getFingerPrint(key);
    String type = KeyUtils.getKeyType(key);
    if (accepted.equals(fingerprint)) {
      return;
    } else if (revokedKeys.contains(PublicKeyEntry.toString(key).split(" ")[1])) {
      throw new IOException(
          Messages.get("host.listed", type, fingerprint, config.files(REVOKED_KEYS).get(0)));
    } else if (!Algorithms.isLongEnough(key, config)) {
      throw new IOException(Messages.get("host.short", config.number("RequiredRSASize")));
    }
    Optional<HostEntry> revoked = holding(entries, REVOKED, key);
    List<HostEntry> known = marked(entries, "");
    if (revoked.isPresent()) {
      object("host.revoked", key, revoked.get());
    } else if (known.isEmpty()) {
      meet(key, type, fingerprint);
    } else if (holding(entries, "", key).isEmpty()) {
      object(
          "host.changed",
          key,
          known.stream()
              .filter(entry -> entry.keyType().equals(type))
              .findFirst()
              .orElse(known.get(0)));
    }
    accepted = accepted.isEmpty() ? fingerprint : accepted;
  }

  private void object(String reason, PublicKey key, HostEntry entry) throws IOException {
    String text =
        Messages.get(
            reason,
            KeyUtils.getKeyType(key),
            KeyUtils.getFingerPrint(key),
            entry.file(),
            entry.line());
    if (!config.is(STRICT, "no") || !accepted.isEmpty()) {
      throw new IOException(text);
    }
    suspect = true;
    call.operator().warn(Messages.get("host.unchecked", host, text));
  }

  private void meet(PublicKey key, String type, String fingerprint) throws IOException {
    if (holding(portless, "", key).isPresent() && holding(portless, REVOKED, key).isEmpty()) {
      return;
    }
    boolean asks = config.is(STRICT, "ask");
    if (config.is(STRICT, "yes")
        || asks && config.is("BatchMode", "yes")
        || ownFiles.isEmpty()
        || !accepted.isEmpty()) {
      throw new IOException(Messages.get("host.strict", type, fingerprint));
    }
    if (!asks || userWantsItRemembered(type, fingerprint)) {
      try {
        HostEntry.append(ownFiles.get(0), host, config.is("HashKnownHosts", "yes"), key);
      } catch (IOException failure) {
        call.operator()
            .warn(Messages.get("host.unsaved", ownFiles.get(0), IoErrors.cause(failure)));
      }
    }
  }

  private boolean userWantsItRemembered(String type, String fingerprint) throws IOException {
    Question question =
        new Question(
            Messages.get("host.unknown", host, ownFiles.get(0), type, fingerprint),
            List.of(),
            List.of(Messages.get("host.trust"), Messages.get("host.once")),
            false);
    return call.operator()
            .ask(question)
            .orElseThrow(() -> new IOException(Messages.get("cancelled")))
            .choice()
        == 0;
  }
}
