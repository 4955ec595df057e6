package org.afterglow.ui.plot.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.afterglow.emulation.PlotFile;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.setup.InvalidSettingException;
import org.afterglow.emulation.setup.ProfileStore;
import org.afterglow.support.files.IoErrors;
import org.afterglow.support.platform.OperatingSystem;
import org.afterglow.ui.common.FileWatcher;
import org.afterglow.ui.common.Services;
import org.afterglow.ui.common.UiThread;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;

/** Reads an editor's file in the background, and again whenever it or the profiles change. */
final class FileLoader {
  private static final String TOPIC = "file";

  /** Lets a program finish writing before its file is read. */
  private static final int SETTLE_MILLIS = 150;

  private final PlotPanel panel;
  private final PlotFileInput input;
  private final Control control;
  private final Job job;
  private Optional<PlotFile> file = Optional.empty();
  private Optional<Terminal> drawn = Optional.empty();
  private Runnable loaded = () -> {};

  FileLoader(PlotPanel panel, PlotFileInput input) {
    this.panel = panel;
    this.input = input;
    control = panel.canvas().control();
    job =
        Job.create(
            Messages.get("editor.loading", input.getName()),
            (ICoreRunnable) monitor -> load(Progress.of(monitor)));
    Runnable reload = () -> job.schedule(SETTLE_MILLIS);
    ProfileStore profiles = Services.profiles();
    profiles.addListener(reload);
    control.addListener(
        SWT.Dispose,
        event -> {
          profiles.removeListener(reload);
          job.cancel();
        });
    watch(reload);
    job.schedule();
  }

  /** The file as it was last read. */
  Optional<PlotFile> file() {
    return file;
  }

  void onLoaded(Runnable listener) {
    loaded = listener;
  }

  /** Shows the whole file, at the page that was in view. */
  void showDrawn() {
    int index = panel.pager().index();
    drawn.ifPresent(terminal -> panel.show(terminal, false, () -> ""));
    panel.go(Math.min(index, panel.pager().pages().size() - 1));
  }

  private void watch(Runnable reload) {
    try {
      Path real = Files.exists(input.file()) ? input.file().toRealPath() : input.file();
      FileWatcher watcher = new FileWatcher(real, OperatingSystem.CURRENT, reload);
      control.addListener(SWT.Dispose, event -> watcher.close());
    } catch (IOException failure) {
      panel.messages().show("watch", Messages.get("editor.cannotWatch", IoErrors.cause(failure)));
    }
  }

  /** After a failure the last good picture stays. */
  private void load(DoubleConsumer progress) {
    try (InputStream in = IoErrors.open(input.file())) {
      PlotFile read = PlotFile.read(in, input.setup());
      Terminal terminal = read.draw(progress);
      UiThread.post(
          control,
          () -> {
            file = Optional.of(read);
            drawn = Optional.of(terminal);
            panel.messages().remove(TOPIC);
            loaded.run();
            showDrawn();
          });
    } catch (IOException failure) {
      tell(IoErrors.cause(failure));
    } catch (InvalidSettingException invalid) {
      tell(invalid.getMessage());
    }
  }

  private void tell(String cause) {
    UiThread.post(control, () -> panel.messages().show(TOPIC, input.getName() + ": " + cause));
  }
}
