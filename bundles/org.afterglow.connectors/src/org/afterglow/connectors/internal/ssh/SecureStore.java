package org.afterglow.connectors.internal.ssh;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.afterglow.support.files.AtomicFile;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.security.storage.ISecurePreferences;
import org.eclipse.equinox.security.storage.SecurePreferencesFactory;
import org.eclipse.equinox.security.storage.StorageException;

/**
 * Afterglow's part of Equinox secure storage, whose file all Eclipse programs share. Equinox reads
 * that once in a run and writes it whole, which would erase what another program has saved since.
 * So a copy is used only while the file is as that copy knows it. A file of our own is no way out:
 * for a new one, the keychain providers replace the master password that locks the shared one.
 */
final class SecureStore {
  private static final String NODE = "/org.afterglow/ssh";

  /** Equinox's copy, and the file as it was when that was last read or written. */
  private record Copy(ISecurePreferences root, byte[] content) {}

  /** An edit of our node. */
  @FunctionalInterface
  private interface Change {
    void applyTo(ISecurePreferences node) throws StorageException;
  }

  private static final Map<Path, Copy> COPIES = new HashMap<>();
  private static int readings;

  private SecureStore() {}

  static synchronized Optional<String> get(String name) throws IOException, StorageException {
    ISecurePreferences root = current(file()).root();
    return root.nodeExists(NODE)
        ? Optional.ofNullable(root.node(NODE).get(name, null))
        : Optional.empty();
  }

  static void put(String name, String secret) throws IOException, StorageException {
    change(node -> node.put(name, secret, true));
  }

  static void remove(String name) throws IOException, StorageException {
    change(node -> node.remove(name));
  }

  private static synchronized void change(Change change) throws IOException, StorageException {
    Path file = file();
    while (true) {
      Copy copy = current(file);
      change.applyTo(copy.root().node(NODE)); // This may wait long for the master password.
      byte[] meanwhile = content(file);
      // Even a stale copy is written, since Equinox would else write it as the program ends.
      copy.root().flush();
      if (Arrays.equals(meanwhile, copy.content())) {
        COPIES.put(file, new Copy(copy.root(), content(file)));
        return;
      }
      AtomicFile.write(file, out -> out.write(meanwhile));
      COPIES.put(file, reread(file));
    }
  }

  private static Copy current(Path file) throws IOException {
    if (!COPIES.containsKey(file) && isOlderThanThisRun(file)) {
      // The copy that the other plug-ins use cannot be stale, and so stays up to date for them.
      COPIES.put(file, new Copy(SecurePreferencesFactory.open(null, null), content(file)));
    } else if (!COPIES.containsKey(file)
        || !Arrays.equals(COPIES.get(file).content(), content(file))) {
      COPIES.put(file, reread(file));
    }
    return COPIES.get(file);
  }

  /** Equinox keeps a copy for each URL, so one with a new fragment is read anew. */
  private static Copy reread(Path file) throws IOException {
    byte[] content = content(file);
    // Equinox takes the URL's path for a file name as it stands, so nothing may be escaped.
    String path = file.toUri().getPath();
    URL location = new URL("file", "", path + "#" + ++readings);
    return new Copy(SecurePreferencesFactory.open(location, null), content);
  }

  private static boolean isOlderThanThisRun(Path file) {
    Instant start = ProcessHandle.current().info().startInstant().orElse(Instant.MIN);
    return Instant.ofEpochMilli(file.toFile().lastModified()).isBefore(start);
  }

  private static byte[] content(Path file) throws IOException {
    return Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
  }

  /** Where Equinox keeps it, which it does not tell. */
  private static Path file() {
    List<String> arguments = List.of(Platform.getCommandLineArgs());
    int flag = arguments.indexOf("-eclipse.keyring");
    String name =
        flag >= 0 && flag + 1 < arguments.size()
            ? arguments.get(flag + 1)
            : System.getenv()
                .getOrDefault(
                    "ECLIPSE_KEYRING",
                    "@user.home/.eclipse/org.eclipse.equinox.security/secure_storage");
    return new File(name.replace("@user.home", System.getProperty("user.home")))
        .getAbsoluteFile()
        .toPath();
  }
}
