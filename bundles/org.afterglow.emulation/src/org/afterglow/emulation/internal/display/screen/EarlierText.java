package org.afterglow.emulation.internal.display.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import org.afterglow.emulation.screen.Row;
import org.afterglow.emulation.screen.Style;
import org.afterglow.emulation.screen.TextHistory;

/** A screen's text as a whole. */
public final class EarlierText implements TextHistory {
  private final Screen screen;
  private final Function<Supplier<List<Row>>, List<Row>> reading;
  private final Executor changing;

  /** Both functions run a task at once, under the terminal's lock. */
  public EarlierText(
      Screen screen, Function<Supplier<List<Row>>, List<Row>> reading, Executor changing) {
    this.screen = screen;
    this.reading = reading;
    this.changing = changing;
  }

  @Override
  public List<Row> newest(int count) {
    return reading.apply(
        () -> {
          List<Row> rows = new ArrayList<>();
          int end = screen.scrollback().size() + usedRows();
          copy(Math.max(0, end - count), end, rows);
          return rows;
        });
  }

  @Override
  public List<Row> cut() {
    List<Row> rows = new ArrayList<>();
    changing.execute(
        () -> {
          int kept = screen.scrollback().size();
          copy(0, kept, rows);
          if (!screen.isAlternate()) {
            copy(kept + screen.window().bounds().top(), kept + screen.window().row(), rows);
          }
          screen.clearAboveCursor();
        });
    return rows;
  }

  @Override
  public void insertEarlier(List<Row> rows) {
    List<Line> lines = new ArrayList<>();
    rows.forEach(row -> lines.add(((FrozenRow) row).thawed()));
    changing.execute(
        () -> {
          lines.addAll(screen.scrollback().drain());
          Window window = screen.window();
          Area whole = Area.of(screen.rows(), screen.columns());
          boolean plain =
              !screen.isAlternate() && window.bounds().isSameAs(whole) && screen.firstShown() == 0;
          int room = plain ? screen.rows() - Math.max(usedRows(), window.row() + 1) : 0;
          int shown = Math.max(0, Math.min(room, lines.size()));
          int hidden = lines.size() - shown;
          screen.scrollback().refill(lines.subList(0, hidden));
          if (shown > 0) {
            screen.memory().scrollDown(whole, shown, Style.PLAIN);
            for (int row = 0; row < shown; row++) {
              show(lines.get(hidden + row), screen.memory().line(row));
            }
            window.place(window.row() + shown, window.column());
          }
          screen
              .bookmarks()
              .move(spot -> new Bookmarks.Spot(spot.line() + rows.size(), spot.column()));
        });
  }

  private void show(Line source, Line target) {
    target.copy(source, 0, Math.min(source.length(), screen.columns()), 0);
    target.setWrapped(source.isWrapped());
  }

  private int usedRows() {
    int used = screen.normalMemory().lineCount();
    while (used > 0 && screen.normalMemory().line(used - 1).textLength() == 0) {
      used--;
    }
    return used;
  }

  /** Counted from the oldest line of the scrollback. */
  private void copy(int from, int to, List<Row> rows) {
    Scrollback scrollback = screen.scrollback();
    for (int index = from; index < to; index++) {
      int row = index - scrollback.size();
      rows.add(
          new FrozenRow(
              row < 0 ? scrollback.get(index) : screen.normalMemory().line(row), screen.columns()));
    }
  }
}
