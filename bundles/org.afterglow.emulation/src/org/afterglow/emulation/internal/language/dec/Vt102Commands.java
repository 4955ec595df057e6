package org.afterglow.emulation.internal.language.dec;

import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.support.codes.Ascii;

/** What the VT102 adds to the VT100: editing, the printer port, and a few modes. */
public final class Vt102Commands {
  private static final int PRINTER_STATUS = 15;

  private Vt102Commands() {}

  public static void install(DecCore core) {
    CommandTable table = core.commands();
    Reports.identifyAs(core, "?6c");
    core.modes()
        .offer(
            Mode.KEYBOARD_LOCKED,
            Mode.INSERT,
            Mode.NO_ECHO,
            Mode.PRINT_FORM_FEED,
            Mode.PRINT_FULL_SCREEN);
    table.csi("L", p -> core.editor().shiftLines(p.count()));
    table.csi("M", p -> core.editor().shiftLines(-p.count()));
    // The blanks that enter at the right take the attributes of the last character moved.
    table.csi(
        "P",
        p ->
            core.editor()
                .shiftCharacters(
                    -p.count(), core.window().line().style(core.window().rightEdge())));
    table.escape("N", () -> core.typesetter().shiftOnce(2));
    table.escape("O", () -> core.typesetter().shiftOnce(3));
    // The spool is a printer that is always ready.
    table.csi("?n", p -> core.reply(p.get(0) == PRINTER_STATUS ? Ascii.CSI + "?10n" : ""));
    printing(core.printer(), table, core.vt52Commands());
  }

  private static void printing(Printer printer, CommandTable ansi, CommandTable vt52) {
    printer.attach();
    ansi.csi(
        "i",
        p -> {
          switch (p.get(0)) {
            case 0 -> printer.printScreen();
            case 5 -> printer.passThroughUntil(Ascii.CSI + "4i");
            default -> {}
          }
        });
    ansi.csi(
        "?i",
        p -> {
          switch (p.get(0)) {
            case 1 -> printer.printCursorLine();
            case 4, 5 -> printer.setAutoPrint(p.get(0) == 5);
            default -> {}
          }
        });
    vt52.escape("]", printer::printScreen);
    vt52.escape("V", printer::printCursorLine);
    vt52.escape("W", () -> printer.passThroughUntil("\033X"));
    vt52.escape("^", () -> printer.setAutoPrint(true));
    vt52.escape("_", () -> printer.setAutoPrint(false));
  }
}
