package org.afterglow.emulation.internal.language.dec;

import org.afterglow.emulation.internal.display.screen.Editor;
import org.afterglow.emulation.internal.syntax.CommandTable;

/** The command table of the VT52, and of its successors' VT52 mode. */
public final class Vt52Commands {
  private Vt52Commands() {}

  public static void install(DecCore core, String identity, CharacterSet graphics) {
    CommandTable table = core.vt52Commands();
    Controls.install(core, table);
    table.escape("A", () -> core.window().up(1));
    table.escape("B", () -> core.window().down(1));
    table.escape("C", () -> core.window().right(1));
    table.escape("D", () -> core.window().left(1));
    table.escape("F", () -> core.typesetter().reset(graphics));
    table.escape("G", () -> core.typesetter().reset(core.nationalSet()));
    table.escape("H", () -> core.window().home());
    table.escape("I", core::reverseIndex);
    table.escape("J", () -> core.editor().eraseInWindow(Editor.Extent.TO_END, 0));
    table.escape("K", () -> core.editor().eraseInLine(Editor.Extent.TO_END, 0));
    table.escape("Z", () -> core.reply("\033/" + identity));
  }
}
