package org.afterglow.emulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.afterglow.emulation.setup.InvalidSettingException;
import org.junit.jupiter.api.Test;

/** The plain text of a session, and the times of its lines. */
class TextLogTest {
  private final ManualClock clock = new ManualClock();
  private final List<String> lines = new ArrayList<>();
  private final List<Long> times = new ArrayList<>();

  private Terminal logged(String model, String... settings) throws InvalidSettingException {
    lines.clear();
    Terminal terminal =
        Models.create(Models.require(model).factorySettings().withAll(List.of(settings)), clock);
    terminal.logTo(
        Optional.of(
            (time, text) -> {
              lines.add(text);
              times.add(time.toEpochMilli());
            }));
    return terminal;
  }

  private static void feed(Terminal terminal, String escaped) {
    byte[] bytes = Script.bytes(escaped);
    terminal.receive(bytes, 0, bytes.length);
  }

  @Test
  void everyModelLogsItsLinesAndTheUnfinishedOne() throws InvalidSettingException {
    for (String model :
        "xterm vt100 vt102 vt52 tek4014 unistar100 hirez100xl hds200 concept108".split(" ")) {
      Terminal terminal = logged(model, "line.receive=lf");
      feed(terminal, "{30*one\\n}two\\r\\nthree");
      assertEquals(31, lines.size(), model);
      terminal.logTo(Optional.empty());
      assertEquals(List.of("one", "two", "three"), lines.subList(29, 32), model);
    }
  }

  @Test
  void aLineIsLoggedAsItEndedUp() throws InvalidSettingException {
    Terminal terminal = logged("xterm", "scrollback=0");
    terminal.resize(10, 3);
    feed(
        terminal, "\\e[31mred\\e[m\\tx\\r\\n10%\\r100%\\r\\n\\r\\nteh\\b\\bhe 漢\\r\\n{25*y}\\r\\n");
    feed(terminal, "\\e[?1049hvim\\r\\n\\e[?1049l\\e]2;a\\nb\\aend\\r\\n");
    assertEquals(List.of("red     x", "100%", "", "the 漢", "y".repeat(25), "end"), lines);
  }

  @Test
  void aPlotLeavesOnlyItsWords() throws InvalidSettingException {
    feed(
        logged("xterm"),
        "a\\r\\n\\e[?38h\\e\\f\\G{0,0}{400,400}\\U\\e;label\\G{8,8}{80,80}\\U\\e[?38lb\\r\\n");
    assertEquals(List.of("a", "label", "b"), lines);
  }

  @Test
  void aLineHasTheTimeOfItsFirstCharacter() throws InvalidSettingException {
    Terminal terminal = logged("xterm");
    terminal.resize(8, 2);
    clock.advance(1000);
    feed(terminal, "boot\\r\\n");
    clock.advance(500);
    feed(terminal, "wait");
    clock.advance(2000);
    feed(terminal, " ok\\r\\n{3*.\\r\\n}");
    assertEquals(List.of(1000L, 1500L, 3500L, 3500L, 3500L), times);
    terminal.resize(4, 2);
    assertEquals(
        List.of(1000L, 1500L, 1500L, 3500L),
        terminal.lines(0, 4).rows().stream()
            .map(row -> row.time().map(Instant::toEpochMilli).orElse(0L))
            .toList());
  }
}
