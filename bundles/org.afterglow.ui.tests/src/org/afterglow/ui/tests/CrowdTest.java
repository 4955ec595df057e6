package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.Notice;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.TerminalListener;
import org.afterglow.emulation.setup.PlotSettings;
import org.afterglow.emulation.setup.Profile;
import org.afterglow.ui.common.Services;
import org.afterglow.ui.terminal.TerminalViews;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Twenty terminals plot, show images and print without end, in a heap of 512 MB. */
class CrowdTest extends WorkbenchCase {
  private static final int TERMINALS = 20;
  private static final String FLOOD =
      "read go; until [ -e stop ]; do cat round; done; printf '\\033cready\\n'; read word; echo $word.";

  /** A terminal, and all that it has told its user. */
  private record Member(Terminal terminal, StringBuffer told) implements TerminalListener {
    @Override
    public void notice(Notice notice) {
      told.append(notice.text()).append('\n');
    }

    boolean shows(String row) {
      return terminal.screen().rows().stream().anyMatch(one -> one.text().equals(row));
    }
  }

  /** It takes 16 MB to keep, so two rounds of all the terminals would fill the heap. */
  private static String round() {
    return "\033[5i"
        + ("printed ".repeat(15) + "\n").repeat(16_000)
        + "\033[4i\033[?38h\035 ` @"
        + "AB".repeat(600_000)
        + "\037\033\003\033Pq#1;2;100;50;0"
        + "!2000~-".repeat(180)
        + "\033\\"
        + ("\033[32m" + "é".repeat(70) + "\033[m\n").repeat(500);
  }

  private Member open(boolean keepsPages) throws Exception {
    Profile profile = Services.profiles().defaultProfile();
    Terminal terminal =
        TerminalViews.open(
                Ui.page(),
                profile,
                profile.settings().with(PlotSettings.KEEP, keepsPages),
                List.of("sh", "-c", "echo waiting; " + FLOOD),
                folder.toString())
            .getAdapter(Terminal.class);
    Member member = new Member(terminal, new StringBuffer());
    terminal.addListener(member);
    return member;
  }

  private static void awaitTold(Member member, String words) {
    Ui.await(() -> words + " in " + member.told(), () -> member.told().indexOf(words) >= 0);
  }

  @AfterEach
  void stopFloods() throws IOException {
    Files.writeString(folder.resolve("stop"), "");
  }

  @Test
  void theyStayAliveAndSayWhatTheyDropped() throws Exception {
    long heap = Runtime.getRuntime().maxMemory();
    assertTrue(heap <= 512 << 20, "the heap has " + heap);
    Files.writeString(folder.resolve("round"), round());
    Session quiet = shell("xterm");
    quiet.enter("seq 3000");
    quiet.awaitRow("3000");
    List<Member> crowd = new ArrayList<>();
    while (crowd.size() < TERMINALS) {
      crowd.add(open(crowd.size() % 2 == 0));
    }
    for (Member member : crowd) {
      Ui.await("its program", () -> member.shows("waiting"));
    }
    crowd.forEach(member -> member.terminal().press(Key.RETURN, Modifiers.NONE));

    for (Member member : crowd) {
      awaitTold(member, "Further marks on it are not kept");
      awaitTold(member, "oldest lines are losing their images");
      if (!member.terminal().settings().get(PlotSettings.KEEP)) {
        awaitTold(member, "oldest plot pages are being dropped");
      }
      awaitTold(member, "Further printing is not kept");
    }
    Ui.await("a message in the bar", () -> Ui.labels(Ui.shell()).contains("MiB of memory"));
    ManagementFactory.getMemoryMXBean().gc();
    long used = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    assertTrue(used < heap / 4 * 3, used + " of " + heap);

    // A terminal that asks for little has lost nothing, and still answers.
    quiet.enter("echo $((6 * 7)); touch stop");
    quiet.awaitRow("42");
    assertEquals("1", quiet.terminal().lines(1, 2).rows().get(0).text());
    for (Member member : crowd) {
      Ui.await("the flood to end", () -> member.shows("ready"));
      member.terminal().paste("alive\n");
      Ui.await("its answer", () -> member.shows("alive."));
    }
  }
}
