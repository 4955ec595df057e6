package org.afterglow.emulation.internal.model.xterm;

import static org.afterglow.emulation.internal.command.Command.escape;
import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.ESCAPES;
import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.MANUAL;
import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.sequence;

import org.afterglow.emulation.internal.display.screen.Area;
import org.afterglow.emulation.internal.display.screen.Editor;
import org.afterglow.emulation.internal.display.screen.Window;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.emulation.internal.syntax.Parameters;

/** xterm's additions for moving the cursor and editing text. */
final class XtermCommands {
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
    table.add(sequence("G", "CHA", "Cursor to column").taking("column=1"), this::toColumn);
    table.add(
        sequence("`", "HPA", "Character position absolute").taking("column=1"), this::toColumn);
    table.add(
        sequence("d", "VPA", "Line position absolute").taking("row=1"),
        p -> core.window().address(p.count() - 1, core.window().addressColumn()));
    table.add(
        sequence("a", "HPR", "Character position relative").taking("count=1"),
        p -> moveBy(0, p.count()));
    table.add(
        sequence("e", "VPR", "Line position relative").taking("count=1"),
        p -> moveBy(p.count(), 0));
    table.add(
        sequence("E", "CNL", "Cursor next line").taking("count=1"), p -> toLineStart(p.count()));
    table.add(
        sequence("F", "CPL", "Cursor preceding line").taking("count=1"),
        p -> toLineStart(-p.count()));
    table.add(
        sequence("I", "CHT", "Cursor forward tabulation").taking("count=1"),
        p -> core.tabs().forward(core.window(), p.count()));
    table.add(
        sequence("Z", "CBT", "Cursor backward tabulation").taking("count=1"),
        p -> core.tabs().back(core.window(), p.count()));
    table.add(sequence("u", "SCORC", "Restore cursor"), p -> core.restoreCursor());
    table.add(
        escape("l").named("Memory lock").in(MANUAL, ESCAPES),
        () -> lockMemoryAbove(core.window().row()));
    table.add(escape("m").named("Memory unlock").in(MANUAL, ESCAPES), () -> lockMemoryAbove(0));
  }

  private void editing() {
    table.add(
        sequence("@", "ICH", "Insert characters").taking("count=1"),
        p -> editor.shiftCharacters(p.count()));
    table.add(
        sequence("P", "DCH", "Delete characters").taking("count=1"),
        p -> editor.shiftCharacters(-p.count()));
    table.add(sequence("S", "SU", "Scroll up").taking("count=1"), p -> editor.scroll(p.count()));
    // With more parameters, CSI T starts highlight mouse tracking.
    table.add(
        sequence("T", "SD", "Scroll down").taking("count=1"),
        p -> editor.scroll(p.size() == 1 ? -p.count() : 0));
    table.add(
        sequence("^", "SD", "Scroll down, as ECMA-48 misprinted it").taking("count=1"),
        p -> editor.scroll(-p.count()));
  }

  private void text() {
    table.add(Rendition.SGR, p -> Rendition.apply(core.writer(), p), Rendition::decode);
    table.add(
        sequence("b", "REP", "Repeat the last character").taking("count=1"),
        p -> core.typesetter().repeat(p.count()));
    table.add(
        escape("%G").named("Select UTF-8").in(MANUAL, ESCAPES),
        () -> core.encoding().setUtf8(true));
    table.add(
        escape("%@").named("Select ISO 8859-1").in(MANUAL, ESCAPES),
        () -> core.encoding().setUtf8(false));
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

  /** Memory lock keeps the lines above a row from scrolling. */
  private void lockMemoryAbove(int row) {
    Area margins = core.window().margins();
    if (row < margins.bottom()) {
      core.window().setMargins(margins.withRows(row, margins.bottom()));
    }
  }
}
