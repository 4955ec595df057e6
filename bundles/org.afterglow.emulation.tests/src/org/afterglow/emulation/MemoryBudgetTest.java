package org.afterglow.emulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.afterglow.emulation.internal.EmulatedTerminal;
import org.afterglow.emulation.internal.budget.Account;
import org.afterglow.emulation.internal.budget.Claim;
import org.afterglow.emulation.internal.budget.MemoryBudget;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.screen.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Terminals that share 8 MiB, of which claims may have 6, and one claim alone 4. */
class MemoryBudgetTest {
  private static final int MIB = 1 << 20;
  private static final String PLOT = "\\e[?38h\\G ` @";

  /** A little under 1 MiB. */
  private static final String PAGE = PLOT + "{60000*AB}\\e\\f\\e\\x03";

  private final MemoryBudget budget = new MemoryBudget(8 * MIB);

  private final class Member {
    final Terminal terminal =
        new EmulatedTerminal("", Models.everyday().factorySettings(), Clock.STOPPED, budget);
    final FakeHost host = new FakeHost().attach(terminal);

    /** Gives what the user is told. */
    String feed(String escaped) {
      host.setLive(true);
      host.takeEvents();
      byte[] bytes = Script.bytes(escaped);
      terminal.receive(bytes, 0, bytes.length);
      return host.takeEvents();
    }

    List<Row> rows() {
      return terminal.lines(0, Long.MAX_VALUE).rows();
    }
  }

  private static void assertAbout(double expected, double actual) {
    assertEquals(expected, actual, expected / 50);
  }

  @Test
  void aPageTakesTwiceWhatItLeavesAndTheNextPageIsFreeAgain() {
    Member first = new Member();
    assertEquals(
        "This plot page has taken its share of the terminals' 8 MiB of memory."
            + " Further marks on it are not kept.",
        first.feed(PLOT + "{500000*AB}"));
    assertAbout(4.0 * MIB / 8, first.terminal.plots().current().length());
    Member second = new Member();
    second.feed(PLOT + "{500000*AB}");
    assertAbout(4.0 / 3 * MIB / 8, second.terminal.plots().current().length());
    assertEquals("", new Member().feed(PAGE));

    first.feed("\\e\\f\\G ` @{100000*AB}");
    assertAbout(200_000, first.terminal.plots().current().length());
  }

  @Test
  void aSpoolKeepsItsStartAndTakesMoreOnceItIsCleared() {
    Member member = new Member();
    assertTrue(member.feed("\\e[5ifirst{500000*0123456789}").contains("Further printing"));
    byte[] printed = member.terminal.printed();
    assertEquals(List.of(4 * MIB, (int) 'f'), List.of(printed.length, (int) printed[0]));
    member.terminal.discardPrinted(printed.length - 1);
    assertEquals("", member.feed("more"));
    assertEquals(5, member.terminal.printed().length);
  }

  @Test
  void anImageKeepsItsTopAndTheNextOneIsWhole() {
    Member member = new Member();
    List<Integer> heights = new ArrayList<>();
    member
        .terminal
        .plots()
        .addFinishedListener(page -> heights.add(page.image().orElseThrow().height()));
    assertTrue(member.feed("\\ePq{1000*!1000~-}\\e\\\\").contains("Its lower part was left out"));
    member.feed("\\ePq{100*!1000~-}\\e\\\\");
    assertEquals(List.of(4 * MIB / 12_000 * 6, 600), heights);
  }

  static Stream<Arguments> floods() {
    return Stream.of(
        arguments("oldest plot pages are being dropped", PAGE, 12),
        arguments("oldest lines are losing their images", "\\ePq{50*!800~-}\\e\\\\\\n", 20),
        arguments("oldest lines are being dropped", "\\e[31m{8*é colour}\\r\\n", 10_000),
        arguments("only the start of that plot", "\\G ` @AB{1000000*x}", 9));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("floods")
  void theLargestStoreShrinksAndSaysSoOnceAndASmallOneStays(
      String message, String flood, int times) {
    Member modest = new Member();
    modest.feed("{2000*line\\r\\n}" + PLOT + "{5000*AB}\\e\\f");
    String told = new Member().feed(flood.repeat(times));
    assertEquals(2, (told + " ").split(message).length, told);
    assertEquals("", modest.host.takeEvents());
    assertEquals(
        List.of(2001, 1), List.of(modest.rows().size(), modest.terminal.plots().pages().size()));
  }

  @Test
  void anIdleTerminalMakesRoomAndKeepsItsNewestLinesUnderTheirNumbers() {
    Member idle = new Member();
    assertEquals("", idle.feed("\\e[31m{10*colour }\\r\\n".repeat(8000) + "last\\r\\n{40*\\n}"));
    new Member().feed(PLOT + "{500000*AB}");
    assertTrue(idle.host.takeEvents().contains("oldest lines are being dropped"));
    assertTrue(idle.rows().size() > 3000 && idle.rows().size() < 6000, "" + idle.rows().size());
    assertEquals("last", idle.terminal.lines(8000, 8001).rows().get(0).text());
    idle.feed("{100*\\n}");
    assertEquals("last", idle.terminal.lines(8000, 8001).rows().get(0).text());
  }

  @Test
  void theOldestLinksGo() {
    Member member = new Member();
    StringBuilder links = new StringBuilder();
    for (int number = 0; number < 5000; number++) {
      links.append("\\e]8;;http://host/{2000*x}" + number + "\\x07a\\r\\n");
    }
    assertTrue(member.feed(links.toString()).contains("oldest links are being dropped"));
    assertFalse(member.rows().get(0).link(0).isPresent());
    assertTrue(member.rows().get(4999).link(0).isPresent());
  }

  @Test
  void pagesThatAreKeptElsewhereGoFirstAndUnsaidAndAPinnedOneNever() {
    Member unkept = new Member();
    unkept.feed(PAGE.repeat(5));
    Member kept = new Member();
    kept.terminal.plots().setKeptElsewhere(true);
    kept.feed(PAGE);
    PlotPage pinned = kept.terminal.plots().pages().get(0);
    kept.terminal.plots().setPinned(pinned, true);
    assertEquals("", kept.feed(PAGE.repeat(20)));
    assertEquals(pinned, kept.terminal.plots().pages().get(0));
    assertTrue(kept.terminal.plots().pages().size() < 5);
    assertEquals(5, unkept.terminal.plots().pages().size());
  }

  @Test
  void aClosedAccountGivesAllBack() {
    Account first = budget.open(Runnable::run, notice -> {});
    Account second = budget.open(Runnable::run, notice -> {});
    assertTrue(first.request(Claim.SPOOL, 4 * MIB));
    assertFalse(second.request(Claim.PAGE, 2 * MIB));
    first.close();
    first.set(Claim.SPOOL, 4 * MIB);
    assertTrue(second.request(Claim.PAGE, 4 * MIB));
  }
}
