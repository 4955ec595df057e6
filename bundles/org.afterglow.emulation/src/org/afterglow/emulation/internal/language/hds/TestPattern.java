package org.afterglow.emulation.internal.language.hds;

import java.util.List;
import org.afterglow.emulation.screen.Style;
import org.afterglow.support.codes.Ascii;

/** The display of characters and attributes that both models have among their tests. */
public final class TestPattern {
  private static final List<Long> STYLES =
      List.of(
          Style.PLAIN,
          Style.DIM,
          Style.UNDERLINE,
          Style.BLINK,
          Style.REVERSE,
          Style.REVERSE | Style.DIM,
          Style.REVERSE | Style.UNDERLINE | Style.BLINK);

  private TestPattern() {}

  /** Seven lines for each set, with {@code extra} in all but the first. */
  public static void show(Station station, List<Repertoire> sets, long extra) {
    station.editor().clearWindow();
    Cells cells = station.cells();
    for (int cell = 0;
        cell < Math.min(cells.count(), sets.size() * STYLES.size() * cells.columns());
        cell++) {
      int line = cell / cells.columns();
      Repertoire set = sets.get(line / STYLES.size());
      long style =
          STYLES.get(line % STYLES.size()) | set.style() | (line % STYLES.size() == 0 ? 0 : extra);
      cells.set(
          cell, set.glyph((cell % (STYLES.size() * cells.columns()) + '!') & Ascii.DEL), style);
    }
  }
}
