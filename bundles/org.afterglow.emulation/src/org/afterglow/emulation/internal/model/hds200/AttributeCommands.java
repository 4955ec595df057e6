package org.afterglow.emulation.internal.model.hds200;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.afterglow.emulation.internal.language.hds.Configuration;
import org.afterglow.emulation.internal.language.hds.Hub;
import org.afterglow.emulation.internal.language.hds.Station;
import org.afterglow.emulation.internal.language.hds.Switch;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.emulation.internal.syntax.Parameters;
import org.afterglow.emulation.screen.Style;
import org.afterglow.support.codes.Ascii;

/** The commands that select attributes, change them in a block, and say what erasing leaves. */
final class AttributeCommands {
  static final int PROTECTION = 99;

  /** By their numbers. Which of the first two is legal depends on mode 127. */
  static final Map<Integer, Long> ATTRIBUTES =
      new TreeMap<>(
          Map.of(
              1,
              Style.BOLD,
              2,
              Style.DIM,
              4,
              Style.UNDERLINE,
              5,
              Style.BLINK,
              7,
              Style.REVERSE,
              8,
              Style.HIDDEN,
              PROTECTION,
              Style.PROTECTED));

  private final Station station;
  private final Hub hub;

  AttributeCommands(Station station, CommandTable table) {
    this.station = station;
    hub = station.hub();
    for (String marker : List.of("", "=")) {
      boolean marked = !marker.isEmpty();
      table.csi(marker + "m", p -> select(p, marked));
      table.csi(
          marker + "!{",
          p ->
              ifLegal(
                  p,
                  marked,
                  1,
                  groups -> hub.list().setStyle(hub.list().style() & ~all(groups.get(0)))));
      table.csi(marker + "!q", p -> ifLegal(p, marked, 2, this::changeBlock));
      table.csi(marker + "!r", p -> ifLegal(p, marked, 2, this::setClearing));
    }
    table.escape("V", () -> hub.list().setStyle(hub.list().style() | Style.PROTECTED));
    table.escape("W", () -> hub.list().setStyle(hub.list().style() & ~Style.PROTECTED));
    table.csi(
        "p",
        p -> {
          if (p.get(0) <= Ascii.DEL) {
            station.editor().fill(p.get(2, 1), p.get(1, 1), p.get(0));
          }
        });
  }

  /** SGR. It comes too often to go by way of lists. */
  private void select(Parameters parameters, boolean marked) {
    long style = hub.list().style();
    for (int i = 0; i < parameters.size() && !parameters.isSubparameter(i); i++) {
      if (!isLegal(parameters.get(i), marked)) {
        return;
      }
      style = parameters.get(i) == 0 ? Style.PLAIN : style | ATTRIBUTES.get(parameters.get(i));
    }
    hub.list().setStyle(style);
  }

  private boolean isLegal(int number, boolean marked) {
    int unused = hub.is(Switch.HALF_BRIGHT) ? 1 : 2;
    return number == 0
        || number != unused && (marked || number != PROTECTION) && ATTRIBUTES.containsKey(number);
  }

  /** One incorrect attribute in the first {@code lists} groups voids the command. */
  private void ifLegal(
      Parameters parameters, boolean marked, int lists, Consumer<List<List<Integer>>> action) {
    List<List<Integer>> groups = Language.groups(parameters);
    if (groups.stream()
        .limit(lists)
        .flatMap(List::stream)
        .allMatch(number -> isLegal(number, marked))) {
      groups.addAll(List.of(List.of(0), List.of(0)));
      action.accept(groups);
    }
  }

  private static long all(List<Integer> numbers) {
    long style = Style.PLAIN;
    for (int number : numbers) {
      style |= ATTRIBUTES.getOrDefault(number, Style.PLAIN);
    }
    return style;
  }

  /** An empty list of the attributes to change is all of them. */
  private static long mask(List<Integer> numbers) {
    return all(numbers) == Style.PLAIN ? Style.RENDITION : all(numbers);
  }

  private void changeBlock(List<List<Integer>> groups) {
    List<Integer> size = groups.get(2);
    int lines = size.get(0) == 0 ? Parameters.MAX_VALUE : size.get(0);
    int columns = size.size() < 2 || size.get(1) == 0 ? Parameters.MAX_VALUE : size.get(1);
    if (!hub.is(Switch.KEEPS_ATTRIBUTES)) {
      station.editor().restyle(lines, columns, mask(groups.get(0)), all(groups.get(1)));
    }
  }

  private void setClearing(List<List<Integer>> groups) {
    int code = groups.get(2).get(0);
    if (code <= Ascii.DEL) {
      station
          .configuration()
          .setClearing(
              new Configuration.Clearing(
                  mask(groups.get(0)), all(groups.get(1)), code == 0 ? ' ' : code));
    }
  }
}
