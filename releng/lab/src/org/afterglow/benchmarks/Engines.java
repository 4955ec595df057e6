package org.afterglow.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.hardcopy.Export;
import org.afterglow.hardcopy.Format;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The engines once they are warm. An operation is one byte of text, or one vector. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(Engines.OPERATIONS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
public class Engines {
  static final int OPERATIONS = 1_000_000;

  private static final byte[] PLOT = Inputs.plot(OPERATIONS);

  /** A terminal that lives on, so that its scrollback is full. */
  @State(Scope.Thread)
  public static class Screen {
    @Param({"xterm", "vt102", "hirez100xl", "unistar100", "hds200", "concept108"})
    public String model;

    @Param({"LOG"})
    public Text kind;

    private Terminal terminal;
    private byte[] text;

    @Setup
    public void open() {
      text = kind.bytes(OPERATIONS);
      terminal = Models.offline(Models.find(model).orElseThrow().factorySettings());
    }
  }

  /** A page that is ready to be written. */
  @State(Scope.Thread)
  public static class Page {
    @Param({"SVG", "PNG", "PDF", "TEK"})
    public Format format;

    private Export export;

    @Setup
    public void draw() {
      export = new Export(List.of(drawn()), format, Models.plotter().factorySettings());
    }
  }

  @Benchmark
  public void text(Screen screen) {
    screen.terminal.receive(screen.text, 0, OPERATIONS);
  }

  @Benchmark
  public PlotPage vectors() {
    return drawn();
  }

  @Benchmark
  public void export(Page page) throws IOException {
    page.export.write(0, OutputStream.nullOutputStream(), done -> {});
  }

  private static PlotPage drawn() {
    Terminal terminal = Models.offline(Models.plotter().factorySettings());
    terminal.receive(PLOT, 0, PLOT.length);
    return terminal.plots().current();
  }
}
