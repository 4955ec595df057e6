package org.afterglow.ui.plot.internal;

import java.util.List;
import java.util.Optional;
import org.afterglow.emulation.internal.archive.KeptPage;
import org.afterglow.emulation.plot.PlotHistory;
import org.afterglow.emulation.plot.PlotPage;

/**
 * Which of a terminal's pages is shown. It follows the tube until the user steps away, and again at
 * each new plot.
 */
final class Pager {
  private final PlotHistory history;
  private final boolean live;
  private List<PlotPage> pages = List.of();
  private Optional<PlotPage> chosen = Optional.empty();
  private Optional<PlotPage> newest = Optional.empty();

  /**
   * A file's pages are not {@code live}: they start at the first, and a blank tube is never shown.
   */
  Pager(PlotHistory history, boolean live) {
    this.history = history;
    this.live = live;
    refresh();
    if (!live) {
      go(0);
    }
  }

  /** True if a new page has been begun. */
  boolean refresh() {
    Optional<PlotPage> last = last();
    pages = history.pagesAndCopies();
    if (live && chosen.equals(last) && !last.equals(last())) {
      followTube(); // An image has come, which is never on the tube.
    }
    PlotPage current = history.current();
    boolean begun = current.hasMarks() && !newest.equals(Optional.of(current));
    if (begun) {
      newest = Optional.of(current);
    }
    chosen = chosen.filter(page -> !begun && pages.contains(page));
    return begun;
  }

  /** The archive has a page before the copies that were made of it. */
  private Optional<PlotPage> last() {
    int index = pages.size() - 1;
    while (index > 0 && history.isCopy(pages.get(index))) {
      index--;
    }
    return index < 0 ? Optional.empty() : Optional.of(pages.get(index));
  }

  boolean isLive() {
    return live;
  }

  void followTube() {
    chosen = Optional.empty();
  }

  List<PlotPage> pages() {
    return pages;
  }

  /** Programs often erase the tube as they end. The last plot is then more use than a blank. */
  PlotPage page() {
    PlotPage current = history.current();
    return chosen.orElseGet(() -> current.hasMarks() ? current : last().orElse(current));
  }

  /** Shows the tube as it is, even if blank, while the host works on it. */
  PlotPage page(boolean hostIsOnTube) {
    return hostIsOnTube && chosen.isEmpty() ? history.current() : page();
  }

  boolean isBeingDrawn(PlotPage page) {
    return live && page == history.current();
  }

  /** From 0; -1 if there is no page. */
  int index() {
    return pages.lastIndexOf(page());
  }

  void go(int index) {
    if (index >= 0 && index < pages.size()) {
      chosen = Optional.of(pages.get(index)).filter(page -> page != history.current());
    }
  }

  boolean isPinned() {
    return history.isPinned(page());
  }

  void setPinned(boolean pinned) {
    history.setPinned(page(), pinned);
  }

  /** Gives what brings the page back, and into view. */
  Runnable delete() {
    int index = index();
    PlotPage page = page();
    Runnable undo = history.remove(page);
    refresh();
    go(Math.min(index, pages.size() - 1));
    return () -> {
      undo.run();
      refresh();
      go(pages.indexOf(page));
    };
  }

  /** What a thumbnail says after the page's number. */
  String badge(PlotPage page) {
    return (page instanceof KeptPage kept && !kept.note().name().isEmpty()
            ? " " + kept.note().name()
            : "")
        + (history.isCopy(page) ? " " + Messages.get("badge.copy") : "")
        + (history.isPinned(page) ? " " + Messages.get("badge.pinned") : "");
  }
}
