package org.afterglow.emulation.internal.model.xterm;

import java.util.Optional;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.language.dec.Mode;
import org.afterglow.emulation.internal.language.dec.Modes;
import org.afterglow.emulation.internal.language.vt420.Conformance;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.machine.Panel;

/** Mode 2026: the view goes on showing the screen as it was, until a program has drawn the next. */
final class SynchronizedOutput {
  /** A program that never finishes its picture holds the old one for twice this time at most. */
  private static final int PATIENCE_MILLIS = 500;

  private final Chassis chassis;
  private final Modes modes;
  private final Panel panel;
  private boolean holding;
  private boolean watching;
  private long pictures;

  SynchronizedOutput(DecCore core, Conformance conformance) {
    chassis = core.chassis();
    modes = core.modes();
    panel = chassis.panel();
    modes.offer(Mode.SYNCHRONIZED);
    modes.onChange(Mode.SYNCHRONIZED, this::hold);
    conformance.onSoftReset(() -> modes.set(Mode.SYNCHRONIZED, false));
  }

  /** Nobody watches a file being replayed, and its end must show. */
  private void hold(boolean on) {
    if (!on) {
      panel.holdPicture(Optional.empty());
    } else if (!holding && chassis.line().host().isLive()) {
      panel.holdPicture(chassis.picture());
      pictures++;
      watch();
    }
    holding = on;
  }

  /** One timer serves however many pictures come. */
  private void watch() {
    if (!watching) {
      watching = true;
      long watched = pictures;
      chassis.after(PATIENCE_MILLIS, () -> check(watched));
    }
  }

  private void check(long watched) {
    watching = false;
    if (watched == pictures) {
      modes.set(Mode.SYNCHRONIZED, false);
    } else if (holding) {
      watch();
    }
  }
}
