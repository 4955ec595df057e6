package org.afterglow.emulation.internal.display.screen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.afterglow.emulation.screen.ImageSpan;

/**
 * Edits the images of a line: a list that never changes, in order of columns, with one image at
 * most on a cell. Ranges exclude their end.
 */
final class Spans {
  private Spans() {}

  static List<ImageSpan> without(List<ImageSpan> spans, int from, int to) {
    if (from >= to || spans.stream().noneMatch(span -> span.from() < to && span.to() > from)) {
      return spans;
    }
    List<ImageSpan> rest = new ArrayList<>(moved(spans, 0, from, 0));
    rest.addAll(moved(spans, to, Integer.MAX_VALUE, 0));
    return List.copyOf(rest);
  }

  /** What lies on a range, moved right by a number of columns. */
  static List<ImageSpan> moved(List<ImageSpan> spans, int from, int to, int distance) {
    List<ImageSpan> parts = new ArrayList<>();
    for (ImageSpan span : spans) {
      if (Math.max(from, span.from()) < Math.min(to, span.to())) {
        ImageSpan part = span.within(from, to);
        parts.add(
            distance == 0
                ? part
                : new ImageSpan(
                    part.from() + distance,
                    part.to() + distance,
                    part.strip(),
                    part.left(),
                    part.cell()));
      }
    }
    return parts;
  }

  /** The added spans take the place of what was on their cells. */
  static List<ImageSpan> with(List<ImageSpan> spans, List<ImageSpan> added) {
    List<ImageSpan> rest = spans;
    for (ImageSpan span : added) {
      rest = without(rest, span.from(), span.to());
    }
    List<ImageSpan> all = new ArrayList<>(rest);
    all.addAll(added);
    all.sort(Comparator.comparingInt(ImageSpan::from));
    return List.copyOf(all);
  }
}
