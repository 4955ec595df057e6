package org.afterglow.ui.terminal.internal.text;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * What a search has found.
 *
 * @param spans the newest of the matches, in their order
 * @param count all of them
 * @param columns the screen's width then; at any other, the spans are wrong
 */
public record Matches(List<Span> spans, long count, int columns) {
  public static final Matches NONE = new Matches(List.of(), 0, 0);

  /** As {@link Collections#binarySearch}, for the match that starts at a place. */
  public int indexOf(Position start) {
    return Collections.binarySearch(
        spans, new Span(start, start, false), Comparator.comparing(Span::start));
  }

  /** Those that have a part in a line. */
  public List<Span> in(long line) {
    int from = countBefore(line);
    boolean runsIn = from > 0 && spans.get(from - 1).end().line() >= line;
    return spans.subList(runsIn ? from - 1 : from, countBefore(line + 1));
  }

  private int countBefore(long line) {
    int found = indexOf(new Position(line, 0));
    return found >= 0 ? found : -found - 1;
  }
}
