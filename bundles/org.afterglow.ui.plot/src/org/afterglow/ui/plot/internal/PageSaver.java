package org.afterglow.ui.plot.internal;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.WeakHashMap;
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
import org.afterglow.ui.common.Chore;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobFunction;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;

/**
 * Saves a terminal's pages to the folder in its settings, each under a name not yet taken. The page
 * on the tube is saved whenever it has come to rest, each time to the same file.
 */
final class PageSaver implements Consumer<PlotPage> {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT);

  /**
   * The longest that closing a terminal waits for its pages, so that they are saved before the IDE
   * exits.
   */
  private static final int FINISH_MILLIS = 3000;

  private static final int REST_MILLIS = 400;
  private static final int MAX_WAITING = 2;

  /** A page's file, and the page's length when that was written. */
  private record Saved(Path file, int length) {}

  private final Map<PlotPage, Saved> saved = new WeakHashMap<>();
  private final Chore rest = new Chore("Afterglow page at rest", REST_MILLIS, this::lookAtTube);
  private volatile List<Integer> seen = List.of();
  private volatile List<Integer> queued = List.of();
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

  /** Any thread may call it. A host that outruns the saving waits here. */
  void changed() {
    if (terminal.plots().current().hasMarks() && !stateOfTube().equals(queued)) {
      rest.request();
    }
    if (waiting.size() > MAX_WAITING && Display.getCurrent() == null) {
      awaitJob();
    }
  }

  private List<Integer> stateOfTube() {
    PlotPage page = terminal.plots().current();
    return List.of(System.identityHashCode(page), page.length());
  }

  private void lookAtTube() {
    List<Integer> before = seen;
    seen = stateOfTube();
    PlotPage page = terminal.plots().current();
    if (!seen.equals(before)) {
      rest.request();
    } else if (page.hasMarks()) {
      queued = seen;
      accept(page);
    }
  }

  /** The page on the tube is finished when its terminal closes. */
  void finish() {
    rest.stop();
    if (terminal.plots().current().hasMarks()) {
      accept(terminal.plots().current());
    }
    awaitJob();
  }

  private void awaitJob() {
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
        save(waiting.remove(), Files.createDirectories(UserPaths.of(folder)), format, settings);
      } catch (IOException unwritable) {
        failure = Messages.get("autosave.failed", folder, IoErrors.cause(unwritable));
      }
    }
    // The same failure is told once, not for every page.
    boolean news = !failure.isEmpty() && !failure.equals(lastFailure);
    lastFailure = failure;
    return news ? Status.error(failure) : Status.OK_STATUS;
  }

  private void save(PlotPage page, Path folder, Format format, Settings settings)
      throws IOException {
    int length = page.length();
    Export export = new Export(List.of(page.frozen()), format, settings);
    Optional<Saved> earlier =
        Optional.ofNullable(saved.get(page))
            .filter(
                last ->
                    folder.equals(last.file().getParent())
                        && last.file().toString().endsWith(format.extension()));
    if (earlier.isEmpty()) {
      saved.put(page, new Saved(saveAsNew(export, folder, format), length));
    } else if (earlier.get().length() != length) {
      export.save(earlier.get().file(), done -> {});
      saved.put(page, new Saved(earlier.get().file(), length));
    }
  }

  private Path saveAsNew(Export export, Path folder, Format format) throws IOException {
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
      return file;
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
