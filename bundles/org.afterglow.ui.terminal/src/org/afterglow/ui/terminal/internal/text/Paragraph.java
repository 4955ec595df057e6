package org.afterglow.ui.terminal.internal.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.screen.Lines;
import org.afterglow.emulation.screen.Row;

/**
 * A line of text with the lines that it wrapped into, in which words, links and matches are looked
 * for.
 */
public final class Paragraph {
  /** Paths, addresses and options count as one word. */
  private static final Pattern WORD =
      Pattern.compile("[\\p{L}\\p{N}\\p{M}_./~@:+%#?&=-]+|\\s+|\\X");

  /**
   * The most lines that are joined on either side of one, which bounds the work for each mouse
   * move.
   */
  private static final int REACH = 12;

  private final Lines lines;
  private final String text;

  /** Where in the text each row starts. */
  private final List<Integer> rowStarts = new ArrayList<>();

  /** The column of each char of a row, worked out only for rows that have a match. */
  private final Map<Integer, int[]> columns = new HashMap<>();

  private final Span whole;

  /** The paragraph that starts on the given line. */
  public Paragraph(Lines lines, long first) {
    this.lines = lines;
    StringBuilder joined = new StringBuilder();
    long line = first;
    while (lines.contains(line)) {
      Row row = lines.row(line);
      rowStarts.add(joined.length());
      joined.append(row.text(0, row.columns()));
      if (!row.isWrapped() || !lines.contains(line + 1)) {
        break;
      }
      line++;
    }
    text = joined.toString();
    whole = new Span(new Position(first, 0), new Position(line, Terminal.MAX_SIDE), false);
  }

  public static Paragraph around(Terminal terminal, long line) {
    Lines lines = terminal.lines(line - REACH, line + REACH);
    long first = line;
    while (lines.contains(first - 1) && lines.row(first - 1).isWrapped()) {
      first--;
    }
    return new Paragraph(lines, first);
  }

  /** With the blanks at its end. */
  public String text() {
    return text;
  }

  public Span whole() {
    return whole;
  }

  public Span wordAt(Position cell) {
    return matchAt(WORD, cell).map(this::span).orElse(Span.NONE);
  }

  public Optional<MatchResult> matchAt(Pattern pattern, Position cell) {
    return pattern.matcher(text).results().filter(match -> span(match).contains(cell)).findFirst();
  }

  /** The cells of a match in the text, which must not be empty. */
  public Span span(MatchResult match) {
    Position last = cellOf(match.end() - 1);
    int width = lines.row(last.line()).width(last.column());
    return new Span(cellOf(match.start()), new Position(last.line(), last.column() + width), false);
  }

  private Position cellOf(int offset) {
    int low = 0;
    int high = rowStarts.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) / 2;
      if (rowStarts.get(middle) <= offset) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    long line = whole.start().line() + low;
    int[] ofRow = columns.computeIfAbsent(low, any -> columnsOf(lines.row(line)));
    return new Position(line, ofRow[offset - rowStarts.get(low)]);
  }

  private static int[] columnsOf(Row row) {
    IntStream.Builder found = IntStream.builder();
    for (int column = 0; column < row.columns(); column++) {
      for (int left = row.text(column, column + 1).length(); left > 0; left--) {
        found.add(column);
      }
    }
    return found.build().toArray();
  }

  /** What the host has linked a cell to. */
  public Optional<String> linkAt(Position cell) {
    return lines.contains(cell.line())
        ? lines.row(cell.line()).link(cell.column())
        : Optional.empty();
  }

  /** The run of cells around one that have the same link as it. */
  public Span linkAround(Position cell) {
    Position last = lastAlike(cell, 1);
    return new Span(lastAlike(cell, -1), new Position(last.line(), last.column() + 1), false);
  }

  private Position lastAlike(Position cell, int direction) {
    Position last = cell;
    for (Position next = step(cell, direction);
        whole.contains(next) && linkAt(next).equals(linkAt(cell));
        next = step(next, direction)) {
      last = next;
    }
    return last;
  }

  private Position step(Position cell, int direction) {
    int width = lines.row(cell.line()).columns();
    int column = cell.column() + direction;
    return new Position(cell.line() + Math.floorDiv(column, width), Math.floorMod(column, width));
  }
}
