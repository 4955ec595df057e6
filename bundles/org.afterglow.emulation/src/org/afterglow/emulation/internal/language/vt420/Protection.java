package org.afterglow.emulation.internal.language.vt420;

import static org.afterglow.emulation.internal.command.Command.escape;
import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.ESCAPES;
import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.MANUAL;
import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.sequence;

import java.util.function.LongSupplier;
import org.afterglow.emulation.internal.command.Command;
import org.afterglow.emulation.internal.display.screen.Editor;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.language.dec.Vt100Commands;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.emulation.internal.syntax.Parameters;
import org.afterglow.emulation.screen.Style;

/**
 * Protected characters, and the erases that spare them. DEC's protection holds only against the
 * selective erases, and ISO's against the ordinary ones too. As in xterm, a cell has one flag for
 * both, and the command that came last decides what it means.
 */
final class Protection {
  private static final String[] EXTENTS = {"0 to the end", "1 from the start", "2 all"};
  private static final String[] DISPLAY_EXTENTS = {
    EXTENTS[0], EXTENTS[1], EXTENTS[2], "3 the scrollback"
  };
  private static final int SCROLLBACK = 3;

  private final DecCore core;
  private final Editor editor;
  private boolean iso;

  Protection(DecCore core, Conformance conformance) {
    this.core = core;
    editor = core.editor();
    CommandTable table = core.commands();
    table.add(
        sequence("\"q", "DECSCA", "Select character protection")
            .choosing("protection", "0 off", "1 on", "2 off"),
        this::select);
    table.add(
        escape("V").named("SPA", "Start of protected area").in(MANUAL, ESCAPES), this::startArea);
    table.add(
        escape("W").named("EPA", "End of protected area").in(MANUAL, ESCAPES),
        () -> protect(false));
    table.add(erase("J", "ED", "Erase in display", DISPLAY_EXTENTS), eraseInDisplay(this::guarded));
    table.add(
        erase("?J", "DECSED", "Selective erase in display", DISPLAY_EXTENTS),
        eraseInDisplay(() -> Style.PROTECTED));
    table.add(
        erase("K", "EL", "Erase in line", EXTENTS),
        Vt100Commands.erasing(extent -> editor.eraseInLine(extent, guarded())));
    table.add(
        erase("?K", "DECSEL", "Selective erase in line", EXTENTS),
        Vt100Commands.erasing(extent -> editor.eraseInLine(extent, Style.PROTECTED)));
    table.add(
        sequence("X", "ECH", "Erase characters").taking("count=1"),
        p -> editor.eraseCharacters(p.count(), guarded()));
    conformance.reportAs(
        "\"q", () -> !iso && Style.has(core.writer().style(), Style.PROTECTED) ? "1" : "0");
    conformance.onSoftReset(() -> iso = false);
  }

  private static Command erase(String code, String mnemonic, String name, String... extents) {
    return sequence(code, mnemonic, name).choosing("extent", extents);
  }

  /** Whether DECSERA spares a cell: it knows only DEC's protection. */
  boolean sparesFromRectangle(long style) {
    return !iso && Style.has(style, Style.PROTECTED);
  }

  /** The attribute that an ordinary erase spares, if any. */
  private long guarded() {
    return iso ? Style.PROTECTED : 0;
  }

  private void select(Parameters parameters) {
    iso = false;
    if (parameters.get(0) <= 2) {
      protect(parameters.get(0) == 1);
    }
  }

  private void startArea() {
    iso = true;
    protect(true);
  }

  private void protect(boolean on) {
    long style = core.writer().style();
    core.writer().setStyle(on ? style | Style.PROTECTED : style & ~Style.PROTECTED);
  }

  private CommandTable.Operation eraseInDisplay(LongSupplier spared) {
    CommandTable.Operation onScreen =
        Vt100Commands.erasing(extent -> editor.eraseInWindow(extent, spared.getAsLong()));
    return parameters -> {
      if (parameters.get(0) == SCROLLBACK) {
        core.chassis().screen().clearScrollback();
      }
      onScreen.run(parameters);
    };
  }
}
