package org.afterglow.ui.common;

import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.function.Predicate;
import org.eclipse.core.runtime.ILog;

/** Tells of files that appear or change in a folder, on a thread of its own. */
public final class FolderWatcher implements AutoCloseable {
  private final WatchService service;

  /**
   * The listener runs for each change to a name that the filter accepts, and when events were lost.
   */
  public FolderWatcher(Path folder, Predicate<String> filter, Runnable listener)
      throws IOException {
    service = folder.getFileSystem().newWatchService();
    try {
      folder.register(
          service, StandardWatchEventKinds.ENTRY_CREATE, StandardWatchEventKinds.ENTRY_MODIFY);
    } catch (IOException failure) {
      service.close();
      throw failure;
    }
    Thread thread = new Thread(() -> watch(filter, listener), "Afterglow folder watcher");
    thread.setDaemon(true);
    thread.start();
  }

  private void watch(Predicate<String> filter, Runnable listener) {
    try {
      WatchKey key;
      do {
        key = service.take();
        if (key.pollEvents().stream()
            .anyMatch(
                event ->
                    event.kind() == StandardWatchEventKinds.OVERFLOW
                        || filter.test(String.valueOf(event.context())))) {
          listener.run();
        }
      } while (key.reset());
    } catch (ClosedWatchServiceException | InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    try {
      service.close();
    } catch (IOException failure) {
      ILog.of(FolderWatcher.class).warn(failure.getMessage(), failure);
    }
  }
}
