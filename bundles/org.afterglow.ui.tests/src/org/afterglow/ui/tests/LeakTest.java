package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.setup.Profile;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.ui.common.Services;
import org.afterglow.ui.terminal.TerminalViews;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IViewPart;
import org.junit.jupiter.api.Test;

/** Terminals that come and go leave nothing behind. */
class LeakTest extends WorkbenchCase {
  private static final List<String> MODELS =
      List.of("xterm", "vt100", "hirez100xl", "hds200", "concept108");
  private static final int TERMINALS = 200;

  private final List<Reference<Terminal>> closed = new ArrayList<>();

  private void openAndClose(int count) throws Exception {
    Profile profile = Services.profiles().defaultProfile();
    for (int i = 0; i < count; i++) {
      Settings settings =
          profile
              .settings(Models.require(MODELS.get(i % MODELS.size())))
              .withAll(List.of("plot.raise=off"));
      IViewPart view =
          TerminalViews.open(
              Ui.page(),
              profile,
              settings,
              List.of("sh", "-c", "printf 'ready\\033\\014\\035 ` @?`?_'; exec sleep 600"),
              folder.toString());
      Terminal terminal = view.getAdapter(Terminal.class);
      Ui.await(
          "the program",
          () ->
              terminal.screen().rows().get(0).text().contains("ready")
                  || terminal.model().id().startsWith("concept")
                      && !terminal.screen().rows().get(0).text().isEmpty());
      Ui.page().hideView(view);
      closed.add(new WeakReference<>(terminal));
    }
  }

  /** The pools of jobs and of process reapers grow and shrink by themselves. */
  private static List<String> threads() {
    return Thread.getAllStackTraces().keySet().stream()
        .map(Thread::getName)
        .filter(name -> !name.matches("Worker-.*|process reaper.*|ForkJoinPool.*"))
        .sorted()
        .toList();
  }

  private static Map<String, Long> held() {
    Display display = Display.getCurrent();
    return Map.of(
        "threads", (long) threads().size(),
        "processes", ProcessHandle.current().descendants().count(),
        "open files", (long) new File("/proc/self/fd").list().length,
        "controls",
            Arrays.stream(display.getShells())
                .mapToLong(shell -> Ui.all(shell, Control.class).size())
                .sum(),
        "SWT resources",
            Arrays.stream(display.getDeviceData().objects)
                .filter(resource -> !(resource instanceof Color))
                .count());
  }

  @Test
  void twoHundredTerminalsLeaveNoThreadProcessOrHandle() throws Exception {
    Display.getCurrent().setTracking(true);
    try {
      // The first ones load classes, libraries and the images that the workbench keeps.
      openAndClose(2 * MODELS.size());
      Ui.await(
          "the programs to end", () -> ProcessHandle.current().descendants().findAny().isEmpty());
      Ui.pump(Ui.SETTLE_MILLIS);
      Map<String, Long> before = held();
      openAndClose(TERMINALS);
      Ui.await(
          () -> before + " and not " + held() + threads(),
          () ->
              held().entrySet().stream()
                  .allMatch(kind -> kind.getValue() <= before.get(kind.getKey())));
      System.gc();
      // The workbench remembers the last few parts.
      assertTrue(
          closed.stream().filter(terminal -> terminal.get() != null).count() <= 2 * MODELS.size(),
          () ->
              closed.stream().filter(terminal -> terminal.get() != null).count()
                  + " terminals are still in memory");
    } finally {
      Display.getCurrent().setTracking(false);
    }
  }
}
