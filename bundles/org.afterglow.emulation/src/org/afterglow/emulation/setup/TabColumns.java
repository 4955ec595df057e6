package org.afterglow.emulation.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Tab stops as ascending column numbers from 1, written {@code 9,17,25}, {@code every 8} or {@code
 * none}.
 */
public record TabColumns(int columns) implements SettingType<List<Integer>> {
  private static final String EVERY = "every";

  /** Stops at a fixed distance, the first that far from the left margin. */
  public List<Integer> every(int distance) {
    List<Integer> stops = new ArrayList<>();
    for (int column = 1 + distance; column <= columns; column += distance) {
      stops.add(column);
    }
    return List.copyOf(stops);
  }

  @Override
  public Optional<List<Integer>> parse(String text) {
    String list = text.strip().toLowerCase(Locale.ROOT);
    Range range = new Range(1, columns, "");
    if (list.startsWith(EVERY)) {
      return range.parse(list.substring(EVERY.length())).map(this::every);
    }
    SortedSet<Integer> stops = new TreeSet<>();
    if (!list.isEmpty() && !list.equals("none")) {
      for (String number : list.split("[,;\\s]+")) {
        Optional<Integer> column = range.parse(number);
        if (column.isEmpty()) {
          return Optional.empty();
        }
        stops.add(column.get());
      }
    }
    return Optional.of(List.copyOf(stops));
  }

  @Override
  public String format(List<Integer> stops) {
    if (stops.isEmpty()) {
      return "none";
    }
    int distance = stops.get(0) - 1;
    if (stops.size() > 2 && distance > 0 && stops.equals(every(distance))) {
      return EVERY + " " + distance;
    }
    return String.join(",", stops.stream().map(String::valueOf).toList());
  }

  @Override
  public String allowed() {
    return SetupTexts.get("allowed.tabs", columns);
  }
}
