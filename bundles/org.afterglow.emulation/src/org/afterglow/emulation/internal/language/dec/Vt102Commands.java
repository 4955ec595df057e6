package org.afterglow.emulation.internal.language.dec;

import static org.afterglow.emulation.internal.command.Command.csi;
import static org.afterglow.emulation.internal.command.Command.escape;

import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.support.codes.Ascii;

/** What the VT102 adds to the VT100: editing, the printer port, and a few modes. */
public final class Vt102Commands {
  private static final int PRINTER_STATUS = 15;
  private static final String CHAPTER = "chapter 5";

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
    table.add(
        csi("L").named("IL", "Insert lines").in(Manuals.VT102, CHAPTER).taking("count=1"),
        p -> core.editor().shiftLines(p.count()));
    table.add(
        csi("M").named("DL", "Delete lines").in(Manuals.VT102, CHAPTER).taking("count=1"),
        p -> core.editor().shiftLines(-p.count()));
    table.add(
        csi("P").named("DCH", "Delete characters").in(Manuals.VT102, CHAPTER).taking("count=1"),
        p -> deleteCharacters(core, p.count()));
    table.add(
        escape("N").named("SS2", "Single shift 2").in(Manuals.VT102, CHAPTER),
        () -> core.typesetter().shiftOnce(2));
    table.add(
        escape("O").named("SS3", "Single shift 3").in(Manuals.VT102, CHAPTER),
        () -> core.typesetter().shiftOnce(3));

    table.add(
        csi("?n")
            .named("DSR", "Private device status report")
            .in(Manuals.VT102, CHAPTER)
            .choosing("request", "15 printer"),
        p -> core.reply(p.get(0) == PRINTER_STATUS ? core.printer().status() : ""));
    printing(core.printer(), table, core.vt52Commands());
  }

  private static void printing(Printer printer, CommandTable ansi, CommandTable vt52) {
    printer.attach();
    ansi.add(
        csi("i")
            .named("MC", "Media copy")
            .in(Manuals.VT102, CHAPTER)
            .choosing("action", "0 print the screen", "5 printer controller on"),
        p -> mediaCopy(printer, p.get(0)));
    ansi.add(
        csi("?i")
            .named("MC", "Private media copy")
            .in(Manuals.VT102, CHAPTER)
            .choosing("action", "1 print the cursor's line", "4 auto print off", "5 auto print on"),
        p -> privateMediaCopy(printer, p.get(0)));
    vt52.add(escape("]").named("Print screen").in(Manuals.VT102, CHAPTER), printer::printScreen);
    vt52.add(
        escape("V").named("Print cursor line").in(Manuals.VT102, CHAPTER),
        printer::printCursorLine);
    vt52.add(
        escape("W").named("Enter printer controller mode").in(Manuals.VT102, CHAPTER),
        () -> printer.passThroughUntil("\033X"));
    vt52.add(
        escape("^").named("Enter auto print mode").in(Manuals.VT102, CHAPTER),
        () -> printer.setAutoPrint(true));
    vt52.add(
        escape("_").named("Exit auto print mode").in(Manuals.VT102, CHAPTER),
        () -> printer.setAutoPrint(false));
  }

  /** The blanks that enter at the right take the attributes of the last character moved. */
  private static void deleteCharacters(DecCore core, int count) {
    core.editor().shiftCharacters(-count, core.window().line().style(core.window().rightEdge()));
  }

  private static void mediaCopy(Printer printer, int action) {
    switch (action) {
      case 0 -> printer.printScreen();
      case 5 -> printer.passThroughUntil(Ascii.CSI + "4i");
      default -> {}
    }
  }

  private static void privateMediaCopy(Printer printer, int action) {
    switch (action) {
      case 1 -> printer.printCursorLine();
      case 4, 5 -> printer.setAutoPrint(action == 5);
      default -> {}
    }
  }
}
