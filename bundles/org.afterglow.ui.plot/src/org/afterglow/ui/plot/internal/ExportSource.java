package org.afterglow.ui.plot.internal;

import java.util.List;
import java.util.Optional;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.ui.common.MessageBar;

/**
 * Pages that can be exported or printed.
 *
 * @param name a file name without its extension
 * @param shownIndex the page in view, from 0
 * @param allChosen whether the user has picked these very pages
 * @param messages where to tell what became of them
 */
public record ExportSource(
    String name,
    List<PlotPage> pages,
    int shownIndex,
    Optional<PlotArea> zoomedPart,
    boolean allChosen,
    Settings settings,
    MessageBar messages) {
  void tell(String outcome, MessageBar.Offer... offers) {
    messages.show("output", outcome, offers);
  }

  PlotPage shown() {
    return pages.get(shownIndex);
  }

  PlotArea shownPart() {
    return zoomedPart.orElse(shown().extent());
  }
}
