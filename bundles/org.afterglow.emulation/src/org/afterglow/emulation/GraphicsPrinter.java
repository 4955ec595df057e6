package org.afterglow.emulation;

import java.io.IOException;
import java.io.OutputStream;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.setup.Settings;

/** Turns a plot into the codes of a printer or plotter, for a terminal's own print command. */
@FunctionalInterface
public interface GraphicsPrinter {
  /** {@code formatId} is a format's name in {@code --format}. */
  void print(PlotPage page, PlotArea part, String formatId, Settings settings, OutputStream out)
      throws IOException;
}
