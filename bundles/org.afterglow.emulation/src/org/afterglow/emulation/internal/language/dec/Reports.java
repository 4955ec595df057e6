package org.afterglow.emulation.internal.language.dec;

import static org.afterglow.emulation.internal.command.Command.csi;
import static org.afterglow.emulation.internal.command.Command.escape;
import static org.afterglow.emulation.internal.language.dec.Manuals.ANSI_MODE;

import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.codes.Ascii;

/** What a VT100 tells its host about itself. */
public final class Reports {
  private static final int SPEED_CODE_STEP = 8;

  private final DecCore core;
  private boolean unsolicited;

  private Reports(DecCore core) {
    this.core = core;
  }

  static void install(DecCore core) {
    Reports reports = new Reports(core);
    identifyAs(core, "?1;2c");
    core.commands()
        .add(
            csi("n")
                .named("DSR", "Device status report")
                .in(ANSI_MODE)
                .eachOf("request", "5 status", "6 cursor position"),
            p -> p.forEach(reports::status));
    core.commands()
        .add(
            csi("x")
                .named("DECREQTPARM", "Request terminal parameters")
                .in(ANSI_MODE)
                .choosing("when", "0 now and after each set-up", "1 only now"),
            p -> reports.requestParameters(p.get(0)));
    core.afterSetUp().add(reports::afterSetUp);
  }

  /** DA and DECID. */
  public static void identifyAs(DecCore core, String attributes) {
    core.commands()
        .add(
            escape("Z").named("DECID", "Identify terminal").in(ANSI_MODE),
            () -> core.reply(Ascii.CSI + attributes));
    core.commands()
        .add(
            csi("c")
                .named("DA", "Device attributes")
                .in(ANSI_MODE)
                .choosing("request", "0 identity"),
            p -> core.reply(p.get(0) == 0 ? Ascii.CSI + attributes : ""));
  }

  /** DSR and CPR. */
  private void status(int request) {
    if (request == 5) {
      core.reply(Ascii.CSI + "0n");
    } else if (request == 6) {
      core.reply(
          Ascii.CSI
              + (core.window().addressRow() + 1)
              + ";"
              + (core.window().addressColumn() + 1)
              + "R");
    }
  }

  /** DECREQTPARM. Request 0 also allows a report after each change of set-up. */
  private void requestParameters(int request) {
    if (request <= 1) {
      unsolicited = request == 0;
      reportParameters();
    }
  }

  private void afterSetUp() {
    if (unsolicited) {
      reportParameters();
    }
  }

  private void reportParameters() {
    Settings settings = core.chassis().settings();
    int parity =
        switch (settings.get(DecSetup.PARITY)) {
          case NONE -> 1;
          case ODD -> 4;
          case EVEN -> 5;
        };
    int bits = settings.get(DecSetup.BITS) == 8 ? 1 : 2;
    int transmit = DecSetup.SPEEDS.indexOf(settings.get(DecSetup.TRANSMIT_SPEED)) * SPEED_CODE_STEP;
    int receive = DecSetup.SPEEDS.indexOf(settings.get(DecSetup.RECEIVE_SPEED)) * SPEED_CODE_STEP;
    core.reply(
        Ascii.CSI
            + (unsolicited ? 2 : 3)
            + ";"
            + parity
            + ";"
            + bits
            + ";"
            + transmit
            + ";"
            + receive
            + ";1;0x");
  }
}
