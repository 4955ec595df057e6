package org.afterglow.ui.plot.internal.keep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.TerminalLabel;
import org.afterglow.emulation.internal.archive.KeptPage;
import org.afterglow.emulation.internal.archive.PageArchive;
import org.afterglow.emulation.internal.archive.TerminalPages;
import org.afterglow.emulation.plot.PlotHistory;
import org.afterglow.emulation.setup.PlotSettings;
import org.afterglow.support.files.IoErrors;
import org.afterglow.ui.common.Chore;
import org.afterglow.ui.common.FramePacer;
import org.afterglow.ui.common.MessageBar;
import org.afterglow.ui.common.Services;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** The workspace's archive of pages: it opens it, and writes it in the background. */
@Component(service = PlotKeeper.class)
public final class PlotKeeper implements PageArchive.Listener {
  private static final int WRITE_MILLIS = 250;
  private static final int RETRY_MILLIS = 3000;
  private static final int MIB_SHIFT = 20;
  private static final int HEAP_A_LABEL_CHARACTER = 32;

  private final PageArchive archive = new PageArchive(folder(), this);
  private final Chore writer = new Chore("Afterglow plot history", WRITE_MILLIS, this::flush);
  private final Map<Terminal, TerminalPages> open = new ConcurrentHashMap<>();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final Map<String, String> notices = new ConcurrentHashMap<>();
  private final Runnable profilesChanged = this::readLimit;
  private final AtomicBoolean started = new AtomicBoolean();
  private volatile int limitMib;

  public static PlotKeeper get() {
    return Objects.requireNonNull(PlatformUI.getWorkbench().getService(PlotKeeper.class)).start();
  }

  public static Path folder() {
    return Platform.getStateLocation(FrameworkUtil.getBundle(PlotKeeper.class))
        .toPath()
        .resolve("history");
  }

  /**
   * Not at activation, since the profiles' service waits for that of the terminals, and that for
   * this.
   */
  private PlotKeeper start() {
    if (!started.getAndSet(true)) {
      Services.profiles().addListener(profilesChanged);
      archive.setLabelLimit(Runtime.getRuntime().maxMemory() / HEAP_A_LABEL_CHARACTER);
      readLimit();
      new Chore("Afterglow plot history", 0, this::openArchive).request();
    }
    return this;
  }

  private void readLimit() {
    limitMib = Services.profiles().defaultProfile().settings().get(PlotSettings.DISK_MIB);
    archive.setLimit((long) limitMib << MIB_SHIFT);
    changed();
  }

  private void openArchive() {
    try {
      archive.open();
    } catch (IOException failure) {
      tell("open", Messages.get("cannotOpen", archive.folder(), IoErrors.cause(failure)));
    }
  }

  @Deactivate
  void close() {
    writer.stop();
    try {
      archive.close();
    } catch (IOException failure) {
      ILog.of(PlotKeeper.class).error(cannotWrite(failure), failure);
    }
  }

  public PageArchive archive() {
    return archive;
  }

  public int limitMib() {
    return limitMib;
  }

  /** Starts keeping a terminal's pages. {@code label} also answers once it is closed. */
  public TerminalPages opened(Terminal terminal, Supplier<TerminalLabel> label) {
    start();
    TerminalPages pages =
        new TerminalPages(
            archive, terminal.plots(), label, () -> terminal.settings().get(PlotSettings.KEEP));
    open.put(terminal, pages);
    return pages;
  }

  public void closed(Terminal terminal) {
    if (open.containsKey(terminal)) {
      open.remove(terminal).close();
    }
  }

  /** Call it whenever a terminal has changed. A host that outruns the disk waits here. */
  public void follow(TerminalPages pages) {
    if (pages.track()) {
      writer.request();
    }
    if (archive.isBehind() && Display.getCurrent() == null) {
      flush();
    }
  }

  /** Those of a terminal that is not open are only in its memory. */
  public PlotHistory pagesOf(Terminal terminal) {
    return open.containsKey(terminal) ? open.get(terminal) : terminal.plots();
  }

  /** The terminal that drew a page, if it is open. */
  public Optional<Terminal> terminalOf(KeptPage page) {
    return open.keySet().stream()
        .filter(
            terminal ->
                pagesOf(terminal) instanceof TerminalPages pages
                    && pages.terminalId().equals(page.note().terminalId()))
        .findFirst();
  }

  /** The stored pages of a closed terminal, shown by a blank one. */
  public PlotHistory storedPages(String terminalId, Terminal blank) {
    return new TerminalPages(
        archive, blank.plots(), () -> new TerminalLabel(terminalId, "", false), () -> false);
  }

  /** Gives what brings the page back. */
  public Runnable delete(KeptPage page) {
    Optional<Terminal> terminal = terminalOf(page);
    if (terminal.isPresent()) {
      return pagesOf(terminal.get()).remove(page);
    }
    archive.annotate(page, note -> note.deleted(true));
    return () -> archive.annotate(page, note -> note.deleted(false));
  }

  public void setPinned(KeptPage page, boolean pinned) {
    archive.annotate(page, note -> note.pinned(pinned));
    terminalOf(page).ifPresent(terminal -> pagesOf(terminal).setPinned(page, pinned));
  }

  /** Asks the user for a page's name. */
  public void askName(Shell shell, KeptPage page) {
    InputDialog dialog =
        new InputDialog(
            shell,
            Messages.get("name.title"),
            Messages.get("name.prompt"),
            page.note().name(),
            null);
    if (dialog.open() == Window.OK) {
      archive.annotate(
          page, note -> note.named(dialog.getValue().replaceAll("\\p{Cc}", " ").strip()));
    }
  }

  private void flush() {
    try {
      archive.flush();
      writer.setDelay(WRITE_MILLIS);
      tell("write", "");
    } catch (IOException failure) {
      writer.setDelay(RETRY_MILLIS);
      writer.request();
      tell("write", cannotWrite(failure));
    }
  }

  private String cannotWrite(IOException failure) {
    return Messages.get("cannotWrite", archive.folder(), IoErrors.cause(failure));
  }

  private void tell(String topic, String text) {
    if (!text.equals(notices.getOrDefault(topic, ""))) {
      notices.put(topic, text);
      listeners.forEach(Runnable::run);
    }
  }

  /**
   * While a view lives, shows the archive's messages in its bar, and asks it for a frame at each
   * change.
   */
  public void serve(Control view, MessageBar bar, Runnable requestFrame) {
    Map<String, String> shown = new HashMap<>();
    FramePacer messages =
        new FramePacer(
            view,
            () ->
                notices.forEach(
                    (topic, text) -> {
                      if (text.isEmpty()) {
                        bar.remove(topic);
                      } else if (!text.equals(shown.get(topic))) {
                        bar.show(topic, text);
                      }
                      shown.put(topic, text);
                    }));
    Runnable listener =
        () -> {
          messages.request();
          requestFrame.run();
        };
    listeners.add(listener);
    view.addListener(SWT.Dispose, event -> listeners.remove(listener));
    listener.run();
  }

  @Override
  public void changed() {
    writer.request();
    listeners.forEach(Runnable::run);
  }

  @Override
  public void dropped() {
    tell("limit", Messages.get("limit", limitMib, PageArchive.MAX_PAGES));
  }

  @Override
  public void labelsCut() {
    tell("labels", Messages.get("labelsCut"));
  }

  @Override
  public void damaged(Path file) {
    tell("damaged", Messages.get("damaged", file));
  }
}
