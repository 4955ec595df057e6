package org.afterglow.emulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.screen.Row;
import org.afterglow.emulation.setup.InvalidSettingException;
import org.afterglow.emulation.setup.Settings;
import org.junit.jupiter.api.Test;

/** Back-pressure, time, limits, and the three levels of set-up. */
class FlowTest {
  private static void feed(Terminal terminal, String escaped) {
    byte[] bytes = Script.bytes(escaped);
    terminal.receive(bytes, 0, bytes.length);
  }

  private static Settings settings(String model, String... assignments)
      throws InvalidSettingException {
    return Models.require(model).factorySettings().withAll(List.of(assignments));
  }

  private static Thread blockedHost(Terminal terminal) throws InterruptedException {
    Thread host = new Thread(() -> feed(terminal, "late"));
    host.start();
    host.join(200);
    assertTrue(host.isAlive());
    assertEquals("", terminal.screen().rows().get(0).text());
    return host;
  }

  @Test
  void aHeldScreenMakesTheHostWaitAndLosesNothing() throws Exception {
    Terminal terminal = Models.offline(settings("vt100"));
    new FakeHost().attach(terminal).setLive(true);
    terminal.press(Key.NO_SCROLL, Modifiers.NONE);
    Thread host = blockedHost(terminal);
    terminal.press(Key.NO_SCROLL, Modifiers.NONE);
    host.join(5000);
    assertEquals("late", terminal.screen().rows().get(0).text());
  }

  @Test
  void theTerminalsOwnSetUpMakesTheHostWaitAndLosesNothing() throws Exception {
    for (String model : List.of("vt100", "hirez100xl", "hds200")) {
      Terminal terminal = Models.offline(settings(model));
      new FakeHost().attach(terminal).setLive(true);
      terminal.press(Key.SETUP, Modifiers.NONE);
      Thread host = new Thread(() -> feed(terminal, "late"));
      host.start();
      while (host.isAlive() && host.getState() != Thread.State.WAITING) {
        host.join(1);
      }
      assertEquals("", terminal.lines(0, 1).row(0).text(), model);
      terminal.press(Key.SETUP, Modifiers.NONE);
      host.join();
      assertEquals("late", terminal.screen().rows().get(0).text(), model);
    }
  }

  @Test
  void aPrinterThatStaysStoppedMakesTheHostWaitAndLosesNothing() throws Exception {
    Terminal terminal = Models.offline(settings("hirez100xl"));
    new FakeHost().attach(terminal).setLive(true);
    FakeHost printer = new FakeHost();
    terminal.attach(Port.AUX_1, printer);
    terminal.receive(Port.AUX_1, new byte[] {0x13}, 0, 1);
    feed(terminal, "\\e[5i{1048577*x}\\e[4i");
    Thread host = blockedHost(terminal);
    terminal.receive(Port.AUX_1, new byte[] {0x11}, 0, 1);
    host.join();
    assertEquals(1_048_577, printer.takeSent().length());
    assertEquals("late", terminal.screen().rows().get(0).text());
  }

  @Test
  void disconnectingFreesAHostThatWaitsForLocalModeToEnd() throws Exception {
    Terminal terminal = Models.offline(settings("vt100", "online=off"));
    new FakeHost().attach(terminal).setLive(true);
    Thread host = blockedHost(terminal);
    terminal.disconnect();
    host.join(5000);
    assertFalse(host.isAlive());
  }

  @Test
  void smoothScrollTakesASixthOfASecondALine() throws Exception {
    AtomicLong now = new AtomicLong();
    List<Double> halfway = new ArrayList<>();
    List<Terminal> watched = new ArrayList<>();
    Clock clock =
        new Clock() {
          @Override
          public long millis() {
            return now.get();
          }

          @Override
          public void pause(long millis) {
            now.addAndGet(millis / 2);
            halfway.add(watched.get(0).screen().glide().orElseThrow().remaining());
            now.addAndGet(millis - millis / 2);
          }
        };
    Terminal terminal = Models.create(settings("vt100", "smoothscroll=on"), clock);
    watched.add(terminal);
    new FakeHost().attach(terminal).setLive(true);
    feed(terminal, "{28*\\n}\\e[H\\eM");
    assertEquals(1000, now.get(), 5);
    assertEquals(0.5, halfway.get(0), 0.01);
    assertEquals(-0.5, halfway.get(5), 0.01);
    assertTrue(terminal.screen().glide().isEmpty());
  }

  @Test
  void savingOneSettingLeavesTheHostsOtherChanges() throws Exception {
    Terminal terminal = Models.offline(settings("vt100"));
    feed(terminal, "\\e[?7l");
    terminal.updateSavedSettings(settings("vt100", "newline=on"));
    assertEquals(settings("vt100", "newline=on", "autowrap=off"), terminal.settings());
    terminal.reset();
    assertEquals(settings("vt100", "newline=on"), terminal.settings());
  }

  @Test
  void aChangeOfModelKeepsTextAndPlots() throws Exception {
    Terminal terminal = Models.offline(settings("xterm"));
    terminal.resize(100, 40);
    feed(terminal, "text\\e\\fplot");
    terminal.configure(settings("vt52"));
    feed(terminal, "\\eY! more");
    assertEquals(
        "text|more",
        terminal.screen().rows().get(0).text() + "|" + terminal.screen().rows().get(1).text());
    assertEquals(80, terminal.screen().columns());
    assertEquals(1, terminal.plots().pages().size());
  }

  @Test
  void aNewHostStartsOnANewLineOfTheNormalScreen() throws Exception {
    Terminal terminal = Models.offline(settings("xterm"));
    feed(terminal, "old\\e[?1049;1000h\\e[?38h");
    terminal.prepareForNewHost();
    feed(terminal, "new");
    assertEquals(
        List.of("old", "new"), terminal.screen().rows().stream().limit(2).map(Row::text).toList());
    assertFalse(terminal.status().is(TerminalStatus.Flag.MOUSE_REPORTS));
  }

  @Test
  void fullHistoryDropsTheOldestUnpinnedPageAndSaysSo() throws Exception {
    Terminal terminal = Models.offline(settings("tek4014", "plot.history=1"));
    FakeHost host = new FakeHost().attach(terminal);
    feed(terminal, "pinned");
    terminal.plots().setPinned(terminal.plots().current(), true);
    feed(terminal, "\\e\\fdropped\\e\\f\\G{100000*A}\\e\\f\\G{40000*A}");
    assertEquals(
        List.of(6, 39_999), terminal.plots().pages().stream().map(PlotPage::length).toList());
    assertEquals(
        "Plot pages have filled their 1 MiB (setting plot.history). The oldest are being dropped.",
        host.takeEvents());
  }

  @Test
  void aFullPageSaysSoOnce() throws Exception {
    Terminal terminal = Models.offline(settings("tek4014"));
    FakeHost host = new FakeHost().attach(terminal);
    feed(terminal, "\\G{20000100*A}");
    assertEquals(PlotPage.MAX_MARKS, terminal.plots().current().length());
    assertEquals(
        "The plot page has reached its limit of 20000000 marks. Further marks on it are not kept.",
        host.takeEvents());
  }
}
