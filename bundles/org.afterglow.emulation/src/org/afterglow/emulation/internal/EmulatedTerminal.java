package org.afterglow.emulation.internal;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.afterglow.emulation.Clock;
import org.afterglow.emulation.GraphicsPlane;
import org.afterglow.emulation.GraphicsPrinter;
import org.afterglow.emulation.Host;
import org.afterglow.emulation.HostPath;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Keystroke;
import org.afterglow.emulation.LineFormat;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.MouseInput;
import org.afterglow.emulation.Notice;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.TerminalListener;
import org.afterglow.emulation.TerminalModel;
import org.afterglow.emulation.TerminalStatus;
import org.afterglow.emulation.TextLog;
import org.afterglow.emulation.internal.budget.Account;
import org.afterglow.emulation.internal.budget.MemoryBudget;
import org.afterglow.emulation.internal.display.screen.EarlierText;
import org.afterglow.emulation.internal.display.screen.ShellMarks;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.machine.PrintJob;
import org.afterglow.emulation.internal.messages.Messages;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotHistory;
import org.afterglow.emulation.plot.PlotPoint;
import org.afterglow.emulation.screen.Bookmark;
import org.afterglow.emulation.screen.CellSize;
import org.afterglow.emulation.screen.Lines;
import org.afterglow.emulation.screen.ScreenSnapshot;
import org.afterglow.emulation.screen.ShellMark;
import org.afterglow.emulation.screen.TextHistory;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.emulation.trace.TraceEntry;
import org.afterglow.emulation.trace.Tracing;
import org.afterglow.support.files.IoErrors;

/**
 * Makes an {@link Assembly} safe for many threads. Host input is taken in slices under a fair lock,
 * so a view's snapshot or a key waits for one slice at most.
 */
public final class EmulatedTerminal implements Terminal {
  private static final int SLICE_BYTES = 16 * 1024;

  private final ReentrantLock lock = new ReentrantLock(true);
  private final Condition mayResume = lock.newCondition();
  private final Broadcast listeners = new Broadcast();
  private final String profileId;
  private final Clock clock;
  private final Account account;
  private final Chassis chassis;
  private final Assembly assembly;
  private final Intake intake;
  private final SetupVisit setup;
  private volatile Optional<GraphicsPrinter> graphicsPrinter = Optional.empty();

  public EmulatedTerminal(String profileId, Settings settings, Clock clock, MemoryBudget budget) {
    account = budget.open(this::change, listeners::notice);
    this.profileId = profileId;
    this.clock = clock;
    chassis =
        new Chassis(
            settings,
            clock,
            listeners,
            account,
            (millis, action) -> clock.schedule(millis, () -> change(action)));
    assembly = new Assembly(chassis);
    intake = new Intake(chassis, assembly, clock);
    setup = new SetupVisit(chassis, assembly);
  }

  @Override
  public void receive(byte[] bytes, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    int end = offset + length;
    int at = offset;
    while (at < end) {
      long pause;
      List<PrintJob> jobs;
      lock.lock();
      try {
        while (chassis.makesHostWait()) {
          mayResume.awaitUninterruptibly();
        }
        at = intake.receive(bytes, at, at + Math.min(end - at, SLICE_BYTES));
        chassis.ports().flush();
        account.measure();
        pause = chassis.smoothScroll().takePause();
        jobs = chassis.takePrintJobs();
      } finally {
        lock.unlock();
      }
      listeners.changed();
      account.settle();
      jobs.forEach(this::print);
      pauseFor(pause);
    }
  }

  @Override
  public void receive(Port port, byte[] bytes, int offset, int length) {
    if (port == Port.HOST) {
      receive(bytes, offset, length);
      return;
    }
    Objects.checkFromIndexSize(offset, length, bytes.length);
    change(() -> assembly.machine().receive(port, bytes, offset, offset + length));
    account.settle();
  }

  /** Leaves the budget. */
  void close() {
    account.close();
  }

  private void pauseFor(long millis) {
    try {
      if (millis > 0) {
        clock.pause(millis);
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt(); // The rest of the input is then taken without pauses.
    }
  }

  private <T> T read(Supplier<T> query) {
    lock.lock();
    try {
      return query.get();
    } finally {
      lock.unlock();
    }
  }

  private void change(Runnable action) {
    List<PrintJob> jobs;
    lock.lock();
    try {
      action.run();
      assembly.resetIfWanted();
      showLoopback();
      chassis.ports().flush();
      account.measure();
      jobs = chassis.takePrintJobs();
      mayResume.signalAll();
    } finally {
      lock.unlock();
    }
    listeners.changed();
    jobs.forEach(job -> clock.schedule(0, () -> print(job)));
  }

  private void print(PrintJob job) {
    Optional<GraphicsPrinter> printer = graphicsPrinter;
    try {
      if (printer.isPresent()) {
        byte[] codes = job.codes(printer.get());
        change(() -> chassis.ports().side(job.port()).print(codes));
      }
    } catch (IOException failure) {
      listeners.notice(new Notice(Messages.get("print.failed", IoErrors.cause(failure))));
    }
  }

  @Override
  public void useGraphicsPrinter(GraphicsPrinter printer) {
    graphicsPrinter = Optional.of(printer);
  }

  @Override
  public Optional<PlotPoint> crosshair() {
    return read(() -> assembly.machine().crosshair());
  }

  @Override
  public Optional<GraphicsPlane> graphicsPlane() {
    return read(() -> assembly.machine().graphicsPlane().filter(any -> !setup.hidesPlot()));
  }

  private void showLoopback() {
    byte[] echo = chassis.line().takeLoopback();
    int at = 0;
    while (at < echo.length) {
      at = intake.echo(echo, at, echo.length);
    }
    if (echo.length > 0) {
      chassis.smoothScroll().takePause();
    }
  }

  @Override
  public TerminalModel model() {
    return read(assembly::model);
  }

  @Override
  public String profileId() {
    return profileId;
  }

  @Override
  public void connect(Host host) {
    change(
        () -> {
          chassis.line().connect(host);
          assembly.suitHost();
        });
  }

  @Override
  public void disconnect() {
    change(chassis::disconnect);
  }

  @Override
  public void attach(Port port, Host device) {
    change(() -> chassis.ports().side(port).attach(Optional.of(device)));
  }

  @Override
  public void detach(Port port) {
    change(() -> chassis.ports().side(port).attach(Optional.empty()));
  }

  @Override
  public Optional<LineFormat> lineFormat(Port port) {
    return read(() -> chassis.ports().format(port));
  }

  @Override
  public void adoptLineFormat(Port port, LineFormat format) {
    change(() -> assembly.configure(chassis.ports().withFormat(assembly.working(), port, format)));
  }

  @Override
  public void type(int codePoint, Modifiers modifiers) {
    change(() -> setup.type(codePoint, modifiers));
  }

  @Override
  public void press(Key key, Modifiers modifiers) {
    change(() -> setup.press(key, modifiers));
  }

  @Override
  public void stroke(Keystroke stroke) {
    change(() -> setup.stroke(stroke));
  }

  @Override
  public void paste(String text) {
    String safe = text.replaceAll("\r?\n", "\r").replaceAll("[\\p{Cc}&&[^\r\t]]", "");
    change(() -> setup.paste(safe));
  }

  @Override
  public void mouse(MouseInput input) {
    change(() -> setup.mouse(input));
  }

  @Override
  public void focus(boolean gained) {
    change(() -> assembly.machine().keyboard().focus(gained));
  }

  @Override
  public void moveCrosshair(int x, int y) {
    change(() -> assembly.machine().moveCrosshair(x, y));
  }

  @Override
  public void resize(int columns, int rows) {
    change(
        () -> {
          if (assembly.machine().takesAnySize()) {
            chassis.resize(
                Math.max(1, Math.min(columns, MAX_SIDE)), Math.max(1, Math.min(rows, MAX_SIDE)));
          }
        });
  }

  @Override
  public int hostRows() {
    return read(chassis::hostRows);
  }

  @Override
  public void setCellSize(CellSize size) {
    change(() -> chassis.setCellSize(size));
  }

  @Override
  public void setIdeColors(int text, int background) {
    change(() -> chassis.setIdeColors(text, background));
  }

  @Override
  public void setGraphics(boolean graphics) {
    change(() -> assembly.machine().setGraphics(graphics));
  }

  @Override
  public void reset() {
    change(
        () -> {
          chassis.memory().forget();
          assembly.reset();
        });
  }

  @Override
  public void clear() {
    change(chassis.screen()::clearAboveCursor);
  }

  @Override
  public ScreenSnapshot screen() {
    return screen(Long.MAX_VALUE);
  }

  @Override
  public ScreenSnapshot screen(long firstLine) {
    return read(() -> setup.screen(firstLine));
  }

  @Override
  public Lines lines(long from, long to) {
    return read(() -> chassis.screen().lines(from, to));
  }

  @Override
  public Bookmark bookmark(long line, int column) {
    return read(() -> chassis.screen().bookmark(line, column));
  }

  @Override
  public List<ShellMark> shellMarks() {
    return read(() -> ShellMarks.of(chassis.screen()));
  }

  @Override
  public Optional<HostPath> folder() {
    return read(() -> chassis.line().folder());
  }

  @Override
  public void logTo(Optional<TextLog> log) {
    change(() -> intake.logTo(log));
  }

  @Override
  public TextHistory text() {
    return new EarlierText(chassis.screen(), this::read, this::change);
  }

  @Override
  public PlotHistory plots() {
    return chassis.plots();
  }

  @Override
  public Optional<PlotArea> alphaCursor() {
    return read(() -> assembly.machine().alphaCursor());
  }

  @Override
  public TerminalStatus status() {
    return read(assembly::status);
  }

  @Override
  public byte[] printed() {
    return read(chassis.spool()::contents);
  }

  @Override
  public void discardPrinted(int count) {
    change(() -> chassis.spool().discard(count));
  }

  @Override
  public void prepareForNewHost() {
    change(
        () -> {
          assembly.restart();
          if (chassis.line().isConnected()) {
            assembly.suitHost();
          }
        });
  }

  @Override
  public Settings settings() {
    return read(assembly::working);
  }

  @Override
  public void configure(Settings working) {
    change(() -> assembly.configure(working));
  }

  @Override
  public Settings savedSettings() {
    return read(assembly::saved);
  }

  @Override
  public void updateSavedSettings(Settings saved) {
    change(() -> assembly.updateSaved(saved));
  }

  @Override
  public Tracing trace(Consumer<TraceEntry> listener) {
    return new LockedTracing(lock, chassis.trace(), listener);
  }

  @Override
  public void addListener(TerminalListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeListener(TerminalListener listener) {
    listeners.remove(listener);
  }
}
