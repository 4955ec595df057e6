package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.afterglow.emulation.Clock;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.screen.ScreenSnapshot;
import org.afterglow.hardcopy.internal.render.Inks;
import org.afterglow.ui.common.plot.Rendering;
import org.afterglow.ui.common.plot.Scene;
import org.afterglow.ui.common.plot.Viewport;
import org.afterglow.ui.plot.Plots;
import org.afterglow.ui.plot.internal.PlotCanvas;
import org.afterglow.ui.plot.internal.PlotPanel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.tm.internal.terminal.control.ITerminalListener;
import org.eclipse.tm.internal.terminal.control.ITerminalViewControl;
import org.eclipse.tm.internal.terminal.control.TerminalViewControlFactory;
import org.eclipse.tm.internal.terminal.provisional.api.ITerminalConnector;
import org.eclipse.tm.internal.terminal.provisional.api.NullSettingsStore;
import org.eclipse.tm.internal.terminal.provisional.api.TerminalConnectorExtension;
import org.eclipse.tm.internal.terminal.provisional.api.TerminalState;
import org.junit.jupiter.api.Test;

/** The workbench's figures in docs/performance.md. Its name keeps it out of the ordinary tests. */
class WorkbenchBenchmark extends WorkbenchCase {
  private static final int TEXT_BYTES = 100_000_000;
  private static final int ROUNDS = 5;
  private static final int VECTORS = 1_000_000;
  private static final int PATIENCE_MILLIS = 300_000;
  private static final int GESTURE_MILLIS = 4000;
  private static final int IDLE_MILLIS = 6000;

  /** Waits for the file "go", then leaves the nanoseconds that cat took in "took". */
  private static final String TIMED_CAT =
      "until [ -e go ]; do sleep 0.1; done; rm go; a=$(date +%s%N); cat text; echo $(($(date +%s%N) - a)) >t; mv t took";

  private final Random random = new Random(1);
  private long longestHold;

  static void report(String what, double value, String unit) {
    System.out.printf(Locale.ROOT, "benchmark: %-52s %8.2f %s%n", what, value, unit);
  }

  /** Runs the event loop as the workbench does, and notes the longest event. */
  private void runUntil(BooleanSupplier done, int pollMillis) {
    Display display = Display.getCurrent();
    Runnable wake = () -> {};
    long end = Clock.SYSTEM.millis() + PATIENCE_MILLIS;
    while (!done.getAsBoolean()) {
      long start = Clock.SYSTEM.millis();
      assertTrue(start < end, "out of patience");
      if (display.readAndDispatch()) {
        longestHold = Math.max(longestHold, Clock.SYSTEM.millis() - start);
      } else {
        display.timerExec(pollMillis, wake);
        display.sleep();
      }
    }
  }

  private void runFor(int millis) {
    long end = Clock.SYSTEM.millis() + millis;
    runUntil(() -> Clock.SYSTEM.millis() >= end, millis);
  }

  /** Lines of words, one in twenty of them coloured. */
  private void writeText() throws IOException {
    StringBuilder block = new StringBuilder();
    while (block.length() < TEXT_BYTES / 100) {
      for (int words = random.nextInt(11); words > 0; words--) {
        String word = Long.toString(random.nextLong() >>> 28 + random.nextInt(25), 36) + " ";
        block.append(
            random.nextInt(20) == 0
                ? "\033[3" + (1 + random.nextInt(6)) + "m" + word + "\033[m"
                : word);
      }
      block.append('\n');
    }
    Files.write(folder.resolve("text"), Collections.nCopies(100, block));
  }

  private double secondsOfCat() throws IOException {
    runFor(1500);
    longestHold = 0;
    Files.createFile(folder.resolve("go"));
    Path took = folder.resolve("took");
    runUntil(took.toFile()::exists, 20);
    double seconds = Long.parseLong(Files.readString(took).strip()) / 1e9;
    Files.delete(took);
    return seconds;
  }

  @Test
  void catAgainstTheIdesOwnTerminal() throws Exception {
    writeText();
    double[] ratios = new double[ROUNDS];
    double[] overSocat = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      Session session = runScript("xterm", TIMED_CAT);
      double ours = secondsOfCat();
      report("cat of 100 MB in Afterglow", ours, "s");
      report("  longest hold of the UI thread", longestHold, "ms");
      Point size = session.canvas().getSize();
      Ui.page().hideView(session.view());

      Shell shell = new Shell(Ui.shell(), SWT.SHELL_TRIM);
      shell.setLayout(new FillLayout());
      shell.setSize(size);
      ITerminalViewControl widget = tmTerminal(shell);
      double theirs = secondsOfCat();
      report("cat of 100 MB in TM Terminal's widget", theirs, "s");
      widget.disposeTerminal();
      shell.dispose();
      ratios[round] = theirs / ours;
      double dropped = secondsOfDroppedCat();
      report("cat of 100 MB to socat, which drops it", dropped, "s");
      overSocat[round] = ours / dropped;
    }
    report("  median of Afterglow's time over socat's", median(overSocat), "x");
    report("  median of the widget's time over Afterglow's", median(ratios), "x");
  }

  /** The time that the pseudo-terminal itself takes. */
  private double secondsOfDroppedCat() throws IOException {
    Files.writeString(folder.resolve("timed"), TIMED_CAT);
    new ProcessBuilder("socat", "-u", "EXEC:sh timed,pty", "/dev/null")
        .directory(folder.toFile())
        .start();
    return secondsOfCat();
  }

  @Test
  void xtermAtTheSameSize() throws Exception {
    writeText();
    Session session = shell("xterm");
    ScreenSnapshot screen = session.terminal().screen();
    Ui.page().hideView(session.view());
    new ProcessBuilder(
            "xterm",
            "-sl",
            "10000",
            "-geometry",
            screen.columns() + "x" + screen.rows().size(),
            "-e",
            "sh",
            "-c",
            TIMED_CAT)
        .directory(folder.toFile())
        .start();
    report("cat of 100 MB in xterm", secondsOfCat(), "s");
  }

  private ITerminalViewControl tmTerminal(Shell shell) {
    ITerminalConnector connector =
        TerminalConnectorExtension.makeTerminalConnector("org.afterglow.connectors.local");
    Map<String, String> settings =
        Map.of("command", TIMED_CAT, "folder", folder.toString(), "term", "xterm");
    connector.load(
        new NullSettingsStore() {
          @Override
          public String get(String key) {
            return settings.get(key);
          }

          @Override
          public String get(String key, String fallback) {
            return settings.getOrDefault(key, fallback);
          }
        });
    ITerminalViewControl widget =
        TerminalViewControlFactory.makeControl(
            new ITerminalListener() {
              @Override
              public void setState(TerminalState state) {}

              @Override
              public void setTerminalTitle(String title) {}
            },
            shell,
            new ITerminalConnector[] {connector});
    shell.open();
    widget.setBufferLineLimit(10_000);
    widget.setConnector(connector);
    widget.connectTerminal();
    return widget;
  }

  @Test
  void interruptingAFloodAndThenDoingNothing() throws Exception {
    writeText();
    Session session = shell("xterm");
    long slowest = 0;
    for (int round = 0; round < 10; round++) {
      session.enter("cat text text text");
      runFor(500);
      long start = Clock.SYSTEM.millis();
      session.terminal().type('c', new Modifiers(false, false, true));
      runUntil(
          () -> {
            ScreenSnapshot screen = session.terminal().screen();
            return screen.rows().get(screen.cursorRow()).text().endsWith("ready>");
          },
          2);
      slowest = Math.max(slowest, Clock.SYSTEM.millis() - start);
    }
    report("Ctrl+C to the prompt, slowest of ten", slowest, "ms");
    report("CPU with an idle terminal", idleShare(), "%");
    Ui.page().hideView(session.view());
    report("CPU of the workbench alone", idleShare(), "%");
  }

  /** A median, since the JVM and Equinox have chores of their own in the first minute. */
  private double idleShare() {
    double[] shares = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      Duration before = cpuTime();
      runFor(IDLE_MILLIS);
      shares[round] = 100.0 * cpuTime().minus(before).toMillis() / IDLE_MILLIS;
    }
    return median(shares);
  }

  private static Duration cpuTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  /**
   * Dithered photographs in 256 colours, as a video player sends them, as fast as they are taken.
   */
  @Test
  void sixelFrames() throws Exception {
    outside(
        "for n in $(seq 10); do printf '\\033[H'; convert -seed $n -size 800x480 plasma: png:- | img2sixel; done >ten;"
            + " for n in $(seq 30); do cat ten; done >text");
    for (String round : List.of("first", "second")) {
      Session session = runScript("xterm", TIMED_CAT);
      // The frames all differ, so each paint of their whole height shows another.
      AtomicInteger paints = new AtomicInteger();
      session
          .canvas()
          .addListener(SWT.Paint, event -> paints.addAndGet(event.height >= 480 ? 1 : 0));
      runFor(500);
      paints.set(0);
      double seconds = secondsOfCat();
      report("800x480 sixel frames read, " + round + " round", 300 / seconds, "frames/s");
      report("  painted", paints.get() / seconds, "frames/s");
      Ui.page().hideView(session.view());
    }
  }

  @Test
  void panAndZoom() throws Exception {
    StringBuilder walk = new StringBuilder("\033\f\035");
    int x = 512;
    int y = 390;
    for (int i = 0; i <= VECTORS; i++) {
      x = Math.max(0, Math.min(1023, x + random.nextInt(21) - 10));
      y = Math.max(0, Math.min(779, y + random.nextInt(21) - 10));
      address(walk, x, y);
    }
    PlotPanel panel =
        Plots.open(Ui.page(), Files.writeString(folder.resolve("walk.tek"), walk))
            .getAdapter(PlotPanel.class);
    Ui.await("the page", () -> panel.terminal().plots().current().length() >= VECTORS);
    runFor(3000);
    Canvas canvas = panel.canvas().control();
    countFrames(
        "zoom",
        panel.canvas(),
        step -> send(canvas, SWT.MouseVerticalWheel, 0, step % 80 < 45 ? 1 : -1));
    send(canvas, SWT.MouseDown, 0, 1);
    countFrames(
        "pan",
        panel.canvas(),
        step -> send(canvas, SWT.MouseMove, Math.abs(step % 100 - 50) * 4, 0));
    send(canvas, SWT.MouseUp, 0, 1);
  }

  /** The time until the view has a sharp picture, against that for as many short vectors. */
  @Test
  void longVectors() {
    double shortOnes = 0;
    for (String kind : List.of("short", "short", "spectrum", "diagonal", "band", "scattered")) {
      StringBuilder codes = new StringBuilder("\035");
      for (int i = 0; i <= VECTORS; i++) {
        Point next =
            switch (kind) {
              case "short" ->
                  new Point(
                      i / 1000 % 50 * 20 + random.nextInt(8), i / 50_000 * 36 + random.nextInt(8));
              case "spectrum" -> new Point(i / 1000, i % 2 * 720 + random.nextInt(50));
              case "diagonal" -> new Point(i % 2 * 1023, i % 2 * 779);
              case "band" ->
                  new Point(i % 2 * 990 + random.nextInt(25), i % 2 * 750 + random.nextInt(25));
              default -> new Point(random.nextInt(1024), random.nextInt(780));
            };
        address(codes, next.x, next.y);
      }
      Terminal terminal = Models.offline(Models.plotter().factorySettings());
      terminal.receive(codes.toString().getBytes(StandardCharsets.US_ASCII), 0, codes.length());
      Scene scene =
          Scene.of(
              terminal.plots().current(),
              Viewport.fitting(1500, 750, PlotArea.SCREEN),
              Inks.tube(4),
              100,
              false);
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      new Rendering(scene).finish();
      double seconds =
          (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
      shortOnes = kind.equals("short") ? seconds : shortOnes;
      report("1 million vectors in the view: " + kind, seconds, "s");
      report("  against short ones", seconds / shortOnes, "x");
    }
  }

  private static void address(StringBuilder codes, int x, int y) {
    IntStream.of(' ' + y / 32, '`' + y % 32, ' ' + x / 32, '@' + x % 32)
        .forEach(codes::appendCodePoint);
  }

  private static void send(Canvas canvas, int type, int offset, int count) {
    Event event = new Event();
    event.x = canvas.getSize().x / 2 + offset;
    event.y = canvas.getSize().y / 2;
    event.button = 1;
    event.count = count;
    canvas.notifyListeners(type, event);
  }

  /** Counts the paints that show a new viewport, while the mouse reports 125 times a second. */
  private void countFrames(String name, PlotCanvas canvas, IntConsumer gesture) {
    List<Viewport> painted = new ArrayList<>(List.of(canvas.viewport()));
    Listener counter =
        event -> {
          if (!painted.get(painted.size() - 1).equals(canvas.viewport())) {
            painted.add(canvas.viewport());
          }
        };
    canvas.control().addListener(SWT.Paint, counter);
    long cpu = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    long end = Clock.SYSTEM.millis() + GESTURE_MILLIS;
    for (int step = 0; Clock.SYSTEM.millis() < end; step++) {
      gesture.accept(step);
      runFor(8);
    }
    canvas.control().removeListener(SWT.Paint, counter);
    int frames = painted.size() - 1;
    report(name + " on 1 million vectors", frames * 1000.0 / GESTURE_MILLIS, "frames/s");
    cpu = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - cpu;
    report("  the UI thread's work for a frame", cpu / 1e6 / frames, "ms");
  }
}
