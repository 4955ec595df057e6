package org.afterglow.emulation.screen;

import java.util.List;

/**
 * The scrollback and the normal screen as one text, even while a full-screen program hides them.
 * Any thread may use it.
 *
 * @noimplement
 */
public interface TextHistory {
  /** The last lines, without blank ones at the end. */
  List<Row> newest(int count);

  /** Drops the scrollback and all text above the cursor's line, and gives what went. */
  List<Row> cut();

  /**
   * Puts lines that a terminal gave before all others. The screen's text moves down for them as far
   * as there is room.
   */
  void insertEarlier(List<Row> rows);
}
