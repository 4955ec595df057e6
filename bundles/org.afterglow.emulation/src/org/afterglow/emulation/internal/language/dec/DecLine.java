package org.afterglow.emulation.internal.language.dec;

import org.afterglow.emulation.LineFormat;
import org.afterglow.emulation.internal.machine.LineSetup;
import org.afterglow.emulation.setup.Settings;

/** The communication settings of SET-UP B. A port has one speed, so the receive speed decides. */
public final class DecLine implements LineSetup {

  @Override
  public LineFormat read(Settings settings) {
    int baud = LineSetup.baud(settings.get(DecSetup.RECEIVE_SPEED));
    return new LineFormat(
        baud,
        settings.get(DecSetup.BITS),
        LineFormat.Parity.valueOf(settings.get(DecSetup.PARITY).name()),
        LineSetup.stopBitsAt(baud),
        settings.get(DecSetup.XON_XOFF));
  }

  @Override
  public Settings write(Settings settings, LineFormat format) {
    Settings next = LineSetup.withSpeed(settings, DecSetup.RECEIVE_SPEED, format.baud());
    next = LineSetup.withSpeed(next, DecSetup.TRANSMIT_SPEED, format.baud());
    next = LineSetup.withText(next, DecSetup.BITS, String.valueOf(format.dataBits()));
    next = LineSetup.withText(next, DecSetup.PARITY, format.parity().name());
    return next.with(DecSetup.XON_XOFF, format.xonXoff());
  }
}
