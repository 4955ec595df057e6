package org.afterglow.emulation.internal.language.tekplus;

import java.nio.charset.StandardCharsets;
import org.afterglow.emulation.internal.command.Trace;
import org.afterglow.emulation.internal.language.tek.TekMode;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.support.codes.Ascii;

/** The line under a plot in which IRAF prompts and reports. Each line of text replaces the last. */
final class StatusLine {
  private static final int MAX_BYTES = 1024;

  private final Chassis chassis;
  private final TekMode tek;
  private final Trace trace;
  private final byte[] text = new byte[MAX_BYTES];
  private int length;
  private boolean lineEnded;

  StatusLine(Chassis chassis, TekMode tek) {
    this.chassis = chassis;
    this.tek = tek;
    trace = chassis.trace();
  }

  /** Text goes here until a control comes that text has no use for. */
  void open() {
    clear();
    tek.readWith(this::take);
  }

  void clear() {
    length = 0;
    lineEnded = false;
    chassis.panel().setPlotStatus("");
  }

  boolean take(int octet) {
    if (octet == Ascii.CR || octet == Ascii.LF) {
      lineEnded = true;
    } else if (octet == Ascii.BS || octet == Ascii.DEL) {
      rubOut();
    } else if (octet >= ' ' || octet == Ascii.HT) {
      length = lineEnded ? 0 : length;
      lineEnded = false;
      if (length < text.length) {
        text[length++] = (byte) Math.max(octet, ' ');
      }
    } else if (octet == Ascii.BEL) {
      chassis.ringBell();
    } else if (octet != Ascii.NUL && (octet != Ascii.US || length > 0)) {
      return false;
    }
    trace.more();
    show();
    return true;
  }

  private void rubOut() {
    boolean whole = false;
    while (length > 0 && !whole) {
      whole = (text[--length] & 0xC0) != 0x80;
    }
  }

  private void show() {
    chassis.panel().setPlotStatus(new String(text, 0, length, StandardCharsets.UTF_8));
  }
}
