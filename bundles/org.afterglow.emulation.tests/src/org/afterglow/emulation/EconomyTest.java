package org.afterglow.emulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import javax.management.JMException;
import javax.management.ObjectName;
import org.afterglow.emulation.internal.archive.Note;
import org.afterglow.emulation.internal.archive.PageArchive;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.setup.InvalidSettingException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a terminal allocates, counted by the JVM for this thread, and what it keeps. */
class EconomyTest {
  private static final int REPEATS = 100_000;
  private static final String ANSI_FORM = "\\e[H\\e[J\\e[6;11H\\e[4;7mname\\e[m\\e[K\\e[P\\e[A";

  private static long allocatedFor(Terminal terminal, byte[] input) throws JMException {
    long before = allocatedSoFar();
    terminal.receive(input, 0, input.length);
    return allocatedSoFar() - before;
  }

  private static long allocatedSoFar() throws JMException {
    return (Long)
        ManagementFactory.getPlatformMBeanServer()
            .getAttribute(
                new ObjectName(ManagementFactory.THREAD_MXBEAN_NAME),
                "CurrentThreadAllocatedBytes");
  }

  private static Terminal terminal(String model, String start) throws InvalidSettingException {
    Terminal terminal = Models.offline(Models.require(model).factorySettings());
    feed(terminal, start);
    return terminal;
  }

  private static void feed(Terminal terminal, String escaped) {
    byte[] bytes = Script.bytes(escaped);
    terminal.receive(bytes, 0, bytes.length);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "xterm",
        "vt100",
        "vt102",
        "vt52",
        "hirez100xl",
        "unistar100",
        "hds200",
        "concept108"
      })
  void textAllocatesNothingOnceTheScrollbackIsFull(String model) throws Exception {
    String line = model.matches("xterm|vt10.") ? "\\e[1mbold\\e[m\\e[K" : "";
    byte[] text = Script.bytes("{" + REPEATS / 4 + "*" + line + "a line of plain text\\r\\n}");
    Terminal terminal = terminal(model, "");
    allocatedFor(terminal, text);
    long allocated = allocatedFor(terminal, text);
    assertTrue(allocated < text.length / 10, allocated + " for " + text.length + " bytes");
  }

  /**
   * Clearing, addressing, attributes, erasing and inserting, as a full-screen program sends them.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "xterm # " + ANSI_FORM,
        "vt102 # " + ANSI_FORM,
        "hirez100xl # " + ANSI_FORM,
        "unistar100 # " + ANSI_FORM,
        "hds200 # " + ANSI_FORM,
        "concept108 # \\ea%*\\eDname\\ed\\e\\x13\\e;\\e\\x11"
      })
  void everydayCommandsAllocateNothing(String model, String commands) throws Exception {
    byte[] form = Script.bytes("{" + REPEATS / 20 + "*" + commands + "}");
    Terminal terminal = terminal(model, model.startsWith("concept") ? "\\eU" : "");
    allocatedFor(terminal, form);
    long allocated = allocatedFor(terminal, form);
    assertEquals("name", terminal.screen().rows().get(5).text().strip());
    assertTrue(allocated < form.length / 10, allocated + " for " + form.length + " bytes");
  }

  @Test
  void aChangeOfPenTakesOnlyItsEntry() throws Exception {
    byte[] vectors = Script.bytes("{" + REPEATS + "*\\ea@\\e`A}");
    Terminal terminal = terminal("tek4014", "\\G");
    allocatedFor(terminal, vectors);
    assertTrue(allocatedFor(terminal, vectors) <= 9L * 4 * REPEATS);
    assertTrue(terminal.plots().current().length() >= 8 * REPEATS - 4);
  }

  @ParameterizedTest
  @CsvSource({"tek4014,\\G", "xterm,\\e[?38h\\G", "hirez100xl,\\e1\\G", "hds200,\\e[2+z"})
  void aVectorTakesAtMostTwelveBytes(String model, String start) throws Exception {
    byte[] vectors = Script.bytes("{" + REPEATS + "*@A}");
    Terminal terminal = terminal(model, start);
    allocatedFor(terminal, vectors);
    long allocated = allocatedFor(terminal, vectors);
    assertTrue(terminal.plots().current().length() >= 4 * REPEATS - 1);
    assertTrue(allocated <= 12L * vectors.length, allocated + " for " + vectors.length);
  }

  @Test
  void pagesOfOneMarkKeepToTheBudgetToo() throws InvalidSettingException {
    Terminal terminal =
        Models.offline(Models.plotter().factorySettings().with("plot.history", "16"));
    feed(terminal, "{10000*x\\e\\f}");
    assertEquals(4096, terminal.plots().pages().size());
  }

  @Test
  void anImageIsStoredAndLoadedWithoutACopy(@TempDir Path folder) throws Exception {
    PlotPage page = terminal("xterm", "\\ePq{200*!4000~-}\\e\\\\").plots().pages().get(0);
    long bytes = page.image().orElseThrow().bytes();
    PageArchive archive = new PageArchive(folder, new PageArchiveTest());
    long before = allocatedSoFar();
    archive.finish(archive.add(page, Note.of("id", "lab", false), 1));
    archive.flush();
    assertTrue(allocatedSoFar() - before < bytes / 2);

    PageArchive reopened = new PageArchive(folder, new PageArchiveTest());
    reopened.open();
    before = allocatedSoFar();
    assertEquals(page.image(), reopened.pages().get(0).image());
    assertTrue(allocatedSoFar() - before < bytes * 3 / 2);
  }

  @Test
  void reportsForAHostThatHasStoppedReadingAreBounded() throws InvalidSettingException {
    Terminal terminal = terminal("vt100", "");
    FakeHost host = new FakeHost().attach(terminal);
    host.setLive(true);
    feed(terminal, "\\x13{" + REPEATS + "*\\e[5n}");
    assertEquals("", host.takeSent());
    feed(terminal, "\\x11");
    assertEquals("\033[0n".repeat(1024), host.takeSent());
  }

  @Test
  void aRepeatStopsAfterAScreenful() throws InvalidSettingException {
    Terminal terminal = terminal("xterm", "x\\e[65535b");
    assertEquals(25, terminal.lines(0, Long.MAX_VALUE).rows().size());
    assertEquals("x", terminal.screen().rows().get(23).text());
  }
}
