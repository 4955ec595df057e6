package org.afterglow.connectors.internal;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.afterglow.support.platform.OperatingSystem;

/** A new folder that only this user can enter, into which a native library is unpacked. */
record NativeFolder(Path path) implements Closeable {
  /** In the temporary folder, or at home where the system runs nothing from there. */
  static NativeFolder create() throws IOException {
    for (String property : List.of("java.io.tmpdir", "user.home")) {
      Path parent = Path.of(System.getProperty(property));
      if (Files.isWritable(parent)) {
        NativeFolder folder =
            new NativeFolder(Files.createTempDirectory(parent, "afterglow-native-"));
        if (folder.allowsPrograms()) {
          return folder;
        }
        folder.close();
      }
    }
    throw new IOException(Messages.get("native.noFolder"));
  }

  private boolean allowsPrograms() throws IOException {
    File probe = Files.createFile(path.resolve("probe")).toFile();
    return OperatingSystem.CURRENT.isWindows() || probe.setExecutable(true) && probe.canExecute();
  }

  /**
   * JNA unpacks its library into the user's cache, in a folder that it leaves as open as the umask
   * says. Call this before JNA is first used.
   */
  static void closeJnaCacheToOthers() {
    String home = System.getProperty("user.home");
    String cache = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
    Path folder =
        Path.of(
            OperatingSystem.CURRENT.isMac()
                ? home + "/Library/Caches"
                : cache.isBlank() ? home + "/.cache" : cache,
            "JNA");
    try {
      Files.setPosixFilePermissions(
          Files.createDirectories(folder), PosixFilePermissions.fromString("rwx------"));
    } catch (IOException notOurs) {
      return; // JNA then creates a file of a new name in the temporary folder.
    }
  }

  /** A library stays loaded when its file is gone. Windows keeps the file while it is loaded. */
  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(path)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
  }
}
