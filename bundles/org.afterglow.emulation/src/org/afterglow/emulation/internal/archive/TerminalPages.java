package org.afterglow.emulation.internal.archive;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.afterglow.emulation.TerminalLabel;
import org.afterglow.emulation.plot.PlotHistory;
import org.afterglow.emulation.plot.PlotPage;

/**
 * One terminal's pages, of this run and of earlier ones. It puts each page that the terminal draws
 * into the archive; one that is not to be kept stays a page of the terminal's memory.
 */
public final class TerminalPages implements PlotHistory {
  private final PageArchive archive;
  private final PlotHistory memory;
  private final Supplier<TerminalLabel> label;
  private final BooleanSupplier keeps;
  private final Consumer<PlotPage> whenFinished = this::finished;
  private final Map<PlotPage, KeptPage> kept = new WeakHashMap<>();
  private Optional<PlotPage> onTube = Optional.empty();
  private List<KeptPage> seen = List.of();
  private List<PlotPage> own = List.of();
  private String ownId = "";
  private volatile boolean hasUnkept;

  /** {@code keeps} may take the terminal's lock. */
  public TerminalPages(
      PageArchive archive,
      PlotHistory memory,
      Supplier<TerminalLabel> label,
      BooleanSupplier keeps) {
    this.archive = archive;
    this.memory = memory;
    this.label = label;
    this.keeps = keeps;
    memory.addFinishedListener(whenFinished);
  }

  /**
   * Takes in the page on the tube, once it has a mark. Gives whether a kept page may be growing.
   */
  public boolean track() {
    PlotPage tube = memory.current();
    synchronized (this) {
      if (onTube.equals(Optional.of(tube)) || onTube.isEmpty() && !tube.hasMarks()) {
        return onTube.isPresent();
      }
    }
    boolean wanted = isWanted();
    synchronized (this) {
      PlotPage now = memory.current();
      onTube.filter(earlier -> earlier != now).map(kept::get).ifPresent(archive::finish);
      onTube =
          Optional.of(now).filter(page -> page.hasMarks() && (wanted || kept.containsKey(page)));
      onTube.ifPresent(page -> keep(page, false));
      return onTube.isPresent();
    }
  }

  private boolean isWanted() {
    boolean wanted = keeps.getAsBoolean();
    memory.setKeptElsewhere(wanted);
    return wanted;
  }

  /**
   * Runs under the lock of the terminal's memory, which is therefore never taken under this one.
   */
  private void finished(PlotPage page) {
    boolean wanted = isWanted();
    boolean isCopy = memory.isCopy(page);
    synchronized (this) {
      if (wanted || kept.containsKey(page)) {
        archive.finish(keep(page, isCopy));
      } else {
        hasUnkept = true;
      }
    }
  }

  private KeptPage keep(PlotPage page, boolean isCopy) {
    return kept.computeIfAbsent(
        page,
        any ->
            archive.add(
                page,
                Note.of(label.get().id(), label.get().name(), isCopy),
                System.currentTimeMillis()));
  }

  /** The terminal is closed. Its pages can still be read and changed. */
  public void close() {
    track();
    List<PlotPage> pages = memory.pages();
    if (!pages.isEmpty()) {
      finished(pages.get(pages.size() - 1)); // It may be the frame of an animation.
    }
    memory.removeFinishedListener(whenFinished);
  }

  /** The history calls a terminal by the name on its newest page. */
  public void renamed(String name) {
    List<PlotPage> pages = stored();
    if (!pages.isEmpty() && pages.get(pages.size() - 1) instanceof KeptPage newest) {
      archive.annotate(newest, note -> note.inTerminal(name));
    }
  }

  public String terminalId() {
    return label.get().id();
  }

  private synchronized List<PlotPage> stored() {
    List<KeptPage> all = archive.pages();
    String id = terminalId();
    if (all != seen || !id.equals(ownId)) {
      seen = all;
      ownId = id;
      own =
          all.stream()
              .filter(page -> page.note().terminalId().equals(id))
              .map(PlotPage.class::cast)
              .toList();
    }
    return own;
  }

  private synchronized PlotPage asKept(PlotPage page) {
    return kept.containsKey(page) ? kept.get(page) : page;
  }

  private static PlotPage inMemory(PlotPage page) {
    return page instanceof KeptPage stored ? stored.inMemory().orElse(page) : page;
  }

  @Override
  public PlotPage current() {
    track();
    return asKept(memory.current());
  }

  @Override
  public List<PlotPage> pages() {
    return pagesAndCopies().stream().filter(page -> !isCopy(page)).toList();
  }

  @Override
  public List<PlotPage> pagesAndCopies() {
    track();
    List<PlotPage> drawn = memory.pagesAndCopies();
    // Unless keeping was off, only an animation's frame and the page after it can be missing.
    List<PlotPage> unkept =
        drawn.subList(hasUnkept ? 0 : Math.max(0, drawn.size() - 2), drawn.size()).stream()
            .filter(page -> asKept(page) == page)
            .toList();
    return unkept.isEmpty() ? stored() : Stream.concat(stored().stream(), unkept.stream()).toList();
  }

  @Override
  public boolean isCopy(PlotPage page) {
    return page instanceof KeptPage stored ? stored.note().isCopy() : memory.isCopy(page);
  }

  @Override
  public boolean isPinned(PlotPage page) {
    return page instanceof KeptPage stored ? stored.note().isPinned() : memory.isPinned(page);
  }

  @Override
  public void setPinned(PlotPage page, boolean pinned) {
    if (page instanceof KeptPage stored) {
      archive.annotate(stored, note -> note.pinned(pinned));
    }
    memory.setPinned(inMemory(page), pinned);
  }

  @Override
  public Runnable remove(PlotPage page) {
    Runnable undo = memory.remove(inMemory(page));
    if (!(page instanceof KeptPage stored)) {
      return undo;
    }
    track();
    archive.annotate(stored, note -> note.deleted(true));
    return () -> {
      undo.run();
      archive.annotate(stored, note -> note.deleted(false));
    };
  }

  @Override
  public void setKeptElsewhere(boolean isKept) {
    memory.setKeptElsewhere(isKept);
  }

  @Override
  public void addFinishedListener(Consumer<PlotPage> listener) {
    memory.addFinishedListener(listener);
  }

  @Override
  public void removeFinishedListener(Consumer<PlotPage> listener) {
    memory.removeFinishedListener(listener);
  }
}
