package org.afterglow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds this build to what the last release promised, which {@code releng/released-api.txt} lists.
 * For a new release, AFTERGLOW_RELEASE_API adds this build's promises to the list.
 */
class ApiTest {
  private static final Path RELEASED = Checkout.ROOT.resolve("releng/released-api.txt");

  /** What is gone or changed, and the methods that a client's class would now lack. */
  private static List<String> breaks(Set<String> released, Set<String> now) {
    Stream<String> gone =
        released.stream()
            .filter(fact -> !now.contains(fact) && !fact.contains(Promises.REQUIRED))
            .map(fact -> "no longer: " + fact);
    Stream<String> demanded =
        now.stream()
            .filter(fact -> fact.contains(Promises.REQUIRED) && !released.contains(fact))
            .filter(fact -> released.contains(fact.split(" ")[0] + Promises.OPEN))
            .map(fact -> "new: " + fact);
    return Stream.concat(gone, demanded).sorted().toList();
  }

  @Test
  void theLastReleasesPromisesAreKept() throws IOException {
    Set<String> now = Promises.ofThisBuild();
    assertEquals(List.of(), breaks(Set.copyOf(Files.readAllLines(RELEASED)), now));
    if (System.getenv("AFTERGLOW_RELEASE_API") != null) {
      Files.write(RELEASED, now);
    }
  }

  @Test
  void anAdditionIsNoBreakUnlessClientsMustImplementIt() {
    Set<String> released = Set.of("A" + Promises.OPEN, "A has f()", "A requires f()", "B has g()");
    assertEquals(
        List.of(),
        breaks(
            released,
            Set.of("A" + Promises.OPEN, "A has f()", "A has h()", "B has g()", "C requires i()")));
    assertEquals(
        List.of("new: A requires h()", "no longer: B has g()"),
        breaks(
            released, Set.of("A" + Promises.OPEN, "A has f()", "A requires h()", "B has g(int)")));
  }
}
