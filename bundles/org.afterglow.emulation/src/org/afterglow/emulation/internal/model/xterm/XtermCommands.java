package org.afterglow.emulation.internal.model.xterm;

import static org.afterglow.emulation.internal.command.Command.csi;
import static org.afterglow.emulation.internal.command.Command.escape;
import static org.afterglow.emulation.internal.model.xterm.Ctlseqs.ESCAPES;
import static org.afterglow.emulation.internal.model.xterm.Ctlseqs.MANUAL;
import static org.afterglow.emulation.internal.model.xterm.Ctlseqs.SEQUENCES;

import org.afterglow.emulation.internal.display.screen.Area;
import org.afterglow.emulation.internal.display.screen.Editor;
import org.afterglow.emulation.internal.display.screen.Window;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.language.dec.Mode;
import org.afterglow.emulation.internal.language.dec.Vt100Commands;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.emulation.internal.syntax.Parameters;
import org.afterglow.emulation.screen.Style;
import org.afterglow.support.codes.Ascii;

/** xterm's additions for moving the cursor and editing text. */
final class XtermCommands {
  private static final int ERASE_SCROLLBACK = 3;

  /** Secondary DA. Version 277 is the first with SGR mouse reports, which editors then ask for. */
  private static final String VERSION = ">0;277;0c";

  private final DecCore core;
  private final CommandTable table;
  private final Editor editor;

  private XtermCommands(DecCore core) {
    this.core = core;
    table = core.commands();
    editor = core.editor();
  }

  static void install(DecCore core) {
    XtermCommands commands = new XtermCommands(core);
    commands.cursor();
    commands.editing();
    commands.text();
  }

  private void cursor() {
    table.add(
        csi("G").named("CHA", "Cursor to column").in(MANUAL, SEQUENCES).taking("column=1"),
        this::toColumn);
    table.add(
        csi("`")
            .named("HPA", "Character position absolute")
            .in(MANUAL, SEQUENCES)
            .taking("column=1"),
        this::toColumn);
    table.add(
        csi("d").named("VPA", "Line position absolute").in(MANUAL, SEQUENCES).taking("row=1"),
        p -> core.window().address(p.count() - 1, core.window().addressColumn()));
    table.add(
        csi("a")
            .named("HPR", "Character position relative")
            .in(MANUAL, SEQUENCES)
            .taking("count=1"),
        p -> moveBy(0, p.count()));
    table.add(
        csi("e").named("VPR", "Line position relative").in(MANUAL, SEQUENCES).taking("count=1"),
        p -> moveBy(p.count(), 0));
    table.add(
        csi("E").named("CNL", "Cursor next line").in(MANUAL, SEQUENCES).taking("count=1"),
        p -> toLineStart(p.count()));
    table.add(
        csi("F").named("CPL", "Cursor preceding line").in(MANUAL, SEQUENCES).taking("count=1"),
        p -> toLineStart(-p.count()));
    table.add(
        csi("I").named("CHT", "Cursor forward tabulation").in(MANUAL, SEQUENCES).taking("count=1"),
        p -> core.tabs().forward(core.window(), p.count()));
    table.add(
        csi("Z").named("CBT", "Cursor backward tabulation").in(MANUAL, SEQUENCES).taking("count=1"),
        p -> core.tabs().back(core.window(), p.count()));
    table.add(
        csi("s")
            .named("SCOSC/DECSLRM", "Save cursor, or set left and right margins")
            .in(MANUAL, SEQUENCES)
            .taking("left", "right"),
        this::saveCursorOrSetSides);
    table.add(
        csi("u").named("SCORC", "Restore cursor").in(MANUAL, SEQUENCES), p -> core.restoreCursor());
    table.add(
        escape("l").named("Memory lock").in(MANUAL, ESCAPES),
        () -> lockMemoryAbove(core.window().row()));
    table.add(escape("m").named("Memory unlock").in(MANUAL, ESCAPES), () -> lockMemoryAbove(0));
  }

  private void editing() {
    table.add(
        csi("@").named("ICH", "Insert characters").in(MANUAL, SEQUENCES).taking("count=1"),
        p -> editor.shiftCharacters(p.count()));
    table.add(
        csi("P").named("DCH", "Delete characters").in(MANUAL, SEQUENCES).taking("count=1"),
        p -> editor.shiftCharacters(-p.count()));
    table.add(
        csi("X").named("ECH", "Erase characters").in(MANUAL, SEQUENCES).taking("count=1"),
        p -> editor.eraseCharacters(p.count()));
    table.add(
        csi("S").named("SU", "Scroll up").in(MANUAL, SEQUENCES).taking("count=1"),
        p -> editor.scroll(p.count()));
    // With more parameters, CSI T starts highlight mouse tracking.
    table.add(
        csi("T").named("SD", "Scroll down").in(MANUAL, SEQUENCES).taking("count=1"),
        p -> editor.scroll(p.size() == 1 ? -p.count() : 0));
    table.add(
        csi("J")
            .named("ED", "Erase in display")
            .in(MANUAL, SEQUENCES)
            .choosing("extent", "0 to the end", "1 from the start", "2 all", "3 scrollback"),
        eraseInDisplay(0));
    table.add(
        csi("?J")
            .named("DECSED", "Selective erase in display")
            .in(MANUAL, SEQUENCES)
            .choosing("extent", "0 to the end", "1 from the start", "2 all", "3 scrollback"),
        eraseInDisplay(Style.PROTECTED));
    table.add(
        Vt100Commands.withExtent(
            csi("?K").named("DECSEL", "Selective erase in line").in(MANUAL, SEQUENCES)),
        Vt100Commands.erasing(extent -> editor.eraseInLine(extent, Style.PROTECTED)));
    table.add(
        csi("\"q")
            .named("DECSCA", "Select character protection")
            .in(MANUAL, SEQUENCES)
            .choosing("protection", "0 off", "1 on", "2 off"),
        p -> protect(p.get(0) == 1));
  }

  private void text() {
    table.add(
        Rendition.SGR,
        p -> core.writer().setStyle(Rendition.apply(core.writer().style(), p)),
        Rendition::decode);
    table.add(
        csi("b").named("REP", "Repeat the last character").in(MANUAL, SEQUENCES).taking("count=1"),
        p -> core.typesetter().repeat(p.count()));
    table.add(
        csi(">c")
            .named("DA2", "Secondary device attributes")
            .in(MANUAL, SEQUENCES)
            .choosing("request", "0 version"),
        p -> core.reply(p.get(0) == 0 && p.size() == 1 ? Ascii.CSI + VERSION : ""));
    table.add(
        escape("n").named("LS2", "Locking shift 2").in(MANUAL, ESCAPES),
        () -> core.typesetter().invoke(2));
    table.add(
        escape("o").named("LS3", "Locking shift 3").in(MANUAL, ESCAPES),
        () -> core.typesetter().invoke(3));
    Vt100Commands.designators(core, "*", 2);
    Vt100Commands.designators(core, "+", 3);
    table.onCancel(() -> {});
  }

  private void toColumn(Parameters parameters) {
    core.window().address(core.window().addressRow(), parameters.count() - 1);
  }

  /** HPR and VPR, which unlike CUF and CUD pass the margins. */
  private void moveBy(int rows, int columns) {
    Window window = core.window();
    window.address(window.addressRow() + rows, window.addressColumn() + columns);
  }

  /** CNL, or CPL for a negative count. */
  private void toLineStart(int lines) {
    if (lines > 0) {
      core.window().down(lines);
    } else {
      core.window().up(-lines);
    }
    core.window().carriageReturn();
  }

  /** CSI s is DECSLRM while side margins are allowed. */
  private void saveCursorOrSetSides(Parameters parameters) {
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

  /** Memory lock keeps the lines above a row from scrolling. */
  private void lockMemoryAbove(int row) {
    Area margins = core.window().margins();
    if (row < margins.bottom()) {
      core.window().setMargins(margins.withRows(row, margins.bottom()));
    }
  }

  private CommandTable.Operation eraseInDisplay(long spared) {
    CommandTable.Operation onScreen =
        Vt100Commands.erasing(extent -> editor.eraseInWindow(extent, spared));
    return parameters -> {
      if (parameters.get(0) == ERASE_SCROLLBACK) {
        core.chassis().screen().clearScrollback();
      }
      onScreen.run(parameters);
    };
  }

  private void protect(boolean on) {
    long style = core.writer().style();
    core.writer().setStyle(on ? style | Style.PROTECTED : style & ~Style.PROTECTED);
  }
}
