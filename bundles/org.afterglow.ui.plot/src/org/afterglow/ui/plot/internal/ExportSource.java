package org.afterglow.ui.plot.internal;

import java.util.List;
import java.util.Optional;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.setup.Settings;

/**
 * Pages that can be exported or printed.
 *
 * @param name a file name without its extension
 * @param shownIndex the page in view, from 0
 */
public record ExportSource(
    String name,
    List<PlotPage> pages,
    int shownIndex,
    Optional<PlotArea> zoomedPart,
    Settings settings) {
  PlotPage shown() {
    return pages.get(shownIndex);
  }

  PlotArea shownPart() {
    return zoomedPart.orElse(shown().extent());
  }
}
