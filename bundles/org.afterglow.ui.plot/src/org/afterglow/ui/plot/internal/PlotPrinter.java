package org.afterglow.ui.plot.internal;

import java.util.List;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.setup.HardcopySettings;
import org.afterglow.hardcopy.internal.render.Drawing;
import org.afterglow.ui.common.Colors;
import org.afterglow.ui.common.plot.GcSurface;
import org.afterglow.ui.common.plot.Viewport;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.printing.PrintDialog;
import org.eclipse.swt.printing.Printer;
import org.eclipse.swt.printing.PrinterData;
import org.eclipse.swt.widgets.Shell;

/** Prints pages as vectors through the system's print dialog. */
final class PlotPrinter {

  private static final double MARGIN_INCHES = 0.25;

  private PlotPrinter() {}

  static void ask(Shell shell, ExportSource source) {
    PrinterData defaults = new PrinterData();
    boolean landscape =
        source.settings().get(HardcopySettings.ORIENTATION)
            == HardcopySettings.Orientation.LANDSCAPE;
    defaults.orientation = landscape ? PrinterData.LANDSCAPE : PrinterData.PORTRAIT;
    defaults.scope = PrinterData.SELECTION;
    PrintDialog dialog = new PrintDialog(shell);
    dialog.setText(Messages.get("print.title"));
    dialog.setPrinterData(defaults);
    PrinterData chosen = dialog.open();
    if (chosen == null) {
      return;
    }
    Printer printer = new Printer(chosen);
    try {
      if (printer.startJob(source.name())) {
        BusyIndicator.showWhile(
            shell.getDisplay(),
            () -> drawings(chosen, source).forEach(drawing -> print(printer, drawing)));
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

  /** The selection is what is in view. */
  private static List<Drawing> drawings(PrinterData chosen, ExportSource source) {
    if (chosen.scope == PrinterData.SELECTION) {
      return List.of(
          new Drawing(source.shown().frozen(), source.shownPart(), source.settings(), done -> {}));
    }
    boolean all = chosen.scope == PrinterData.ALL_PAGES;
    return source.pages().stream()
        .limit(all ? Long.MAX_VALUE : chosen.endPage)
        .skip(all ? 0 : Math.max(0, chosen.startPage - 1))
        .map(page -> new Drawing(page.frozen(), page.extent(), source.settings(), done -> {}))
        .toList();
  }

  private static void print(Printer printer, Drawing drawing) {
    GC gc = new GC(printer);
    printer.startPage();
    Rectangle paper = printer.getClientArea();
    int margin = (int) (MARGIN_INCHES * printer.getDPI().x);
    PlotArea part = drawing.area();
    // Fitted inside the margins, then centred on the whole sheet.
    Viewport viewport =
        Viewport.fitting(paper.width - 2 * margin, paper.height - 2 * margin, part)
            .resized(paper.width, paper.height);
    gc.setBackground(Colors.of(drawing.inks().paper()));
    gc.fillRectangle(viewport.bounds(part));
    GcSurface surface = new GcSurface(gc, viewport);
    drawing.trace(surface, drawing.inks(), part);
    surface.finish();
    printer.endPage();
    gc.dispose();
  }
}
