package org.afterglow.emulation.internal.machine;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.afterglow.emulation.GraphicsPrinter;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.setup.Settings;

/**
 * A plot on its way to a port. Drawing it takes long, so it is done outside the terminal's lock.
 */
public record PrintJob(
    PlotPage page, PlotArea part, String formatId, Settings settings, Port port) {
  public byte[] codes(GraphicsPrinter printer) throws IOException {
    ByteArrayOutputStream codes = new ByteArrayOutputStream();
    printer.print(page, part, formatId, settings, codes);
    return codes.toByteArray();
  }
}
