package org.afterglow.emulation.internal.model.xterm;

import static org.afterglow.emulation.internal.command.Command.control;
import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.MANUAL;
import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.sequence;

import org.afterglow.emulation.internal.display.screen.Area;
import org.afterglow.emulation.internal.display.screen.Window;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.language.dec.Mode;
import org.afterglow.emulation.internal.language.dec.Modes;
import org.afterglow.emulation.internal.language.vt420.Conformance;
import org.afterglow.emulation.internal.language.vt420.Ctlseqs;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.support.codes.Ascii;

/** The cursor moves that can pass the end of a line, in xterm's modes for that. */
final class Wrapping {
  private final DecCore core;
  private final Modes modes;

  Wrapping(DecCore core, Conformance conformance) {
    this.core = core;
    modes = core.modes();
    modes.offer(Mode.TAB_WRAP, Mode.REVERSE_WRAP, Mode.EXTENDED_REVERSE_WRAP);
    CommandTable table = core.commands();
    table.add(
        control(Ascii.BS).named("BS", "Backspace").in(MANUAL, Ctlseqs.CONTROLS), () -> back(1));
    table.add(
        control(Ascii.HT).named("HT", "Horizontal tab").in(MANUAL, Ctlseqs.CONTROLS), this::tab);
    table.add(sequence("D", "CUB", "Cursor backward").taking("count=1"), p -> back(p.count()));
    conformance.onSoftReset(() -> modes.set(Mode.REVERSE_WRAP, false));
    conformance.onSoftReset(() -> modes.set(Mode.EXTENDED_REVERSE_WRAP, false));
  }

  private void tab() {
    Window window = core.window();
    if (window.isWrapPending() && modes.is(Mode.TAB_WRAP) && modes.is(Mode.AUTO_WRAP)) {
      core.wrap();
    }
    core.tabs().forward(window, 1);
  }

  /** From patch 383 on, xterm has the number 1045 for what mode 45 did until then. */
  private boolean wrapsBack() {
    return modes.is(Mode.AUTO_WRAP)
        && (modes.is(Mode.REVERSE_WRAP) || modes.is(Mode.EXTENDED_REVERSE_WRAP));
  }

  /**
   * With reverse wrap, the rows between the side margins are one long line, whose ends meet. A wrap
   * that is pending counts as a column.
   */
  private void back(int count) {
    Window window = core.window();
    if (!wrapsBack()) {
      window.left(count);
      return;
    }
    int steps = window.isWrapPending() ? count - 1 : count;
    int left = window.leftEdge();
    if (window.column() - steps >= left) {
      window.left(steps);
      return;
    }
    Area margins = window.margins();
    Area rows = margins.hasRow(window.row()) ? margins : window.bounds();
    int width = margins.right() - left + 1;
    int offset = (window.row() - rows.top()) * width + window.column() - left - steps;
    int wrapped = Math.floorMod(offset, rows.rows() * width);
    window.place(rows.top() + wrapped / width, left + wrapped % width);
  }
}
