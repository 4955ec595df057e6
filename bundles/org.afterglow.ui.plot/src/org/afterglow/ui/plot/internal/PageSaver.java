package org.afterglow.ui.plot.internal;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.setup.PlotSettings;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.hardcopy.Export;
import org.afterglow.hardcopy.Format;
import org.afterglow.support.files.IoErrors;
import org.afterglow.support.files.UserPaths;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobFunction;
import org.eclipse.core.runtime.jobs.Job;

/**
 * Saves a terminal's finished pages to the folder in its settings, each under a name not yet taken.
 */
final class PageSaver implements Consumer<PlotPage> {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT);

  /**
   * The longest that closing a terminal waits for its pages, so that they are saved before the IDE
   * exits.
   */
  private static final int FINISH_MILLIS = 3000;

  private final Terminal terminal;
  private final Queue<PlotPage> waiting = new ConcurrentLinkedQueue<>();
  private final Job job =
      Job.create(Messages.get("autosave.job"), (IJobFunction) monitor -> saveWaiting());
  private String lastFailure = "";
  private int number;

  PageSaver(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Runs under the terminal's lock, so it only queues. */
  @Override
  public void accept(PlotPage page) {
    if (!terminal.settings().get(PlotSettings.SAVE_FOLDER).isEmpty()) {
      waiting.add(page);
      job.schedule();
    }
  }

  /** The page on the tube is finished when its terminal closes. */
  void finish() {
    if (terminal.plots().current().hasMarks()) {
      accept(terminal.plots().current());
    }
    try {
      job.join(FINISH_MILLIS, null);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private IStatus saveWaiting() {
    Settings settings = terminal.settings();
    String folder = settings.get(PlotSettings.SAVE_FOLDER);
    Format format = Format.byId(settings.get(PlotSettings.SAVE_FORMAT)).orElseThrow();
    String failure = "";
    while (!waiting.isEmpty() && !folder.isEmpty()) {
      try {
        save(
            new Export(List.of(waiting.remove()), format, settings),
            Files.createDirectories(UserPaths.of(folder)),
            format);
      } catch (IOException unwritable) {
        failure = Messages.get("autosave.failed", folder, IoErrors.cause(unwritable));
      }
    }
    // The same failure is told once, not for every page.
    boolean news = !failure.isEmpty() && !failure.equals(lastFailure);
    lastFailure = failure;
    return news ? Status.error(failure) : Status.OK_STATUS;
  }

  private void save(Export export, Path folder, Format format) throws IOException {
    Path file;
    do {
      file =
          folder.resolve(
              String.format(
                  Locale.ROOT,
                  "plot-%s-%03d.%s",
                  STAMP.format(LocalDateTime.now()),
                  ++number,
                  format.extension()));
    } while (!reserve(file));
    try {
      export.save(file, done -> {});
    } catch (IOException failure) {
      Files.deleteIfExists(file);
      throw failure;
    }
  }

  /** Creating the file is the only test of a name that another terminal cannot slip past. */
  private static boolean reserve(Path file) throws IOException {
    try {
      Files.createFile(file);
      return true;
    } catch (FileAlreadyExistsException taken) {
      return false;
    }
  }
}
