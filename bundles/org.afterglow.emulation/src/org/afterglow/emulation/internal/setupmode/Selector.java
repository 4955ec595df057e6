package org.afterglow.emulation.internal.setupmode;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afterglow.emulation.setup.Settings;

/**
 * A switch of several positions, each of which gives values to some settings. Positions may be
 * alike in that, as odd and even are while parity is off.
 *
 * @param name tells apart selectors that have the same positions
 */
public record Selector(String name, List<List<Assignment>> positions) {
  /** A setting's key and the text of a value. */
  public record Assignment(String key, String text) {
    boolean holds(Settings settings) {
      return Keyed.text(settings, key).equals(text);
    }
  }

  /** One setting, with the text of its value for each position. */
  public static Selector of(String key, List<String> texts) {
    return new Selector(
        key, texts.stream().map(text -> List.of(new Assignment(key, text))).toList());
  }

  /** The same, with spaces between the texts. */
  public static Selector of(String key, String texts) {
    return of(key, List.of(texts.split(" ")));
  }

  /** Each position is {@code KEY=VALUE} words, the most telling one first. */
  public static Selector assigning(List<String> positions) {
    return new Selector("", positions.stream().map(Selector::parse).toList());
  }

  /** A switch whose only effect on the real terminal is electrical. */
  public static Selector unconnected(String name, int positions) {
    return new Selector(name, Collections.nCopies(positions, List.of()));
  }

  private static List<Assignment> parse(String words) {
    return Stream.of(words.split(" "))
        .map(word -> word.split("="))
        .map(sides -> new Assignment(sides[0], sides[1]))
        .toList();
  }

  boolean holds(int position, Settings settings) {
    return positions.get(position).stream().allMatch(assignment -> assignment.holds(settings));
  }

  /** The first position that the settings are in, or else the nearest. */
  int find(Settings settings) {
    List<Integer> all = IntStream.range(0, positions.size()).boxed().toList();
    return Stream.concat(
            all.stream().filter(position -> holds(position, settings)),
            all.stream().filter(position -> positions.get(position).get(0).holds(settings)))
        .findFirst()
        .orElse(0);
  }

  Settings apply(int position, Settings settings) {
    Settings result = settings;
    for (Assignment assignment : positions.get(position)) {
      result = Keyed.with(result, assignment.key(), assignment.text()).orElseThrow();
    }
    return result;
  }
}
