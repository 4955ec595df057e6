package org.afterglow.emulation.internal.machine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.afterglow.emulation.Clock;
import org.afterglow.emulation.Notice;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.TerminalListener;
import org.afterglow.emulation.internal.budget.Account;
import org.afterglow.emulation.internal.command.Trace;
import org.afterglow.emulation.internal.display.plot.Effects;
import org.afterglow.emulation.internal.display.plot.PageStore;
import org.afterglow.emulation.internal.display.screen.Area;
import org.afterglow.emulation.internal.display.screen.Screen;
import org.afterglow.emulation.internal.messages.Messages;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.screen.CellSize;
import org.afterglow.emulation.screen.Palette;
import org.afterglow.emulation.screen.ScreenSnapshot;
import org.afterglow.emulation.screen.Style;
import org.afterglow.emulation.setup.Appearance;
import org.afterglow.emulation.setup.ConnectionSettings;
import org.afterglow.emulation.setup.PlotSettings;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;

/**
 * The devices of one terminal. They outlive its {@link Machine}, so a change of model loses
 * nothing.
 */
public final class Chassis {
  public static final int STANDARD_COLUMNS = 80;
  public static final int STANDARD_ROWS = 24;

  /** Runs an action later, under the terminal's lock. */
  @FunctionalInterface
  public interface Timer {
    void after(int millis, Runnable action);
  }

  private final Screen screen = new Screen(STANDARD_COLUMNS, STANDARD_ROWS);
  private final Clock clock;
  private final Timer timer;
  private final List<Runnable> atEndOfInput = new ArrayList<>();
  private final Trace trace;
  private final HostLine line;
  private final Memory memory;
  private UnaryOperator<Settings> changeAtReset = UnaryOperator.identity();
  private final Deque<PrintJob> printJobs = new ArrayDeque<>();
  private int reservedRows;
  private final TerminalListener events;
  private final Account account;
  private final PageStore plots;
  private final PrinterSpool printer;
  private final Ports ports;
  private final SmoothScroll smoothScroll;
  private final StrayPlot strayPlot = new StrayPlot(this);
  private final Set<String> refused = new HashSet<>();
  private Panel panel = new Panel();
  private Settings settings;
  private Interpreter input = (bytes, from, to) -> to;
  private Optional<Area> sizeBeforeHost = Optional.empty();
  private Optional<Supplier<ScreenSnapshot>> camera = Optional.empty();
  private boolean yielding;
  private boolean held;
  private boolean inSetup;
  private boolean resetWanted;
  private long bells;
  private int ideText;
  private int ideBackground = 0xFFFFFF;

  public Chassis(
      Settings settings, Clock clock, TerminalListener events, Account account, Timer timer) {
    this.account = account;
    trace = new Trace(clock);
    this.clock = clock;
    this.timer = timer;
    line = new HostLine(timer, trace);
    memory = new Memory(settings);
    this.settings = settings;
    this.events = events;
    plots = new PageStore(clock, events, account);
    printer = new PrinterSpool(events::notice, account);
    ports = new Ports(line, printer);
    smoothScroll = new SmoothScroll(screen, clock);
    screen.chargeTo(account);
    account.add(plots, "budget.pages");
    account.add(strayPlot, "budget.strayPlot");
  }

  public long millis() {
    return clock.millis();
  }

  /** Runs an action later, under the terminal's lock. An offline terminal never does. */
  public void after(int millis, Runnable action) {
    timer.after(millis, action);
  }

  /** Lets the machine finish a picture when its host has gone, and before it is replaced. */
  public void atEndOfInput(Runnable action) {
    atEndOfInput.add(action);
  }

  public void disconnect() {
    atEndOfInput.forEach(Runnable::run);
    line.disconnect();
  }

  public void setCellSize(CellSize size) {
    if (!size.equals(screen.images().cell())) {
      screen.images().setCell(size);
      tellSize();
    }
  }

  public Screen screen() {
    return screen;
  }

  public PageStore plots() {
    return plots;
  }

  public Account account() {
    return account;
  }

  public StrayPlot strayPlot() {
    return strayPlot;
  }

  public Trace trace() {
    return trace;
  }

  public HostLine line() {
    return line;
  }

  public PrinterSpool spool() {
    return printer;
  }

  public Ports ports() {
    return ports;
  }

  public Panel panel() {
    return panel;
  }

  public void useCamera(Supplier<ScreenSnapshot> snapshots) {
    camera = Optional.of(snapshots);
  }

  /** The screen as it is now, to hold in the panel. */
  public Optional<ScreenSnapshot> picture() {
    return camera.map(Supplier::get);
  }

  public SmoothScroll smoothScroll() {
    return smoothScroll;
  }

  public TerminalListener events() {
    return events;
  }

  public Settings settings() {
    return settings;
  }

  public void setSettings(Settings working) {
    settings = working;
    screen.setScrollbackCapacity(working.get(Appearance.SCROLLBACK));
    plots.setBudget(working.get(PlotSettings.HISTORY_MIB));
    line.setLineEnd(working.get(ConnectionSettings.LINE_SEND));
    ports.follow(working);
  }

  public void setIdeColors(int text, int background) {
    ideText = text;
    ideBackground = background;
  }

  public Palette palette() {
    return new Palette(settings, ideText, ideBackground, panel.colors());
  }

  /** Puts the devices as a new machine expects them. Text and plots stay. */
  public void powerOn() {
    atEndOfInput.forEach(Runnable::run);
    atEndOfInput.clear();
    panel = new Panel();
    held = false;
    inSetup = false;
    resetWanted = false;
    line.setStopped(false);
    line.setLocal(false);
    line.setEcho(false);
    line.setPace(0);
    line.abortSending();
    ports.abort();
    plots.use(Effects.NONE);
    smoothScroll.setLineMillis(SmoothScroll.VT100_MILLIS);
    setSmoothScroll(false);
    screen.useAlternate(false);
    screen.useOneWindow();
    screen.showProtectedAs(Style.PLAIN);
    reserveRows(0);
    screen.window().setMargins(screen.window().bounds());
    screen.window().setConfined(false);
  }

  /** Sends the bytes that follow to another interpreter, which may draw in other units. */
  public void route(Interpreter interpreter) {
    plots.leaveShape();
    input = interpreter;
    yielding = true;
  }

  public Interpreter input() {
    return input;
  }

  /** Whether the interpreter must return before its next byte. */
  public boolean isYielding() {
    return yielding;
  }

  public int process(byte[] bytes, int from, int to) {
    yielding = false;
    return input.process(bytes, from, to);
  }

  /** The same for bytes from the host, of which the trace must see each before its parser does. */
  public int processTraced(byte[] bytes, int from, int to) {
    int at = from;
    do {
      trace.reading(bytes[at]);
      int reached = at;
      while (reached == at) { // An interpreter may pass the byte on to another.
        reached = process(bytes, at, at + 1);
      }
      trace.read();
    } while (++at < to && !yielding);
    return at;
  }

  /** Asks for a new machine with the saved settings, before the next byte. */
  public void requestReset() {
    requestReset(UnaryOperator.identity());
  }

  /** The same, with a change to those settings that lasts until the reset after it. */
  public void requestReset(UnaryOperator<Settings> change) {
    changeAtReset = change;
    resetWanted = true;
    yielding = true;
  }

  public Settings settingsAfterReset() {
    Settings next = changeAtReset.apply(memory.settings());
    changeAtReset = UnaryOperator.identity();
    return next;
  }

  public boolean isResetWanted() {
    return resetWanted;
  }

  /** Stops or resumes taking input from a live host. */
  public void hold(boolean stop) {
    held = stop;
    yielding = true;
  }

  public boolean isHeld() {
    return held;
  }

  /** Opens or closes the model's own set-up, for which a live host waits. No host may open it. */
  public void setInSetup(boolean open) {
    inSetup = open;
    ports.abort();
  }

  public boolean isInSetup() {
    return inSetup;
  }

  /** Whether the terminal takes no input for now. Only a live host can be made to wait. */
  public boolean makesHostWait() {
    return line.host().isLive() && (held || inSetup || line.isLocal() || ports.isBackedUp());
  }

  public void setSmoothScroll(boolean on) {
    screen.observe(on ? this::glide : (area, direction) -> {});
  }

  private void glide(Area area, int direction) {
    if (line.host().isLive()) {
      smoothScroll.start(area, direction);
      yielding = true;
    }
  }

  /** A size of the host's choice, which {@link #undoHostResize} takes back. */
  public void resizeForHost(int columns, int rows) {
    Area before = sizeBeforeHost.orElse(Area.of(screen.rows(), screen.columns()));
    resize(columns, rows);
    sizeBeforeHost = Optional.of(before);
  }

  public void undoHostResize() {
    sizeBeforeHost.ifPresent(size -> resize(size.columns(), size.rows()));
  }

  public void resize(int columns, int rows) {
    sizeBeforeHost = Optional.empty();
    if (columns != screen.columns() || rows != screen.rows()) {
      screen.resize(columns, rows);
      tellSize();
      yielding = true; // Rewrapping is slow, so others get the lock in between.
    }
  }

  /** Keeps the last rows of the screen out of the size that the host is told. */
  public void reserveRows(int count) {
    if (count != reservedRows) {
      reservedRows = count;
      tellSize();
    }
  }

  public int hostRows() {
    return Math.max(1, screen.rows() - reservedRows);
  }

  public void tellSize() {
    line.host().resized(screen.columns(), hostRows());
  }

  public Memory memory() {
    return memory;
  }

  /** Whether the terminal is to give its host what Unix programs assume. */
  public boolean suitsUnix() {
    return line.host().isUnixLogin() && settings.get(ConnectionSettings.SUIT_UNIX);
  }

  /** Whether a setting is as it left the factory, so that it may be adjusted to a Unix host. */
  public boolean isAdjustable(Setting<?> setting) {
    return !settings.isChosen(setting) && !memory.saved().isChosen(setting);
  }

  /** Changes a working setting for the host. */
  public <T> void change(Setting<T> setting, T value) {
    setSettings(settings.with(setting, value));
  }

  /** Has a part of the current page printed before the next byte. */
  public void printGraphics(PlotArea part, String formatId, Port port) {
    if (plots.current().hasMarks() && ports.side(port).isTaking()) {
      printJobs.add(new PrintJob(plots.current().frozen(), part, formatId, settings, port));
      yielding = true;
    }
  }

  public List<PrintJob> takePrintJobs() {
    List<PrintJob> jobs = List.copyOf(printJobs);
    printJobs.clear();
    return jobs;
  }

  public void ringBell() {
    bells++;
  }

  public long bells() {
    return bells;
  }

  /** Whether the host may do something that needs permission. The first refusal tells the user. */
  public boolean permits(Setting<Boolean> permission, String refusal) {
    if (settings.get(permission) || !line.host().isLive()) {
      return true;
    }
    if (refused.add(permission.key())) {
      events.notice(new Notice(refusal, Optional.of(permission)));
    }
    return false;
  }

  /** Whether the host may have text sent back that it chose itself. */
  public boolean permitsReadBack() {
    return permits(ConnectionSettings.READ_BACK, Messages.get("refused.readBack"));
  }

  /** Whether the host may have a position that it asked for. Only a shell is ever refused one. */
  public boolean permitsReport(String report) {
    return !line.host().isUnixLogin()
        || !line.guard().wouldRun(report)
        || permits(ConnectionSettings.READ_BACK, Messages.get("refused.report"));
  }

  /**
   * Whether a key that a shell's user presses without a thought, such as Return, may send what the
   * host chose. It may if it was not the host that gave the key this use.
   */
  public boolean permitsEverydayKey(boolean setByHost) {
    return !line.host().isUnixLogin()
        || !setByHost
        || permits(ConnectionSettings.READ_BACK, Messages.get("refused.key"));
  }
}
