package org.afterglow.emulation.internal.language.dec;

import static org.afterglow.emulation.internal.command.Command.control;
import static org.afterglow.emulation.internal.command.Command.escape;
import static org.afterglow.emulation.internal.language.dec.Manuals.ANSI_MODE;
import static org.afterglow.emulation.internal.language.dec.Manuals.CONTROLS;

import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.support.codes.Ascii;

/**
 * The control characters, which are the same in ANSI and VT52 mode (VT100 User Guide, Table 3-10).
 */
final class Controls {
  private final DecCore core;
  private final Chassis chassis;

  private Controls(DecCore core) {
    this.core = core;
    chassis = core.chassis();
  }

  static void install(DecCore core, CommandTable table) {
    new Controls(core).addTo(table);
  }

  private void addTo(CommandTable table) {
    table.add(
        control(Ascii.ENQ).named("ENQ", "Send the answerback").in(CONTROLS), this::answerBack);
    table.add(control(Ascii.BEL).named("BEL", "Bell").in(CONTROLS), chassis::ringBell);
    table.add(control(Ascii.BS).named("BS", "Backspace").in(CONTROLS), () -> core.window().left(1));
    table.add(
        control(Ascii.HT).named("HT", "Horizontal tab").in(CONTROLS),
        () -> core.tabs().forward(core.window(), 1));
    table.add(
        control(Ascii.LF).named("LF", "Line feed").in(CONTROLS), () -> core.lineFeed(Ascii.LF));
    table.add(
        control(Ascii.VT).named("VT", "Vertical tab").in(CONTROLS), () -> core.lineFeed(Ascii.VT));
    table.add(
        control(Ascii.FF).named("FF", "Form feed").in(CONTROLS), () -> core.lineFeed(Ascii.FF));
    table.add(
        control(Ascii.CR).named("CR", "Carriage return").in(CONTROLS),
        () -> core.window().carriageReturn());
    table.add(
        control(Ascii.XON).named("XON", "Resume sending").in(CONTROLS),
        () -> chassis.line().setStopped(false));
    table.add(control(Ascii.XOFF).named("XOFF", "Stop sending").in(CONTROLS), this::stopSending);
    table.add(
        escape("=").named("DECKPAM", "Application keypad").in(ANSI_MODE),
        () -> core.modes().set(Mode.APPLICATION_KEYPAD, true));
    table.add(
        escape(">").named("DECKPNM", "Numeric keypad").in(ANSI_MODE),
        () -> core.modes().set(Mode.APPLICATION_KEYPAD, false));
  }

  private void answerBack() {
    core.reply(chassis.settings().get(DecSetup.ANSWERBACK));
  }

  private void stopSending() {
    chassis.line().setStopped(chassis.settings().get(DecSetup.XON_XOFF));
  }
}
