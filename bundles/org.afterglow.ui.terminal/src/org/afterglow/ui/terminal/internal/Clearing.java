package org.afterglow.ui.terminal.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.screen.Row;
import org.afterglow.ui.terminal.internal.session.SgrText;

/** Clear Terminal, and undoing it. */
final class Clearing {
  private static final int MAX_STEPS = 10;

  private final Terminal terminal;
  private final Deque<byte[]> cleared = new ArrayDeque<>();

  Clearing(Terminal terminal) {
    this.terminal = terminal;
  }

  void clear() {
    List<Row> rows = terminal.text().cut();
    if (!rows.isEmpty()) {
      cleared.push(SgrText.write(rows));
    }
    if (cleared.size() > MAX_STEPS) {
      cleared.removeLast();
    }
  }

  boolean canUndo() {
    return !cleared.isEmpty();
  }

  void undo() {
    if (canUndo()) {
      SgrText.restore(cleared.pop(), terminal);
    }
  }
}
