package org.afterglow.emulation.internal.language.vt420;

import static org.afterglow.emulation.internal.command.Command.escape;
import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.ESCAPES;
import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.MANUAL;
import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.sequence;

import org.afterglow.emulation.internal.command.Command;
import org.afterglow.emulation.internal.display.screen.Area;
import org.afterglow.emulation.internal.display.screen.Line;
import org.afterglow.emulation.internal.display.screen.Screen;
import org.afterglow.emulation.internal.display.screen.Window;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.language.dec.Mode;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.emulation.internal.syntax.Parameters;

/** The side margins, and moving the text between them sideways. */
final class Columns {
  private final DecCore core;
  private final Conformance conformance;

  Columns(DecCore core, Conformance conformance) {
    this.core = core;
    this.conformance = conformance;
    CommandTable table = core.commands();
    core.modes().offer(Mode.SIDE_MARGINS);
    core.modes().onChange(Mode.SIDE_MARGINS, this::allowSideMargins);
    table.add(
        sequence("s", "SCOSC/DECSLRM", "Save cursor, or set left and right margins")
            .taking("left=1", "right"),
        this::setSidesOrSaveCursor);
    table.add(
        counted("'}", "DECIC", "Insert columns"),
        conformance.from(Conformance.VT400, p -> shift(core.window().column(), p.count())));
    table.add(
        counted("'~", "DECDC", "Delete columns"),
        conformance.from(Conformance.VT400, p -> shift(core.window().column(), -p.count())));
    table.add(counted(" @", "SL", "Scroll left"), p -> scroll(-p.count()));
    table.add(counted(" A", "SR", "Scroll right"), p -> scroll(p.count()));
    table.add(escape("6").named("DECBI", "Back index").in(MANUAL, ESCAPES), () -> index(-1));
    table.add(escape("9").named("DECFI", "Forward index").in(MANUAL, ESCAPES), () -> index(1));
  }

  private static Command counted(String code, String mnemonic, String name) {
    return sequence(code, mnemonic, name).taking("count=1");
  }

  private void allowSideMargins(boolean wanted) {
    if (!wanted || !conformance.isAtLeast(Conformance.VT400)) {
      core.modes().record(Mode.SIDE_MARGINS, false);
      Window window = core.window();
      window.setMargins(
          window.margins().withColumns(window.bounds().left(), window.bounds().right()));
    }
  }

  private void setSidesOrSaveCursor(Parameters parameters) {
    if (!core.modes().is(Mode.SIDE_MARGINS)) {
      core.saveCursor();
      return;
    }
    Window window = core.window();
    int left = parameters.get(0, 1) - 1;
    int right = Math.min(parameters.get(1, Parameters.MAX_VALUE) - 1, window.bounds().right());
    if (left < right) {
      window.setMargins(window.margins().withColumns(left, right));
      window.home();
    }
  }

  /** Moves the cursor by a column; at the margin, the text moves the other way instead. */
  private void index(int step) {
    Window window = core.window();
    if (!conformance.isAtLeast(Conformance.VT400)) {
      return;
    }
    if (window.column() == (step < 0 ? window.margins().left() : window.margins().right())) {
      scroll(-step);
    } else if (step < 0) {
      window.left(1);
    } else {
      window.right(1);
    }
  }

  private void scroll(int distance) {
    shift(core.window().margins().left(), distance);
  }

  /** Moves the scrolling region's text from a column on, if the cursor is in the region. */
  private void shift(int from, int distance) {
    Screen screen = core.chassis().screen();
    Area margins = core.window().margins();
    if (!core.window().isInsideMargins()) {
      return;
    }
    for (int row = margins.top(); row <= margins.bottom(); row++) {
      Line line = screen.memory().line(row);
      int end = Math.min(margins.right() + 1, line.positions(screen.columns()));
      if (from < end) {
        line.shift(from, end, distance, core.writer().blank());
      }
    }
  }
}
