package org.afterglow.emulation.internal.model.xterm;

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
    CommandTable.Command toColumn =
        p -> core.window().address(core.window().addressRow(), p.count() - 1);
    table.csi("G", toColumn);
    table.csi("`", toColumn);
    table.csi("d", p -> core.window().address(p.count() - 1, core.window().addressColumn()));
    table.csi("a", p -> moveBy(0, p.count()));
    table.csi("e", p -> moveBy(p.count(), 0));
    table.csi("E", p -> toLineStart(p.count()));
    table.csi("F", p -> toLineStart(-p.count()));
    table.csi("I", p -> core.tabs().forward(core.window(), p.count()));
    table.csi("Z", p -> core.tabs().back(core.window(), p.count()));
    table.csi("s", this::saveCursorOrSetSides);
    table.csi("u", p -> core.restoreCursor());
    table.escape("l", () -> lockMemoryAbove(core.window().row()));
    table.escape("m", () -> lockMemoryAbove(0));
  }

  private void editing() {
    table.csi("@", p -> editor.shiftCharacters(p.count()));
    table.csi("P", p -> editor.shiftCharacters(-p.count()));
    table.csi("X", p -> editor.eraseCharacters(p.count()));
    table.csi("S", p -> editor.scroll(p.count()));
    // With more parameters, CSI T starts highlight mouse tracking.
    table.csi("T", p -> editor.scroll(p.size() == 1 ? -p.count() : 0));
    table.csi("J", eraseInDisplay(0));
    table.csi("?J", eraseInDisplay(Style.PROTECTED));
    table.csi("?K", Vt100Commands.erasing(extent -> editor.eraseInLine(extent, Style.PROTECTED)));
    table.csi("\"q", p -> protect(p.get(0) == 1));
  }

  private void text() {
    table.csi("m", p -> core.writer().setStyle(Rendition.apply(core.writer().style(), p)));
    table.csi("b", p -> core.typesetter().repeat(p.count()));
    table.csi(">c", p -> core.reply(p.get(0) == 0 && p.size() == 1 ? Ascii.CSI + VERSION : ""));
    table.escape("n", () -> core.typesetter().invoke(2));
    table.escape("o", () -> core.typesetter().invoke(3));
    Vt100Commands.designators(core, "*", 2);
    Vt100Commands.designators(core, "+", 3);
    table.onCancel(() -> {});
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

  private CommandTable.Command eraseInDisplay(long spared) {
    CommandTable.Command onScreen =
        Vt100Commands.erasing(extent -> editor.eraseInWindow(extent, spared));
    return parameters -> {
      if (parameters.get(0) == ERASE_SCROLLBACK) {
        core.chassis().screen().clearScrollback();
      }
      onScreen.run(parameters);
    };
  }

  /** DECSCA. */
  private void protect(boolean on) {
    long style = core.writer().style();
    core.writer().setStyle(on ? style | Style.PROTECTED : style & ~Style.PROTECTED);
  }
}
