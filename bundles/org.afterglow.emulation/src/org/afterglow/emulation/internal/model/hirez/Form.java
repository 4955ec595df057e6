package org.afterglow.emulation.internal.model.hirez;

import java.util.Map;
import java.util.Optional;
import org.afterglow.emulation.internal.display.screen.Editor;
import org.afterglow.emulation.internal.display.screen.Line;
import org.afterglow.emulation.internal.display.screen.Screen;
import org.afterglow.emulation.internal.display.screen.Window;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.screen.LineSize;
import org.afterglow.emulation.screen.Style;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;

/**
 * The screen as edit mode sees it (chapter 6). A field is a run of cells in one line that are all
 * protected or all not. Lines outside the scrolling region are protected.
 */
final class Form {
  /** By their numbers in SGR and in the command that selects protection. */
  static final Map<Integer, Setting<Boolean>> PROTECTIONS =
      Map.of(
          1, HirezSetup.BOLD_PROTECTS,
          4, HirezSetup.UNDERLINE_PROTECTS,
          5, HirezSetup.BLINK_PROTECTS,
          7, HirezSetup.REVERSE_PROTECTS);

  private final DecCore core;
  private final Screen screen;
  private Optional<Settings> protectionOf = Optional.empty();
  private long protection;

  Form(DecCore core) {
    this.core = core;
    screen = core.chassis().screen();
  }

  /** Whether the host too must keep out of protected fields. */
  boolean bindsHost() {
    Settings settings = core.chassis().settings();
    return settings.get(HirezSetup.EDIT) && !settings.get(HirezSetup.ERASE_ALL);
  }

  boolean isProtected(int row, int column) {
    return !core.window().margins().hasRow(row) || Style.has(line(row).style(column), protection());
  }

  private long protection() {
    Settings settings = core.chassis().settings();
    if (protectionOf.filter(known -> known == settings).isEmpty()) {
      protectionOf = Optional.of(settings);
      protection =
          (settings.get(HirezSetup.BOLD_PROTECTS) ? Style.BOLD : 0)
              | (settings.get(HirezSetup.UNDERLINE_PROTECTS) ? Style.UNDERLINE : 0)
              | (settings.get(HirezSetup.BLINK_PROTECTS) ? Style.BLINK : 0)
              | (settings.get(HirezSetup.REVERSE_PROTECTS) ? Style.REVERSE : 0);
    }
    return protection;
  }

  Line line(int row) {
    return screen.memory().line(row);
  }

  int width(int row) {
    return line(row).positions(screen.columns());
  }

  /** The column after the field that has the given one. */
  int fieldEnd(int row, int column) {
    int end = column + 1;
    while (end < width(row) && isProtected(row, end) == isProtected(row, column)) {
      end++;
    }
    return end;
  }

  private boolean isCursorProtected() {
    return isProtected(core.window().row(), core.window().column());
  }

  /** Moves off a protected cell to the next unprotected one; false if the screen has none. */
  boolean seekUnprotected() {
    int row = core.window().row();
    int column = core.window().column();
    for (int lines = 0; lines <= screen.rows(); lines++) {
      int found = isProtected(row, column) ? fieldEnd(row, column) : column;
      if (found < width(row)) {
        core.window().place(row, found);
        return true;
      }
      row = (row + 1) % screen.rows();
      column = 0;
    }
    return false;
  }

  /** Makes room at the cursor, or takes cells away for a negative count, within the field. */
  void shiftField(int count) {
    Window window = core.window();
    if (!isCursorProtected()) {
      int end = fieldEnd(window.row(), window.column());
      window.line().shift(window.column(), end, count, window.line().style(end - 1));
    }
  }

  /** IL, or DL for a negative count, down to the next line that has a protected field. */
  void shiftLines(int count) {
    int top = core.window().row();
    int end = top;
    while (end < screen.rows() && isUnprotectedLine(end)) {
      end++;
    }
    if (end > top) {
      core.editor().shiftLines(core.window().margins().withRows(top, end - 1), count);
    }
  }

  /** Erases unprotected cells of the cursor's line, or of the screen. */
  void erase(Editor.Extent extent, boolean wholeScreen, boolean keepAttributes) {
    Window window = core.window();
    int first = wholeScreen && extent != Editor.Extent.TO_END ? 0 : window.row();
    int last = wholeScreen && extent != Editor.Extent.FROM_START ? screen.rows() - 1 : window.row();
    for (int row = first; row <= last; row++) {
      int from = row == first && extent == Editor.Extent.TO_END ? window.column() : 0;
      int to = row == last && extent == Editor.Extent.FROM_START ? window.column() + 1 : width(row);
      eraseCells(row, from, to, keepAttributes);
      boolean erasedWhole = from == 0 && to == width(row) && isUnprotectedLine(row);
      if (erasedWhole && wholeScreen && !keepAttributes) {
        line(row).setSize(LineSize.SINGLE);
      }
    }
  }

  private void eraseCells(int row, int from, int to, boolean keepAttributes) {
    for (int column = from; column < to; column++) {
      if (!isProtected(row, column)) {
        line(row)
            .fill(
                column,
                column + 1,
                Line.UNWRITTEN,
                keepAttributes ? line(row).style(column) : Style.PLAIN);
      }
    }
  }

  private boolean isUnprotectedLine(int row) {
    return !isProtected(row, 0) && fieldEnd(row, 0) == width(row);
  }

  /** To the next or the previous tab stop, start of an unprotected field, or end of the line. */
  void tab(int direction) {
    Window window = core.window();
    int row = window.row();
    int column = window.column() + direction;
    while (column > 0
        && column < width(row) - 1
        && !core.tabs().has(column)
        && (isProtected(row, column) || !isProtected(row, column - 1))) {
      column += direction;
    }
    window.place(row, column);
  }

  /** A typed character takes the attributes of its cell, so that a marked field stays marked. */
  void type(int code, boolean inserting) {
    if (!seekUnprotected()) {
      core.chassis().ringBell();
      return;
    }
    Window window = core.window();
    long style = window.line().style(window.column());
    if (inserting) {
      shiftField(1);
    }
    window.line().write(window.column(), core.nationalSet().map(code), 1, style);
    if (window.column() < width(window.row()) - 1) {
      window.right(1);
    } else {
      window.place((window.row() + 1) % screen.rows(), 0);
    }
    seekUnprotected();
  }

  /** The DELETE key. */
  void delete() {
    if (isCursorProtected()) {
      seekUnprotected();
    } else {
      shiftField(-1);
    }
  }
}
