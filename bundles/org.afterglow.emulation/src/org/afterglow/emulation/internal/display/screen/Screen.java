package org.afterglow.emulation.internal.display.screen;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.afterglow.emulation.internal.budget.Account;
import org.afterglow.emulation.screen.Bookmark;
import org.afterglow.emulation.screen.Lines;
import org.afterglow.emulation.screen.Row;
import org.afterglow.emulation.screen.ShellMark;
import org.afterglow.emulation.screen.Style;

/** Display memory, the part of it that is shown, and the scrollback behind it. */
public final class Screen {
  /** Hears of a one-line scroll just before it happens; the direction is 1 for up, -1 for down. */
  @FunctionalInterface
  public interface RollObserver {
    void rolling(Area area, int direction);
  }

  /** Which lines of a memory that is longer than the screen are shown. */
  public interface Layout {
    /** The line of memory in a row of the screen, or -1 if the row is blank. */
    int lineAt(int row);

    /** The row that shows the cursor, or -1 if none does. */
    int cursorRow();
  }

  private static final Line.Landmark PROMPT_AT_START = new Line.Landmark(ShellMark.Kind.PROMPT, 0);

  private final Scrollback scrollback = new Scrollback();
  private final UnaryOperator<Line> keep = this::retire;
  private final Bookmarks bookmarks = new Bookmarks();
  private final Hyperlinks links = new Hyperlinks();
  private final TextImages images = new TextImages(this::allLines);
  private DisplayMemory memory;

  /** The other of the normal and the alternate memory. */
  private DisplayMemory parked;

  private boolean alternate;
  private Reflow.Place parkedCursor = new Reflow.Place(0, 0);

  /** What the last resize left below the screen. It comes back if the host writes nothing first. */
  private List<Line> below = List.of();

  private boolean settled = true;
  private long time;
  private long protectedLook;
  private int rows;
  private Optional<Layout> layout = Optional.empty();
  private Window window;
  private RollObserver observer = (area, direction) -> {};

  public Screen(int columns, int rows) {
    this.rows = rows;
    memory = new DisplayMemory(List.of(), rows, columns);
    parked = new DisplayMemory(List.of(), rows, columns);
    window = new Window(this, Area.of(rows, columns));
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return memory.columns();
  }

  public DisplayMemory memory() {
    return memory;
  }

  /** The memory that is not the alternate one. */
  DisplayMemory normalMemory() {
    return alternate ? parked : memory;
  }

  Scrollback scrollback() {
    return scrollback;
  }

  Bookmarks bookmarks() {
    return bookmarks;
  }

  /** The window that commands act on. */
  public Window window() {
    return window;
  }

  public void select(Window selected) {
    window = selected;
  }

  public void observe(RollObserver newObserver) {
    observer = newObserver;
  }

  /** The line of memory in the screen's first row. */
  public int firstShown() {
    return layout.map(shown -> Math.max(0, shown.lineAt(0))).orElse(0);
  }

  /** The row of the screen that has the cursor, or -1 if it is out of sight. */
  public int cursorRow() {
    return layout.map(Layout::cursorRow).orElse(window.row());
  }

  /** Gives memory another shape behind the same rows. Text stays where it is, as far as it fits. */
  public void useMemory(int lineCount, int columns, Layout shown) {
    memory = new DisplayMemory(memory.lines(), lineCount, columns);
    memory.lines().forEach(line -> line.truncate(line.positions(columns)));
    layout = Optional.of(shown);
  }

  /** Returns to one window on a memory as long as the screen, which keeps what was shown. */
  public void useOneWindow() {
    int first = Math.min(firstShown(), memory.lineCount() - rows);
    int row = window.row() - first;
    int column = window.column();
    if (layout.isPresent() || !window.bounds().isSameAs(Area.of(rows, columns()))) {
      memory.lines().subList(0, first).forEach(scrollback::push);
      memory = new DisplayMemory(memory.lines().subList(first, first + rows), rows, columns());
      parked = new DisplayMemory(List.of(), rows, columns());
      layout = Optional.empty();
      window = new Window(this, Area.of(rows, columns()));
      window.place(row, column);
    }
  }

  /** Scrolls by one line because the cursor met a margin. */
  void roll(Area area, int direction, long blank) {
    observer.rolling(area, direction);
    if (direction > 0) {
      scrollUp(area, 1, blank);
    } else {
      memory.scrollDown(area, 1, blank);
    }
  }

  /** Lines that leave the top of the normal memory go to the scrollback. */
  public void scrollUp(Area area, int count, long blank) {
    memory.scrollUp(
        area, count, blank, area.top() == 0 && !alternate ? keep : UnaryOperator.identity());
  }

  private Line retire(Line line) {
    line.stamp(time);
    return scrollback.push(line);
  }

  /** Comes before host output, which arrived at this many milliseconds since 1970. */
  public void beginOutput(long now) {
    time = now;
    settle();
  }

  /** Gives the lines that the output has started their time. */
  public void endOutput() {
    for (int row = 0; row < memory.lineCount(); row++) {
      memory.line(row).stamp(time);
    }
  }

  /** When the latest output arrived. */
  public long time() {
    return time;
  }

  /** Drops what a resize has kept outside the screen, since no edit would reach it. */
  private void settle() {
    if (!settled && !alternate) {
      settled = true;
      below = List.of();
      memory.lines().forEach(line -> line.truncate(line.positions(columns())));
    }
  }

  public void chargeTo(Account account) {
    account.add(scrollback, "budget.scrollback");
    account.add(images, "budget.images");
    account.add(links, "budget.links");
  }

  public TextImages images() {
    return images;
  }

  /** From the oldest line to those that are shown. */
  private List<Line> allLines() {
    List<Line> all = new ArrayList<>();
    for (int index = 0; index < scrollback.size(); index++) {
      all.add(scrollback.get(index));
    }
    all.addAll(parked.lines());
    all.addAll(memory.lines());
    return all;
  }

  public Hyperlinks links() {
    return links;
  }

  public Bookmark bookmark(long line, int column) {
    return bookmarks.add(line, column);
  }

  /** Shows protected characters with a further attribute, which is not stored in their cells. */
  public void showProtectedAs(long attribute) {
    protectedLook = attribute;
  }

  public boolean isAlternate() {
    return alternate;
  }

  public void useAlternate(boolean wanted) {
    if (wanted != alternate) {
      if (wanted) {
        parkedCursor = new Reflow.Place(window.row(), window.column());
      }
      swapMemories();
      settle();
      window.place(window.row(), window.column());
    }
  }

  /** Where the cursor left the normal memory, kept true across resizes. */
  public void returnToParkedCursor() {
    window.place(parkedCursor.row(), parkedCursor.column());
  }

  private void swapMemories() {
    DisplayMemory shown = memory;
    memory = parked;
    parked = shown;
    alternate = !alternate;
  }

  public void setScrollbackCapacity(int lines) {
    scrollback.setCapacity(lines);
  }

  /** Empties a line. The scrollback no longer runs on into it, so no rewrap brings text back. */
  void clearLine(int row, long blank) {
    settle();
    Line line = memory.line(row);
    // A shell marks its prompt, and then erases from there on before it draws it.
    boolean keepsPrompt =
        row == window.row() && line.landmarks().contains(PROMPT_AT_START) && !hasOutputBelow(row);
    line.clear(columns(), blank);
    if (keepsPrompt) {
      line.addLandmark(PROMPT_AT_START);
    }
    if (row == 0 && !alternate && scrollback.size() > 0) {
      scrollback.get(scrollback.size() - 1).setWrapped(false);
    }
  }

  /** If so, a prompt in this row is an old one, which a command is clearing away. */
  private boolean hasOutputBelow(int row) {
    return IntStream.range(row + 1, memory.lineCount())
        .mapToObj(memory::line)
        .flatMap(line -> line.landmarks().stream())
        .anyMatch(mark -> mark.kind() == ShellMark.Kind.OUTPUT);
  }

  public void clearScrollback() {
    scrollback.clear();
  }

  /** Brings the cursor's line to the top, and drops all that was above it. */
  public void clearAboveCursor() {
    if (!alternate) {
      scrollUp(window.bounds(), window.row() - window.bounds().top(), Style.PLAIN);
      window.place(window.bounds().top(), window.column());
    }
    scrollback.clear();
  }

  /** The number of the first line of display memory. */
  public long firstMemoryLine() {
    return scrollback.total();
  }

  /** The alternate memory has no scrollback. */
  public long oldestLine() {
    return scrollback.total() - (alternate ? 0 : scrollback.size());
  }

  public Lines lines(long from, long to) {
    long first = Math.max(from, oldestLine());
    long end = Math.min(to, firstMemoryLine() + Math.max(memory.lineCount(), firstShown() + rows));
    List<Row> copies = new ArrayList<>();
    for (long number = first; number < end; number++) {
      int row = (int) (number - firstMemoryLine());
      copies.add(new FrozenRow(row < 0 ? line(number) : shownAs(row), columns(), protectedLook));
    }
    return new Lines(first, Collections.unmodifiableList(copies));
  }

  /** A line of the scrollback or of memory, which must still be kept. */
  public Line line(long number) {
    int row = (int) (number - firstMemoryLine());
    return row < 0 ? scrollback.get(scrollback.size() + row) : memory.line(row);
  }

  /** The screen's rows are numbered in order, whichever lines of memory they show. */
  private Line shownAs(int line) {
    int row = line - firstShown();
    int source = layout.isPresent() && row >= 0 && row < rows ? layout.get().lineAt(row) : line;
    return source < 0 ? new Line() : memory.line(source);
  }

  /** Gives the screen, and a memory of the same size, new dimensions. Normal text is rewrapped. */
  public void resize(int columns, int newRows) {
    boolean wasAlternate = alternate;
    Reflow.Place cursor =
        new Reflow.Place(window.row(), window.column() + (window.isWrapPending() ? 1 : 0));
    if (wasAlternate) {
      swapMemories();
    }
    long oldest = oldestLine();
    long oldTop = firstMemoryLine();
    Reflow reflow =
        new Reflow(
            scrollback.drain(),
            memory,
            below,
            wasAlternate ? parkedCursor : cursor,
            columns,
            newRows);
    scrollback.refill(reflow.history());
    bookmarks.move(
        spot ->
            wasAlternate && spot.line() >= oldTop
                ? new Bookmarks.Spot(spot.line() - oldTop + firstMemoryLine(), spot.column())
                : moved(spot, reflow, oldest));
    below = reflow.below();
    settled = false;
    memory = new DisplayMemory(reflow.screen(), newRows, columns);
    parked = new DisplayMemory(parked.lines(), newRows, columns);
    parked.lines().forEach(line -> line.truncate(columns));
    parkedCursor = reflow.cursor();
    rows = newRows;
    if (wasAlternate) {
      swapMemories();
    } else {
      cursor = reflow.cursor();
    }
    window.setBounds(Area.of(newRows, columns));
    window.place(cursor.row(), cursor.column());
    window.setWrapPending(!wasAlternate && cursor.column() == columns);
  }

  private static Bookmarks.Spot moved(Bookmarks.Spot spot, Reflow reflow, long oldest) {
    if (spot.line() < oldest || spot.line() - oldest > Integer.MAX_VALUE / 2) {
      return spot;
    }
    Reflow.Place place = reflow.find((int) (spot.line() - oldest), spot.column());
    return new Bookmarks.Spot(oldest + place.row(), place.column());
  }
}
