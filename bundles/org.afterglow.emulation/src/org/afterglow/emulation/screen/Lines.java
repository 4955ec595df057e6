package org.afterglow.emulation.screen;

import java.util.List;

/** Consecutive lines. A line keeps its number as it scrolls from the screen into the scrollback. */
public record Lines(long first, List<Row> rows) {
  /** The number after the last line's. */
  public long end() {
    return first + rows.size();
  }

  public boolean contains(long line) {
    return line >= first && line < end();
  }

  public Row row(long line) {
    return rows.get((int) (line - first));
  }
}
