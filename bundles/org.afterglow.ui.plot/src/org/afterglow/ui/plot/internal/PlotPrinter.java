package org.afterglow.ui.plot.internal;

import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.setup.HardcopySettings;
import org.afterglow.hardcopy.internal.render.Drawing;
import org.afterglow.ui.common.Colors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.printing.PrintDialog;
import org.eclipse.swt.printing.Printer;
import org.eclipse.swt.printing.PrinterData;
import org.eclipse.swt.widgets.Shell;

/** Prints pages as vectors through the system's print dialog. */
final class PlotPrinter {
  /**
   * Printers may offer only 72 points an inch, and SWT takes whole numbers, so paths use a finer
   * grid.
   */
  private static final int GRID_DPI = 1200;

  private static final double MARGIN_INCHES = 0.25;

  private PlotPrinter() {}

  static void ask(Shell shell, ExportSource source) {
    PrinterData defaults = new PrinterData();
    boolean landscape =
        source.settings().get(HardcopySettings.ORIENTATION)
            == HardcopySettings.Orientation.LANDSCAPE;
    defaults.orientation = landscape ? PrinterData.LANDSCAPE : PrinterData.PORTRAIT;
    PrintDialog dialog = new PrintDialog(shell);
    dialog.setPrinterData(defaults);
    PrinterData chosen = dialog.open();
    if (chosen == null) {
      return;
    }
    Printer printer = new Printer(chosen);
    try {
      if (printer.startJob(source.name())) {
        BusyIndicator.showWhile(shell.getDisplay(), () -> print(printer, source));
        printer.endJob();
      } else {
        MessageDialog.openError(
            shell,
            Messages.get("print.title"),
            Messages.get("print.failed", String.valueOf(chosen.name)));
      }
    } finally {
      printer.dispose();
    }
  }

  private static void print(Printer printer, ExportSource source) {
    GC gc = new GC(printer);
    Transform transform = new Transform(printer);
    printer.startPage();
    Rectangle paper = printer.getClientArea();
    Point dpi = printer.getDPI();
    int margin = (int) (MARGIN_INCHES * GRID_DPI);
    transform.scale((float) dpi.x / GRID_DPI, (float) dpi.y / GRID_DPI);
    transform.translate(margin, margin);
    gc.setTransform(transform);
    PlotArea part = source.shownPart();
    Viewport viewport =
        Viewport.fitting(
            paper.width * GRID_DPI / dpi.x - 2 * margin,
            paper.height * GRID_DPI / dpi.y - 2 * margin,
            part);
    Drawing drawing = new Drawing(source.shown().frozen(), part, source.settings(), done -> {});
    gc.setBackground(Colors.of(drawing.inks().paper()));
    gc.fillRectangle(viewport.bounds(part));
    GcSurface surface = new GcSurface(gc, viewport);
    drawing.trace(surface, drawing.inks(), part);
    surface.finish();
    printer.endPage();
    transform.dispose();
    gc.dispose();
  }
}
