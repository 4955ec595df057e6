package org.afterglow.emulation.internal.display.screen;

import java.util.Arrays;
import org.afterglow.emulation.screen.Style;
import org.afterglow.emulation.screen.Underline;
import org.afterglow.support.codes.Ascii;

/** Puts characters at the cursor. The wrap waits for the character after the last column. */
public final class TextWriter {
  private final Screen screen;
  private final Runnable newLine;
  private final int[] cells = new int[128];
  private long style = Style.PLAIN;
  private Extras extras = Extras.NONE;
  private boolean autoWrap;
  private boolean inserting;
  private boolean clustering;

  /** {@code newLine} takes the cursor to the start of the next line when text wraps. */
  public TextWriter(Screen screen, Runnable newLine) {
    this.screen = screen;
    this.newLine = newLine;
  }

  public long style() {
    return style;
  }

  public void setStyle(long newStyle) {
    style = newStyle;
  }

  /** What the characters that follow get beside their style. */
  public Extras extras() {
    return extras;
  }

  public void setExtras(Extras next) {
    extras = next.equals(Extras.NONE) ? Extras.NONE : next;
  }

  public Underline underline() {
    return extras.underline();
  }

  public void setUnderline(Underline next) {
    if (next != extras.underline()) {
      setExtras(extras.withUnderline(next));
    }
  }

  /** Whether a cell takes a whole grapheme cluster, and not only the marks that have no width. */
  public void setClustering(boolean on) {
    clustering = on;
  }

  /** The style of erased cells: plain, on the current background. */
  public long blank() {
    return Style.withBackground(Style.PLAIN, Style.background(style));
  }

  public void setAutoWrap(boolean on) {
    autoWrap = on;
  }

  public void setInserting(boolean on) {
    inserting = on;
  }

  /** Writes a run of 7-bit printable characters. */
  public void write(byte[] ascii, int from, int to) {
    Window window = screen.window();
    int at = from;
    while (at < to) {
      if (window.isWrapPending() && autoWrap) {
        wrap(window);
      }
      int edge = Math.max(window.rightEdge(), window.column());
      int count = Math.min(to - at, edge - window.column() + 1);
      makeRoom(window, count, edge);
      window.line().write(window.column(), ascii, at, count, style);
      advance(window, count, edge);
      at += count;
    }
  }

  /** Writes a run of any characters. What fits the line and joins nothing goes in one piece. */
  public void write(int[] codePoints, int count) {
    Window window = screen.window();
    int at = 0;
    while (at < count) {
      int edge = window.rightEdge();
      int room = clustering || inserting || window.isWrapPending() ? 0 : edge - window.column() + 1;
      int filled = 0;
      for (; at < count; at++) {
        int width = CharacterWidth.of(codePoints[at]);
        if (width == 0 || filled + width > Math.min(room, cells.length)) {
          break;
        }
        cells[filled + width - 1] = Line.WIDE_TAIL;
        cells[filled] = codePoints[at];
        filled += width;
      }
      if (filled == 0) {
        write(codePoints[at++]);
      } else {
        window.line().write(window.column(), cells, filled, style);
        advance(window, filled, edge);
      }
    }
  }

  public void write(int codePoint) {
    Window window = screen.window();
    int width = CharacterWidth.of(codePoint);
    int before = window.isWrapPending() ? window.column() : window.column() - 1;
    if (clustering && codePoint > Ascii.DEL && before >= 0 && joins(window, before, codePoint)) {
      return;
    }
    if (width > 0) {
      put(window, codePoint, width);
    } else if (before >= 0) {
      window.line().addMark(before, codePoint);
    }
  }

  /** Adds a character to the cluster that ends in a column, if it belongs there. */
  private boolean joins(Window window, int end, int codePoint) {
    Line line = window.line();
    int start = line.code(end) == Line.WIDE_TAIL ? end - 1 : end;
    int first = line.code(start);
    if (first == Line.UNWRITTEN || !Graphemes.continues(first, line.marks(start), codePoint)) {
      return false;
    }
    line.addMark(start, codePoint);
    boolean hasRoom = !window.isWrapPending() || autoWrap && window.leftEdge() < start;
    if (start == end && hasRoom && Graphemes.widens(first, codePoint)) {
      widen(window, start);
    }
    return true;
  }

  /** Writes a narrow cluster again, in two cells, which may be on the next line. */
  private void widen(Window window, int column) {
    Line line = window.line();
    int first = line.code(column);
    long ownStyle = style;
    Extras ownExtras = extras;
    style = line.style(column);
    extras = line.extras(column);
    if (inserting) {
      line.shift(column, Math.max(column, window.rightEdge()) + 1, -1, blank());
    } else {
      line.fill(column, column + 1, Line.UNWRITTEN, blank());
    }
    window.place(window.row(), column);
    put(window, first, 2);
    int tail = window.isWrapPending() ? window.column() : window.column() - 1;
    if (tail >= 0 && window.line().code(tail) == Line.WIDE_TAIL) {
      window.line().setExtras(tail, tail + 1, extras.withMarks(""));
    }
    style = ownStyle;
    extras = ownExtras;
  }

  private void put(Window window, int codePoint, int width) {
    if (autoWrap && (window.isWrapPending() || window.column() + width - 1 > window.rightEdge())) {
      wrap(window);
    }
    int edge = window.rightEdge();
    if (window.column() + width - 1 > edge) {
      window.left(1);
    }
    if (window.column() + width - 1 <= edge) {
      makeRoom(window, width, edge);
      window.line().write(window.column(), codePoint, width, style);
      advance(window, width, edge);
    }
  }

  /** Stops after a screenful, so that a few bytes cannot keep the terminal busy. */
  public void repeat(int codePoint, int count) {
    int times = Math.min(count, screen.rows() * screen.columns());
    if (codePoint < Ascii.DEL) {
      byte[] run = new byte[times];
      Arrays.fill(run, (byte) codePoint);
      write(run, 0, times);
    } else {
      for (int i = 0; i < times; i++) {
        write(codePoint);
      }
    }
  }

  private void advance(Window window, int written, int edge) {
    if (extras != Extras.NONE) {
      window.line().setExtras(window.column(), window.column() + written, extras);
    }
    window.advance(written, edge);
  }

  private void makeRoom(Window window, int count, int edge) {
    if (inserting) {
      window.line().shift(window.column(), edge + 1, count, blank());
    }
  }

  private void wrap(Window window) {
    if (screen.memory().spansAllColumns(window.margins())) {
      window.line().wrapAfter(window.column() + (window.isWrapPending() ? 1 : 0));
    } else {
      window.line().setWrapped(false);
    }
    newLine.run();
  }
}
