package org.afterglow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.afterglow.emulation.Models;
import org.junit.jupiter.api.Test;

/**
 * Holds the layout that docs/architecture.md describes. It reads the source, where a class file
 * would have lost the uses of constants.
 */
class ArchitectureTest {
  private static final String EMULATION = "org.afterglow.emulation";
  private static final String INTERNAL = EMULATION + ".internal";
  private static final String MODELS = INTERNAL + ".model";
  private static final Pattern PACKAGE = Pattern.compile("(?m)^package ([\\w.]+);");
  private static final Pattern TYPE =
      Pattern.compile("(org\\.afterglow(?:\\.[a-z]\\w*)*)\\.[A-Z]\\w*");

  /** A class names a class of another package. */
  private record Use(String from, String file, String to, String type) {
    @Override
    public String toString() {
      return from + "." + file + " uses " + type;
    }
  }

  private static List<Use> uses() throws IOException {
    List<Use> uses = new ArrayList<>();
    Checkout.sources(".java")
        .forEach(
            (file, source) -> {
              String from = PACKAGE.matcher(source).results().findFirst().orElseThrow().group(1);
              String name = file.getFileName().toString().replace(".java", "");
              TYPE.matcher(source)
                  .results()
                  .filter(type -> !type.group(1).equals(from))
                  .forEach(type -> uses.add(new Use(from, name, type.group(1), type.group())));
            });
    assertTrue(uses.size() > 1000, "the source was read");
    return uses;
  }

  private static boolean isIn(String name, String parent) {
    return name.equals(parent) || name.startsWith(parent + ".");
  }

  /** The shortest chain of uses from one package to another; empty if there is none. */
  private static List<Use> chain(Map<String, List<Use>> byPackage, String from, String to) {
    Map<String, List<Use>> reached = new HashMap<>(Map.of(from, List.of()));
    Deque<String> open = new ArrayDeque<>(List.of(from));
    while (!open.isEmpty()) {
      String next = open.remove();
      for (Use use : byPackage.getOrDefault(next, List.of())) {
        List<Use> chain = Stream.concat(reached.get(next).stream(), Stream.of(use)).toList();
        if (use.to().equals(to)) {
          return chain;
        }
        if (reached.putIfAbsent(use.to(), chain) == null) {
          open.add(use.to());
        }
      }
    }
    return List.of();
  }

  private static List<Use> shortestCycle(List<Use> uses) {
    Map<String, List<Use>> byPackage = uses.stream().collect(Collectors.groupingBy(Use::from));
    return new TreeSet<>(byPackage.keySet())
        .stream()
            .map(name -> chain(byPackage, name, name))
            .filter(cycle -> !cycle.isEmpty())
            .min(Comparator.comparing(List::size))
            .orElse(List.of());
  }

  /**
   * But for one, which released signatures fix: a Profile has a TerminalModel, which has Settings.
   */
  @Test
  void packagesFormNoCycle() throws IOException {
    List<Use> uses = uses();
    uses.removeIf(use -> use.from().equals(EMULATION + ".setup") && use.to().equals(EMULATION));

    assertEquals(List.of(), shortestCycle(uses));
  }

  @Test
  void aCycleIsFound() {
    List<Use> cycle =
        List.of(
            new Use("a", "A", "b", "B"), new Use("b", "B", "c", "C"), new Use("c", "C", "a", "A"));
    assertEquals(cycle, shortestCycle(cycle));
    assertEquals(List.of(), shortestCycle(cycle.subList(0, 2)));
  }

  @Test
  void onlyTheRegistryKnowsAModel() throws IOException {
    assertEquals(
        List.of(),
        uses().stream()
            .filter(use -> use.to().startsWith(MODELS + ".") && !isIn(use.from(), MODELS))
            .toList());
  }

  @Test
  void noSharedPartOfTheEmulationAndNoFormatNamesAModel() throws IOException {
    List<String> ids = Models.all().stream().map(model -> '"' + model.id() + '"').toList();
    List<String> found = new ArrayList<>();
    Checkout.sources(".java")
        .forEach(
            (file, source) -> {
              String name = PACKAGE.matcher(source).results().findFirst().orElseThrow().group(1);
              if (isIn(name, EMULATION) && !isIn(name, MODELS)
                  || isIn(name, "org.afterglow.hardcopy")) {
                ids.stream()
                    .filter(source::contains)
                    .forEach(id -> found.add(file.getFileName() + " " + id));
              }
            });
    assertEquals(List.of(), found);
  }

  /** The screen and the page lie below the chassis, that below the parsers, and so on. */
  @Test
  void eachLayerOfTheEmulationUsesOnlyThoseBelowIt() throws IOException {
    List<String> layers =
        List.of("budget", "display", "setupmode", "machine", "syntax", "language", "model");
    List<Use> upward = new ArrayList<>();
    for (Use use : uses()) {
      int from = layers.indexOf(layer(use.from()));
      if (from >= 0 && layers.indexOf(layer(use.to())) > from) {
        upward.add(use);
      }
    }
    assertEquals(List.of(), upward);
  }

  private static String layer(String name) {
    return name.startsWith(INTERNAL + ".")
        ? name.substring(INTERNAL.length() + 1).split("\\.")[0]
        : "";
  }
}
