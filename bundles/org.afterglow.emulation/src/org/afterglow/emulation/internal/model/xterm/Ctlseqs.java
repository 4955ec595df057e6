package org.afterglow.emulation.internal.model.xterm;

/** The document that specifies xterm's commands, and its sections. */
final class Ctlseqs {
  static final String MANUAL = "XTerm Control Sequences";
  static final String ESCAPES = "Controls beginning with ESC";
  static final String SEQUENCES = "Functions using CSI";
  static final String SYSTEM_COMMANDS = "Operating System Commands";
  static final String TEKTRONIX = "Tektronix 4014 Mode";

  private Ctlseqs() {}
}
