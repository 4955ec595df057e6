package org.afterglow.emulation.internal.language.dec;

import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.support.codes.Ascii;

/**
 * The control characters, which are the same in ANSI and VT52 mode (VT100 User Guide, Table 3-10).
 */
final class Controls {
  private Controls() {}

  static void install(DecCore core, CommandTable table) {
    Chassis chassis = core.chassis();
    table.control(Ascii.ENQ, () -> core.reply(chassis.settings().get(DecSetup.ANSWERBACK)));
    table.control(Ascii.BEL, chassis::ringBell);
    table.control(Ascii.BS, () -> core.window().left(1));
    table.control(Ascii.HT, () -> core.tabs().forward(core.window(), 1));
    table.control(Ascii.CR, () -> core.window().carriageReturn());
    for (int code : new int[] {Ascii.LF, Ascii.VT, Ascii.FF}) {
      table.control(code, () -> core.lineFeed(code));
    }
    table.control(Ascii.XON, () -> chassis.line().setStopped(false));
    table.control(
        Ascii.XOFF, () -> chassis.line().setStopped(chassis.settings().get(DecSetup.XON_XOFF)));
    table.escape("=", () -> core.modes().set(Mode.APPLICATION_KEYPAD, true));
    table.escape(">", () -> core.modes().set(Mode.APPLICATION_KEYPAD, false));
  }
}
