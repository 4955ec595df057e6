package org.afterglow.ui.terminal.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.screen.Lines;
import org.afterglow.emulation.screen.Row;

/**
 * A line of text with the lines that it wrapped into, in which words, URLs and matches are looked
 * for.
 */
public final class Paragraph {
  /** Paths, addresses and options count as one word. */
  private static final Pattern WORD =
      Pattern.compile("[\\p{L}\\p{N}\\p{M}_./~@:+%#?&=-]+|\\s+|\\X");

  private static final Pattern URL =
      Pattern.compile(
          "\\b(?:https?|ftp)://(?:[^\\s<>\"'`()\\[\\]]|\\([^\\s()]*+\\)|\\[[\\p{XDigit}:]++])+(?<![.,;:!?])");

  /**
   * The most lines that are joined on either side of one, which bounds the work for each mouse
   * move.
   */
  private static final int REACH = 12;

  private final StringBuilder text = new StringBuilder();

  /** Where each char of the text starts, and where its cell ends. */
  private final List<Position> starts = new ArrayList<>();

  private final List<Position> ends = new ArrayList<>();
  private final Span whole;

  /** The paragraph that starts on the given line. */
  public Paragraph(Lines lines, long first) {
    long line = first;
    while (lines.contains(line)) {
      Row row = lines.row(line);
      append(row, line);
      if (!row.isWrapped() || !lines.contains(line + 1)) {
        break;
      }
      line++;
    }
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

  private void append(Row row, long line) {
    for (int column = 0; column < row.columns(); column++) {
      String cell = row.text(column, column + 1);
      for (int i = 0; i < cell.length(); i++) {
        starts.add(new Position(line, column));
        ends.add(new Position(line, column + row.width(column)));
      }
      text.append(cell);
    }
  }

  public Span whole() {
    return whole;
  }

  public Span wordAt(Position cell) {
    return matchAt(WORD, cell);
  }

  public Span urlAt(Position cell) {
    return matchAt(URL, cell);
  }

  public List<Span> matches(Pattern pattern) {
    return pattern
        .matcher(text)
        .results()
        .map(match -> new Span(starts.get(match.start()), ends.get(match.end() - 1), false))
        .toList();
  }

  private Span matchAt(Pattern pattern, Position cell) {
    return matches(pattern).stream()
        .filter(span -> span.start().compareTo(cell) <= 0 && cell.compareTo(span.end()) < 0)
        .findFirst()
        .orElse(Span.NONE);
  }
}
