package org.afterglow.emulation.internal.model.hirez.setup;

import org.afterglow.emulation.Port;
import org.afterglow.emulation.TerminalStatus;
import org.afterglow.emulation.internal.setupmode.Desk;
import org.afterglow.emulation.internal.setupmode.Field;
import org.afterglow.emulation.internal.setupmode.Sheet;
import org.afterglow.emulation.screen.Style;

/** The multiple choice parameters, and below them the terminal's conditions (4.2.5 and 4.2.6). */
final class StatusLines {
  private final Desk desk;

  StatusLines(Desk desk) {
    this.desk = desk;
  }

  /** {@code prefix} is that of the port's settings. */
  Field speed(String prefix) {
    return Field.choosing(desk.settings(), prefix + "speed");
  }

  private String baud(String prefix) {
    return desk.legend(speed(prefix)).replace("134.5", "134").replace("19200", "19.2");
  }

  private String when(TerminalStatus.Flag flag, String text) {
    return desk.levels().is(flag) ? text : "";
  }

  void draw(Sheet sheet, int row) {
    String choices =
        String.format(
            "%-8s%-8s%-8s%-11sCPU %-7sAUX1 %-7sAUX2 %-7s%s",
            desk.legend(Positions.LINE),
            when(TerminalStatus.Flag.INSERTING, "INSERT"),
            desk.legend(Positions.PRINTER),
            desk.legend(Positions.MODE),
            baud(""),
            baud("aux1."),
            baud("aux2."),
            desk.legend(Positions.NATION));
    sheet.write(row, 0, choices, Style.PLAIN);
    String conditions =
        String.format(
            "%-16s%-16s%-12s%-16sTYPE '?' FOR HELP",
            when(TerminalStatus.Flag.HELD, "NO SCROLL"),
            when(TerminalStatus.Flag.KEYBOARD_LOCKED, "KEYBOARD LOCK"),
            desk.levels().isBusy(Port.AUX_1) ? "AUX1 BUSY" : "",
            desk.levels().isBusy(Port.AUX_2) ? "AUX2 BUSY" : "");
    sheet.fill(row + 1, Style.REVERSE);
    sheet.write(row + 1, 0, conditions, Style.REVERSE);
  }
}
