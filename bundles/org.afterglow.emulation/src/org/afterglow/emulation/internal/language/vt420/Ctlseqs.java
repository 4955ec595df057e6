package org.afterglow.emulation.internal.language.vt420;

import org.afterglow.emulation.internal.command.Command;

/**
 * The document that specifies xterm's commands, those of the VT420 among them, and its sections.
 */
public final class Ctlseqs {
  public static final String MANUAL = "XTerm Control Sequences";
  public static final String CONTROLS = "Single-character functions";
  public static final String ESCAPES = "Controls beginning with ESC";
  public static final String SEQUENCES = "Functions using CSI";
  public static final String STRINGS = "Device-Control functions";
  public static final String SYSTEM_COMMANDS = "Operating System Commands";
  public static final String TEKTRONIX = "Tektronix 4014 Mode";

  private Ctlseqs() {}

  public static Command sequence(String code, String mnemonic, String name) {
    return Command.csi(code).named(mnemonic, name).in(MANUAL, SEQUENCES);
  }

  public static Command systemCommand(int number, String name) {
    return Command.osc(number).named(name).in(MANUAL, SYSTEM_COMMANDS);
  }
}
