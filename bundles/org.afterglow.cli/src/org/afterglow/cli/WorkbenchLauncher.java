package org.afterglow.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.afterglow.support.launch.OpenRequest;
import org.afterglow.support.platform.OperatingSystem;

/** Starts the workbench in this process, or hands a request to the one that has the workspace. */
final class WorkbenchLauncher {
  /** Equinox's statuses for restart and relaunch. */
  private static final List<Object> RESTART_STATUSES = List.of(23, 24);

  private final Path workspace;

  WorkbenchLauncher(Path workspace) {
    this.workspace = workspace.toAbsolutePath();
  }

  static Path defaultWorkspace() {
    return Path.of(
        System.getenv().getOrDefault("HOME", System.getProperty("user.home")), ".afterglow");
  }

  int open(OpenRequest request, Console console) throws Failure {
    if (wantsRestartAfter(request, console)) {
      startAgain();
    }
    return 0;
  }

  /** SWT's native code can be loaded only once in a process, so a restart takes a new one. */
  private void startAgain() throws Failure {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(OperatingSystem.CURRENT.windowOptions());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), "org.afterglow.cli.Main"));
    command.addAll(List.of("open", "--workspace", workspace.toString()));
    try {
      new ProcessBuilder(OperatingSystem.CURRENT.program(command).words()).inheritIO().start();
    } catch (IOException failure) {
      throw Failure.input(command.get(0), failure);
    }
  }

  private boolean wantsRestartAfter(OpenRequest request, Console console) throws Failure {
    try (FileChannel lockFile =
            FileChannel.open(
                Files.createDirectories(workspace).resolve(".lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE);
        FileLock lock = lockFile.tryLock()) {
      if (lock == null) {
        request.post(workspace);
        console.tell(Failure.TEXTS.get("open.handedOver", workspace));
        return false;
      }
      requireDisplay();
      // What an earlier run left unread must not start now.
      OpenRequest.takeAll(workspace);
      request.post(workspace);
      return launch();
    } catch (IOException failure) {
      throw Failure.output(workspace.toString(), failure);
    }
  }

  private static void requireDisplay() throws Failure {
    Map<String, String> environment = System.getenv();
    boolean none =
        environment.getOrDefault("DISPLAY", "").isEmpty()
            && environment.getOrDefault("WAYLAND_DISPLAY", "").isEmpty();
    if (none && System.getProperty("os.name", "").equals("Linux")) {
      throw Failure.input("open", Failure.TEXTS.get("open.noDisplay"));
    }
  }

  /** True if the workbench asks for a restart. */
  private boolean launch() throws Failure, IOException {
    Logger.getLogger("").setLevel(Level.WARNING);
    // Without this, Eclipse trusts the extensions that it cached before an upgrade in place.
    System.setProperty("osgi.checkConfiguration", "true");
    // An early failure would be logged in the installation.
    Path log = Files.createDirectories(workspace.resolve(".metadata")).resolve(".log");
    System.setProperty("osgi.logfile", log.toString());
    String jar = System.getProperty("afterglow.launcher", "");
    String[] arguments = {"-data", workspace.toString(), "-nosplash"};
    try {
      // It stays open, since Java links classes for its archive as it ends.
      ClassLoader loader = new EquinoxLoader(Path.of(jar));
      Thread.currentThread().setContextClassLoader(loader);
      Class<?> launcher = loader.loadClass("org.eclipse.equinox.launcher.Main");
      Object status =
          launcher
              .getMethod("run", String[].class)
              .invoke(launcher.getConstructor().newInstance(), (Object) arguments);
      boolean restart = RESTART_STATUSES.contains(status);
      if (!restart && !Integer.valueOf(0).equals(status)) {
        throw Failure.input(
            "open",
            Files.exists(log)
                ? Failure.TEXTS.get("open.failed", log)
                : Failure.TEXTS.get("open.failedUnlogged"));
      }
      return restart;
    } catch (IOException | ReflectiveOperationException broken) {
      throw Failure.input("open", Failure.TEXTS.get("open.noLauncher", jar));
    }
  }
}
