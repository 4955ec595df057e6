package org.afterglow.ui.plot.internal.history;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.afterglow.emulation.internal.archive.KeptPage;
import org.afterglow.ui.plot.internal.keep.Captions;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/**
 * Where the pages lie in the gallery: the newest first, under a heading for each day and terminal.
 * Coordinates count from the top of the whole gallery.
 */
final class Shelves {
  /** The pages from {@code first} to before {@code end}. */
  record Shelf(LocalDate day, String terminal, int first, int end, int top) {}

  private record Group(LocalDate day, String terminalId) {}

  private final List<KeptPage> pages = new ArrayList<>();
  private final List<Shelf> shelves = new ArrayList<>();
  private final Point cell;
  private final int columns;
  private final int headingHeight;
  private int height;

  Shelves(List<KeptPage> oldestFirst, int width, Point cell, int headingHeight) {
    this.cell = cell;
    this.headingHeight = headingHeight;
    columns = Math.max(1, width / cell.x);
    Map<Group, List<KeptPage>> groups = new LinkedHashMap<>();
    Map<String, String> names = new HashMap<>();
    for (int index = oldestFirst.size() - 1; index >= 0; index--) {
      KeptPage page = oldestFirst.get(index);
      names.putIfAbsent(page.note().terminalId(), page.note().terminalName());
      groups
          .computeIfAbsent(
              new Group(Captions.begun(page).toLocalDate(), page.note().terminalId()),
              any -> new ArrayList<>())
          .add(page);
    }
    groups.forEach(
        (group, members) -> {
          shelves.add(
              new Shelf(
                  group.day(),
                  names.get(group.terminalId()),
                  pages.size(),
                  pages.size() + members.size(),
                  height));
          pages.addAll(members);
          height += headingHeight + (members.size() + columns - 1) / columns * cell.y;
        });
  }

  List<KeptPage> pages() {
    return pages;
  }

  int height() {
    return height;
  }

  /** Those that reach between two heights. */
  List<Shelf> between(int top, int bottom) {
    return shelves.isEmpty()
        ? List.of()
        : shelves.subList(
            last(shelf -> shelf.top() <= top), last(shelf -> shelf.top() <= bottom) + 1);
  }

  /** The indexes of a shelf's pages that reach between two heights. */
  IntStream between(Shelf shelf, int top, int bottom) {
    int start = shelf.top() + headingHeight;
    int from = shelf.first() + Math.max(0, top - start) / cell.y * columns;
    int to = shelf.first() + (Math.floorDiv(bottom - start, cell.y) + 1) * columns;
    return IntStream.range(from, Math.min(to, shelf.end()));
  }

  Rectangle bounds(int index) {
    Shelf shelf = shelves.get(last(candidate -> candidate.first() <= index));
    int place = index - shelf.first();
    return new Rectangle(
        place % columns * cell.x,
        shelf.top() + headingHeight + place / columns * cell.y,
        cell.x,
        cell.y);
  }

  /** -1 if no page is there. */
  int indexAt(int x, int y) {
    return between(y, y).stream()
        .flatMapToInt(shelf -> between(shelf, y, y))
        .filter(index -> bounds(index).contains(x, y))
        .findFirst()
        .orElse(-1);
  }

  /** The nearest page in the next row down, or up for a direction of -1. */
  int nextRow(int index, int direction) {
    Rectangle from = bounds(index);
    int next = index;
    while (pages.size() > next + direction && next + direction >= 0 && bounds(next).y == from.y) {
      next += direction;
    }
    Rectangle row = bounds(next);
    while (pages.size() > next + direction
        && next + direction >= 0
        && bounds(next + direction).y == row.y
        && (from.x - bounds(next).x) * direction > 0) {
      next += direction;
    }
    return row.y == from.y ? index : next;
  }

  /** The last shelf for which a condition holds that holds for the earlier ones too; else 0. */
  private int last(Predicate<Shelf> condition) {
    int low = 0;
    int high = shelves.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) / 2;
      if (condition.test(shelves.get(middle))) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
