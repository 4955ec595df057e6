package org.afterglow.emulation.internal.machine;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.afterglow.emulation.Clock;
import org.afterglow.emulation.Notice;
import org.afterglow.emulation.TerminalListener;
import org.afterglow.emulation.internal.plot.PageStore;
import org.afterglow.emulation.internal.screen.Area;
import org.afterglow.emulation.internal.screen.Screen;
import org.afterglow.emulation.screen.Palette;
import org.afterglow.emulation.setup.Appearance;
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

  private final Screen screen = new Screen(STANDARD_COLUMNS, STANDARD_ROWS, STANDARD_ROWS);
  private final HostLine line = new HostLine();
  private final TerminalListener events;
  private final PageStore plots;
  private final PrinterSpool printer;
  private final Ports ports;
  private final SmoothScroll smoothScroll;
  private final Set<String> refused = new HashSet<>();
  private Panel panel = new Panel();
  private Settings settings;
  private Interpreter input = (bytes, from, to) -> to;
  private boolean yielding;
  private boolean held;
  private boolean resetWanted;
  private long bells;
  private int ideText;
  private int ideBackground = 0xFFFFFF;

  public Chassis(Settings settings, Clock clock, TerminalListener events) {
    this.settings = settings;
    this.events = events;
    plots = new PageStore(clock, events);
    printer = new PrinterSpool(events::notice);
    ports = new Ports(line, printer);
    smoothScroll = new SmoothScroll(screen, clock);
  }

  public Screen screen() {
    return screen;
  }

  public PageStore plots() {
    return plots;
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
    panel = new Panel();
    held = false;
    resetWanted = false;
    line.setStopped(false);
    line.setLocal(false);
    line.setEcho(false);
    setSmoothScroll(false);
    screen.useAlternate(false);
    screen.window().setMargins(screen.window().bounds());
    screen.window().setConfined(false);
  }

  /** Sends the bytes that follow to another interpreter. */
  public void route(Interpreter interpreter) {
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

  /** Asks for a new machine with the saved settings, before the next byte. */
  public void requestReset() {
    resetWanted = true;
    yielding = true;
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

  public void setSmoothScroll(boolean on) {
    screen.observe(on ? this::glide : (area, direction) -> {});
  }

  private void glide(Area area, int direction) {
    if (line.host().isLive()) {
      smoothScroll.start(area, direction);
      yielding = true;
    }
  }

  public void resize(int columns, int rows) {
    if (columns != screen.columns() || rows != screen.rows()) {
      screen.resize(columns, rows);
      line.host().resized(columns, rows);
    }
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
}
