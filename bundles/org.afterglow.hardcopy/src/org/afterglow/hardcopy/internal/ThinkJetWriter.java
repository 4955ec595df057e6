package org.afterglow.hardcopy.internal;

import java.io.OutputStream;
import org.afterglow.emulation.setup.PrinterSettings;
import org.afterglow.hardcopy.internal.render.Drawing;

/** Raster graphics for the HP ThinkJet: 640 dots a row, at 96 an inch. */
public final class ThinkJetWriter {
  private static final int DPI = 96;
  private static final int ROW_BYTES = 80;

  /** Its print line is 6 2/3 inches, against the 8 of the others. */
  private static final double CARRIAGE = ROW_BYTES * 8.0 / DPI / 8;

  private ThinkJetWriter() {}

  public static void write(Drawing drawing, OutputStream stream) {
    PrinterDump dump =
        new PrinterDump(
            drawing, DPI, DPI, CARRIAGE * drawing.settings().get(PrinterSettings.GAIN) / 100);
    AsciiOut out = new AsciiOut(stream);
    out.put("\033*r640S\033*rA");
    for (int row = 0; row < dump.rows(); row++) {
      out.put("\033*b").whole(ROW_BYTES).put('W');
      for (int first = 0; first < ROW_BYTES * 8; first += 8) {
        int bits = 0;
        for (int column = first; column < first + 8; column++) {
          bits = bits << 1 | (column < dump.columns() && dump.isDot(column, row) ? 1 : 0);
        }
        out.put((char) bits);
      }
    }
    out.put("\033*rB").flush();
  }
}
