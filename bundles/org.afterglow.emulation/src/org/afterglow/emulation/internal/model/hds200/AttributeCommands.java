package org.afterglow.emulation.internal.model.hds200;

import static org.afterglow.emulation.internal.command.Command.csi;
import static org.afterglow.emulation.internal.command.Command.escape;
import static org.afterglow.emulation.internal.model.hds200.Guide.DISPLAY_ATTRIBUTES;
import static org.afterglow.emulation.internal.model.hds200.Guide.EDITING;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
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

  private static final long[] BY_NUMBER =
      IntStream.rangeClosed(0, PROTECTION)
          .mapToLong(number -> ATTRIBUTES.getOrDefault(number, Style.PLAIN))
          .toArray();

  private static final String[] CHOICES = {
    "0 plain",
    "1 bold",
    "2 half bright",
    "4 underline",
    "5 blink",
    "7 reverse",
    "8 hidden",
    "99 protected"
  };

  private final Station station;
  private final Hub hub;
  private final Runnable afterSelecting;

  AttributeCommands(Station station, CommandTable table, Runnable afterSelecting) {
    this.afterSelecting = afterSelecting;
    this.station = station;
    hub = station.hub();
    addWithMarker(table, "");
    addWithMarker(table, "=");
    table.add(
        escape("V").named("SPA", "Protection on").in(DISPLAY_ATTRIBUTES),
        () -> hub.list().setStyle(hub.list().style() | Style.PROTECTED));
    table.add(
        escape("W").named("EPA", "Protection off").in(DISPLAY_ATTRIBUTES),
        () -> hub.list().setStyle(hub.list().style() & ~Style.PROTECTED));
    table.add(
        csi("p")
            .named("Block character change")
            .in(DISPLAY_ATTRIBUTES)
            .taking("character", "columns=1", "lines=1"),
        this::fill);
  }

  /** Only after an equals sign may a list have protection in it. */
  private void addWithMarker(CommandTable table, String marker) {
    boolean marked = !marker.isEmpty();
    String[] choices = Arrays.copyOf(CHOICES, CHOICES.length - (marked ? 0 : 1));
    table.add(
        csi(marker + "m")
            .named("SGR", "Select alternate attributes")
            .in(DISPLAY_ATTRIBUTES)
            .eachOf("attribute", choices),
        p -> select(p, marked));
    table.add(
        csi(marker + "!{")
            .named("Select default attributes")
            .in(DISPLAY_ATTRIBUTES)
            .eachOf("attribute", choices),
        p -> ifLegal(p, marked, 1, this::deselect));
    table.add(
        csi(marker + "!q")
            .named("Block attribute change")
            .in(DISPLAY_ATTRIBUTES)
            .taking("changed : set : lines", "columns"),
        p -> ifLegal(p, marked, 2, this::changeBlock),
        Language.byGroups("changed", "set", "size"));
    table.add(
        csi(marker + "!r")
            .named("Set clear characteristics")
            .in(EDITING)
            .taking("changed : set : character"),
        p -> ifLegal(p, marked, 2, this::setClearing),
        Language.byGroups("changed", "set", "character"));
  }

  private void deselect(List<List<Integer>> groups) {
    hub.list().setStyle(hub.list().style() & ~all(groups.get(0)));
  }

  private void fill(Parameters parameters) {
    if (parameters.get(0) <= Ascii.DEL) {
      station.editor().fill(parameters.get(2, 1), parameters.get(1, 1), parameters.get(0));
    }
  }

  /** SGR. It comes too often to go by way of lists. */
  private void select(Parameters parameters, boolean marked) {
    long style = hub.list().style();
    for (int i = 0; i < parameters.size() && !parameters.isSubparameter(i); i++) {
      if (!isLegal(parameters.get(i), marked)) {
        return;
      }
      style = parameters.get(i) == 0 ? Style.PLAIN : style | BY_NUMBER[parameters.get(i)];
    }
    hub.list().setStyle(style);
    afterSelecting.run();
  }

  private boolean isLegal(int number, boolean marked) {
    int unused = hub.is(Switch.HALF_BRIGHT) ? 1 : 2;
    return number == 0
        || number != unused
            && (marked || number != PROTECTION)
            && number <= PROTECTION
            && BY_NUMBER[number] != Style.PLAIN;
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
