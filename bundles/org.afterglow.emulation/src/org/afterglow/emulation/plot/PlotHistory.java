package org.afterglow.emulation.plot;

import java.util.List;
import java.util.function.Consumer;

/**
 * The pages of one terminal. Any thread may use it.
 *
 * @noimplement
 */
public interface PlotHistory {
  /** The page on the tube. It may be blank. */
  PlotPage current();

  /** The pages that have marks, oldest first. */
  List<PlotPage> pages();

  /** The pages, and among them the copies that the host made with ESC ETB. */
  List<PlotPage> pagesAndCopies();

  boolean isCopy(PlotPage page);

  /** A pinned page is never dropped to make room. */
  boolean isPinned(PlotPage page);

  void setPinned(PlotPage page, boolean pinned);

  /** Removes a page. If it is the current one, the tube is left blank. */
  default void delete(PlotPage page) {
    remove(page);
  }

  /** Deletes a page, and gives what puts it back among the earlier ones. */
  Runnable remove(PlotPage page);

  /** While its pages are stored, the terminal gives no notice when old ones leave its memory. */
  void setKeptElsewhere(boolean isKept);

  /**
   * The listener gets each page when it is erased, and each copy, on the host's thread. It must
   * return quickly.
   */
  void addFinishedListener(Consumer<PlotPage> listener);

  void removeFinishedListener(Consumer<PlotPage> listener);
}
