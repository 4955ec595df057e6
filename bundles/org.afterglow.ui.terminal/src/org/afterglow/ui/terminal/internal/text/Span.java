package org.afterglow.ui.terminal.internal.text;

import java.util.Collections;
import java.util.List;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.screen.Lines;
import org.afterglow.emulation.screen.Row;

/** The text between two positions, running through the lines or cut out as a rectangle. */
public record Span(Position start, Position end, boolean rectangular) {
  public static final Span NONE = new Span(new Position(0, 0), new Position(0, 0), false);

  public static Span between(Position one, Position other, boolean rectangular) {
    return one.compareTo(other) <= 0
        ? new Span(one, other, rectangular)
        : new Span(other, one, rectangular);
  }

  public boolean isEmpty() {
    return start.equals(end);
  }

  public boolean contains(Position cell) {
    return cell.column() >= from(cell.line()) && cell.column() < to(cell.line());
  }

  public Span union(Span other) {
    return new Span(
        Collections.min(List.of(start, other.start)),
        Collections.max(List.of(end, other.end)),
        false);
  }

  /** The first column of a line that is in the span. */
  public int from(long line) {
    if (line < start.line() || line > end.line()) {
      return 0;
    }
    return rectangular
        ? Math.min(start.column(), end.column())
        : line == start.line() ? start.column() : 0;
  }

  /** The column after the last of a line that is in the span. */
  public int to(long line) {
    if (line < start.line() || line > end.line()) {
      return 0;
    }
    return rectangular
        ? Math.max(start.column(), end.column())
        : line == end.line() ? end.column() : Terminal.MAX_SIDE;
  }

  /** Wrapped lines are joined, and blanks at the ends of others dropped. */
  public String text(Terminal terminal) {
    Lines lines = terminal.lines(start.line(), end.line() + 1);
    StringBuilder text = new StringBuilder();
    for (long line = lines.first(); line < lines.end(); line++) {
      Row row = lines.row(line);
      String part = row.text(from(line), to(line));
      boolean joins = row.isWrapped() && !rectangular;
      text.append(joins ? part : part.stripTrailing())
          .append(joins || line == end.line() ? "" : "\n");
    }
    return text.toString();
  }
}
