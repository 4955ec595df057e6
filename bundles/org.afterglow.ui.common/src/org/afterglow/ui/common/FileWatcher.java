package org.afterglow.ui.common;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.afterglow.support.platform.OperatingSystem;

/**
 * Tells of changes to one file, on a thread of its own. On macOS, Java's watch service reads the
 * whole folder, and only every few seconds, so there this looks at the file itself.
 */
public final class FileWatcher implements AutoCloseable {
  private static final int POLL_MILLIS = 200;

  private final File file;
  private final Runnable stop;
  private List<Long> seen;

  public FileWatcher(Path path, OperatingSystem system, Runnable listener) throws IOException {
    file = path.toFile();
    seen = state();
    if (system.isMac()) {
      ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
      timer.scheduleWithFixedDelay(
          () -> look(listener), POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
      stop = timer::shutdown;
    } else {
      stop = new FolderWatcher(path.getParent(), file.getName()::equals, listener)::close;
    }
  }

  private List<Long> state() {
    return List.of(file.lastModified(), file.length());
  }

  private void look(Runnable listener) {
    List<Long> before = seen;
    seen = state();
    if (!seen.equals(before) && file.exists()) {
      listener.run();
    }
  }

  @Override
  public void close() {
    stop.run();
  }
}
