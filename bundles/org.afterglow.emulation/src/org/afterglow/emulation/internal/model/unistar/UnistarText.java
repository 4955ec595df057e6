package org.afterglow.emulation.internal.model.unistar;

import java.util.function.IntConsumer;
import org.afterglow.emulation.internal.display.screen.Line;
import org.afterglow.emulation.internal.display.screen.Window;
import org.afterglow.emulation.internal.language.dec.CharacterSet;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.language.dec.Mode;
import org.afterglow.emulation.internal.language.dec.Vt100Commands;
import org.afterglow.emulation.screen.LineSize;
import org.afterglow.emulation.screen.Style;
import org.afterglow.support.codes.Ascii;

/** Puts characters on the screen within the Unistar's limits. */
final class UnistarText {
  private static final int MAX_RENDITION_CHANGES = 15;
  private static final int BELL_COLUMN = 71;

  private final DecCore core;
  private final Partitions partitions;
  private final IntConsumer printer;

  UnistarText(DecCore core, Partitions partitions) {
    this.core = core;
    this.partitions = partitions;
    printer = core.typesetter()::printCode;
  }

  /** A printable code, in the selected character set. */
  void print(int code) {
    put(code, printer);
  }

  /** Whatever may meet a limit or ring the bell goes one character at a time. */
  int printRun(byte[] ascii, int from, int to) {
    Window window = core.window();
    Line line = window.line();
    int column = window.column();
    int room = column <= BELL_COLUMN ? BELL_COLUMN - column : window.room();
    int end = Math.min(to, from + Math.min(room, window.room()));
    if (end > from + 1
        && partitions.hasLines()
        && !window.isWrapPending()
        && !core.modes().is(Mode.INSERT)
        && line.size() != LineSize.DOUBLE_BOTTOM
        && hasChangesToSpare(line)) {
      core.typesetter().print(ascii, from, end);
      return end;
    }
    print(ascii[from] & Ascii.DEL);
    return from + 1;
  }

  /** A run of one rendition adds at most two changes. */
  private static boolean hasChangesToSpare(Line line) {
    int stretches = 0;
    for (int at = 0; at < line.length(); at = line.styleEnd(at, line.length())) {
      stretches++;
    }
    return stretches + 3 <= MAX_RENDITION_CHANGES;
  }

  /**
   * Any code, as monitor mode shows it: a control is the special graphic that lies in its place.
   */
  void show(int code) {
    if (code == Ascii.DEL) {
      put(Vt100Commands.ERROR_CHARACTER, core.writer()::write);
    } else if (code < ' ') {
      put(CharacterSet.SPECIAL_GRAPHICS.map('_' + code), core.writer()::write);
    } else {
      print(code);
    }
  }

  private void put(int code, IntConsumer writer) {
    if (!partitions.hasLines()) {
      return;
    }
    Window window = core.window();
    if (window.isWrapPending() && core.modes().is(Mode.AUTO_WRAP)) {
      core.wrap();
    }
    if (window.column() == BELL_COLUMN && core.chassis().settings().get(UnistarSetup.MARGIN_BELL)) {
      core.chassis().ringBell();
    }
    long wanted = core.writer().style();
    core.writer().setStyle(allowed(window.line(), window.column(), wanted));
    if (window.line().size() == LineSize.DOUBLE_BOTTOM) {
      core.writer().write('-');
    } else {
      writer.accept(code);
    }
    core.writer().setStyle(wanted);
  }

  /** A character that would need a sixteenth change takes the rendition of its cell (3.4.38). */
  private static long allowed(Line line, int column, long wanted) {
    long old = line.style(column) & ~Style.SOFT_FONT;
    if (old == wanted) {
      return wanted;
    }
    int after = changes(line, column, wanted);
    return after > MAX_RENDITION_CHANGES && after > changes(line, column, old) ? old : wanted;
  }

  private static int changes(Line line, int column, long styleThere) {
    int count = 0;
    long previous = Style.PLAIN;
    for (int at = 0; at < Math.max(line.length(), column + 1); at++) {
      long style = at == column ? styleThere : line.style(at) & ~Style.SOFT_FONT;
      count += style == previous ? 0 : 1;
      previous = style;
    }
    return count;
  }

  /** A line that is double already stays as it is. The lower half is a rule under the upper one. */
  void makeDouble(LineSize size) {
    Line line = core.window().line();
    if (line.size() != LineSize.SINGLE) {
      return;
    }
    core.editor().setLineSize(size);
    for (int column = 0; size == LineSize.DOUBLE_BOTTOM && column < line.length(); column++) {
      if (line.code(column) != Line.UNWRITTEN) {
        line.write(column, '-', 1, line.style(column) & ~Style.SOFT_FONT);
      }
    }
  }
}
