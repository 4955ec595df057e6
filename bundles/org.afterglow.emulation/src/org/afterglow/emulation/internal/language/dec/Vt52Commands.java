package org.afterglow.emulation.internal.language.dec;

import static org.afterglow.emulation.internal.command.Command.escape;
import static org.afterglow.emulation.internal.language.dec.Manuals.VT52_MODE;

import org.afterglow.emulation.internal.display.screen.Editor;
import org.afterglow.emulation.internal.syntax.CommandTable;

/** The command table of the VT52, and of its successors' VT52 mode. */
public final class Vt52Commands {
  private Vt52Commands() {}

  public static void install(DecCore core, String identity, CharacterSet graphics) {
    CommandTable table = core.vt52Commands();
    Controls.install(core, table);
    table.add(escape("A").named("Cursor up").in(VT52_MODE), () -> core.window().up(1));
    table.add(escape("B").named("Cursor down").in(VT52_MODE), () -> core.window().down(1));
    table.add(escape("C").named("Cursor right").in(VT52_MODE), () -> core.window().right(1));
    table.add(escape("D").named("Cursor left").in(VT52_MODE), () -> core.window().left(1));
    table.add(
        escape("F").named("Enter graphics mode").in(VT52_MODE),
        () -> core.typesetter().reset(graphics));
    table.add(
        escape("G").named("Exit graphics mode").in(VT52_MODE),
        () -> core.typesetter().reset(core.nationalSet()));
    table.add(escape("H").named("Cursor to home").in(VT52_MODE), () -> core.window().home());
    table.add(escape("I").named("Reverse line feed").in(VT52_MODE), core::reverseIndex);
    table.add(
        escape("J").named("Erase to end of screen").in(VT52_MODE),
        () -> core.editor().eraseInWindow(Editor.Extent.TO_END, 0));
    table.add(
        escape("K").named("Erase to end of line").in(VT52_MODE),
        () -> core.editor().eraseInLine(Editor.Extent.TO_END, 0));
    table.add(escape("Z").named("Identify").in(VT52_MODE), () -> core.reply("\033/" + identity));
  }
}
