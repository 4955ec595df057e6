package org.afterglow.ui.plot.internal;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotPage;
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
    // GTK has no selection, and would print all pages for one.
    defaults.scope = source.allChosen() ? PrinterData.ALL_PAGES : PrinterData.PAGE_RANGE;
    defaults.startPage = source.shownIndex() + 1;
    defaults.endPage = defaults.startPage;
    PrintDialog dialog = new PrintDialog(shell);
    dialog.setText(Messages.get("print.title"));
    dialog.setPrinterData(defaults);
    PrinterData chosen = dialog.open();
    if (chosen == null) {
      return;
    }
    List<PlotPage> pages = pages(chosen, source);
    if (pages.isEmpty()) {
      source.tell(Messages.get("print.noSuchPage", source.pages().size()));
      return;
    }
    Printer printer = new Printer(chosen);
    try {
      if (printer.startJob(source.name())) {
        BusyIndicator.showWhile(
            shell.getDisplay(),
            () -> pages.forEach(page -> print(printer, drawing(page, pages.size() == 1, source))));
        printer.endJob();
        source.tell(
            Messages.get(
                pages.size() == 1 ? "print.doneOne" : "print.doneMany",
                place(chosen),
                pages.size()));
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

  /** GTK names a file by its URI. */
  private static String place(PrinterData chosen) {
    if (!chosen.printToFile || chosen.fileName == null) {
      return String.valueOf(chosen.name);
    }
    return chosen.fileName.startsWith("file://")
        ? URLDecoder.decode(
            chosen.fileName.replace("file://", "").replace("+", "%2B"), StandardCharsets.UTF_8)
        : chosen.fileName;
  }

  private static List<PlotPage> pages(PrinterData chosen, ExportSource source) {
    return switch (chosen.scope) {
      case PrinterData.SELECTION -> List.of(source.shown());
      case PrinterData.ALL_PAGES -> source.pages();
      default ->
          source.pages().stream()
              .limit(Math.max(0, chosen.endPage))
              .skip(Math.max(0, chosen.startPage - 1))
              .toList();
    };
  }

  /** The page in view, by itself, is printed as it is zoomed. */
  private static Drawing drawing(PlotPage page, boolean alone, ExportSource source) {
    PlotArea part = alone && page == source.shown() ? source.shownPart() : page.extent();
    return new Drawing(page.frozen(), part, source.settings(), done -> {});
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
