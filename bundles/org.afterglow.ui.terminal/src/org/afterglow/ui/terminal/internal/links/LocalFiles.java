package org.afterglow.ui.terminal.internal.links;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.afterglow.emulation.HostPath;
import org.afterglow.support.files.UserPaths;
import org.afterglow.support.platform.OperatingSystem;

/** Finds the files of this machine that a host's text names. */
public final class LocalFiles {
  private static final String MACHINE = withoutDomain(machineName());

  private LocalFiles() {}

  /** Empty if the path is another machine's, or nothing is there. */
  public static Optional<File> of(HostPath named) {
    String host = withoutDomain(named.host());
    boolean here =
        host.isEmpty() || host.equalsIgnoreCase("localhost") || host.equalsIgnoreCase(MACHINE);
    return here ? in("", named.path()) : Optional.empty();
  }

  /** A network share is never looked at, since Windows would log in to it. */
  static Optional<File> in(String folder, String name) {
    return name.matches("(?s)[/\\\\]{2}.*|[/\\\\]\\?\\?.*")
        ? Optional.empty()
        : Optional.of(UserPaths.resolve(folder, OperatingSystem.CURRENT.fileName(name)))
            .filter(File::exists);
  }

  private static String withoutDomain(String name) {
    return name.replaceFirst("\\..*", "");
  }

  /** The last way asks a name server, which may take long. */
  private static String machineName() {
    Path kernel = Path.of("/proc/sys/kernel/hostname");
    String windows = System.getenv("COMPUTERNAME");
    try {
      if (Files.exists(kernel)) {
        return Files.readAllLines(kernel).get(0);
      }
      return windows == null ? InetAddress.getLocalHost().getHostName() : windows;
    } catch (IOException unknown) {
      return "";
    }
  }
}
