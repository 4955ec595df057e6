package org.afterglow.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.afterglow.support.launch.OpenRequest;

/** Starts the workbench in this process, or hands a request to the one that has the workspace. */
final class WorkbenchLauncher {
  private final Path workspace;

  WorkbenchLauncher(Path workspace) {
    this.workspace = workspace.toAbsolutePath();
  }

  static Path defaultWorkspace() {
    return Path.of(
        System.getenv().getOrDefault("HOME", System.getProperty("user.home")), ".afterglow");
  }

  int open(OpenRequest request, Console console) throws Failure {
    try (FileChannel lockFile =
            FileChannel.open(
                Files.createDirectories(workspace).resolve(".lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE);
        FileLock lock = lockFile.tryLock()) {
      if (lock == null) {
        request.post(workspace);
        console.tell(Failure.TEXTS.get("open.handedOver", workspace));
        return 0;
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

  /** Equinox gets a class loader of its own, so that it does not see this class path. */
  private int launch() throws Failure {
    System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "warn");
    Logger.getLogger("").setLevel(Level.WARNING);
    String jar = System.getProperty("afterglow.launcher", "");
    String[] arguments = {"-data", workspace.toString(), "-nosplash"};
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {Path.of(jar).toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
      Thread.currentThread().setContextClassLoader(loader);
      Class<?> launcher = loader.loadClass("org.eclipse.equinox.launcher.Main");
      Object status =
          launcher
              .getMethod("run", String[].class)
              .invoke(launcher.getConstructor().newInstance(), (Object) arguments);
      if (!Integer.valueOf(0).equals(status)) {
        throw Failure.input(
            "open",
            Failure.TEXTS.get("open.failed", workspace.resolve(".metadata").resolve(".log")));
      }
      return 0;
    } catch (IOException | ReflectiveOperationException broken) {
      throw Failure.input("open", Failure.TEXTS.get("open.noLauncher", jar));
    }
  }
}
