package org.afterglow.emulation.internal.language.dec;

/** Where the commands of the DEC family are specified. */
public final class Manuals {
  public static final String VT100 = "VT100 User Guide";
  public static final String VT102 = "VT102 User Guide";

  /** The parts of the VT100's chapter 3. */
  static final String CONTROLS = "3: Control Characters";

  static final String ANSI_MODE = "3: ANSI Mode Control Sequences";
  static final String VT52_MODE = "3: VT52 Mode Control Sequences";

  private Manuals() {}
}
