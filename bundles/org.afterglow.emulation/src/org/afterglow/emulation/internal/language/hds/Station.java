package org.afterglow.emulation.internal.language.hds;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.afterglow.emulation.LineFormat;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.TerminalStatus;
import org.afterglow.emulation.internal.display.screen.Area;
import org.afterglow.emulation.internal.display.screen.Line;
import org.afterglow.emulation.internal.display.screen.Window;
import org.afterglow.emulation.internal.language.dec.DecSetup;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.machine.SerialSetup;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.codes.Ascii;

/**
 * The shared parts of one terminal, joined to each other, to the set-up and to a model's dialect.
 */
public final class Station {
  private final Chassis chassis;
  private final HdsSetup setup;
  private final Dialect dialect;
  private final Configuration configuration;
  private final Hub hub;
  private final Pages pages;
  private final Cursor cursor;
  private final FieldEditor editor;
  private final Typist typist;
  private final Transcriber transcriber;
  private final StatusArea status;
  private final Receiver receiver;
  private final boolean restored;
  private Cells lastCells;

  /**
   * How a model's memory starts.
   *
   * @param window the shape of each window
   */
  public record Geometry(int lines, Area window, Pages.Viewport viewport) {}

  /** What the host has stored takes the place of the factory's configuration. */
  public Station(
      Chassis chassis, HdsSetup setup, Configuration factory, Geometry geometry, Dialect dialect) {
    this.chassis = chassis;
    this.setup = setup;
    this.dialect = dialect;
    configuration = factory;
    Optional<Configuration> stored = chassis.memory().contents(Configuration.class);
    stored.ifPresent(configuration::take);
    restored = stored.isPresent();
    hub = new Hub(chassis, configuration);
    pages =
        new Pages(
            chassis,
            configuration,
            geometry.lines(),
            chassis.settings().get(HdsSetup.COLUMNS),
            geometry.window(),
            geometry.viewport());
    lastCells = new Cells(pages, pages.window(0));
    cursor = new Cursor(this);
    editor = new FieldEditor(this, dialect);
    typist = new Typist(this, dialect);
    transcriber = new Transcriber(this, dialect);
    status = new StatusArea(this);
    receiver = new Receiver(this, dialect);
  }

  /** Comes once the dialect has all its parts. */
  public void start() {
    hub.start(dialect::newDecoder, dialect::display, pages::follow);
    chassis.route(receiver);
    cursor.tabs().setNumbered(chassis.settings().get(HdsSetup.TABS));
    for (Switch mode : Switch.values()) {
      boolean fromSetup = setup.modes().containsKey(mode);
      boolean on = fromSetup ? chassis.settings().get(setup.setting(mode)) : hub.is(mode);
      if (on != hub.is(mode)
          || !restored
          || mode.scope() == Switch.Scope.TERMINAL && !isWiring(mode)) {
        set(mode, on);
      }
    }
  }

  private static boolean isWiring(Switch mode) {
    return mode == Switch.LOCAL || mode == Switch.BLOCK || mode == Switch.FULL_DUPLEX;
  }

  public void receive(Port port, byte[] bytes, int from, int to) {
    for (int at = from; at < to && Hub.line(port) > 0; at++) {
      receiver.receive(Hub.line(port), bytes[at] & 0xFF);
    }
  }

  /** Changes a mode for the current device, with its effects. */
  public void set(Switch mode, boolean on) {
    configuration.record(mode, hub.device(), on);
    if (isWiring(mode)) {
      hub.rewire();
    } else if (mode == Switch.REVERSE_SCREEN) {
      chassis.panel().setReversed(on);
    }
    dialect.modeChanged(mode, on);
  }

  /** The set-up shows the modes of line 1. Leaving it frees the keyboard. */
  public void configure(Predicate<Setting<?>> changed) {
    Settings settings = chassis.settings();
    hub.act(
        1,
        false,
        () -> {
          setup
              .modes()
              .forEach(
                  (mode, setting) -> {
                    if (changed.test(setting)) {
                      set(mode, settings.get(setting));
                    }
                  });
          set(Switch.KEYBOARD_LOCKED, false);
        });
    if (changed.test(HdsSetup.TABS)) {
      cursor.tabs().setNumbered(settings.get(HdsSetup.TABS));
    }
    chassis.line().setStopped(false);
    chassis.ports().abort();
    chassis.hold(false);
  }

  public Settings withHostChanges(Settings settings) {
    Settings result = settings.with(HdsSetup.TABS, cursor.tabs().numbered(DecSetup.WIDE_COLUMNS));
    for (Map.Entry<Switch, Setting<Boolean>> mode : setup.modes().entrySet()) {
      result =
          result.with(mode.getValue(), configuration.is(mode.getKey(), configuration.device(1)));
    }
    return result;
  }

  /** Stores the whole configuration for the next reset. */
  public void store() {
    chassis.memory().store(withHostChanges(chassis.settings()));
    chassis.memory().keep(configuration.stored(pages.shapes()));
  }

  /** The memory that is fitted is no part of what a reset to the factory's state changes. */
  public void storeFactoryState() {
    Settings settings = chassis.settings();
    chassis.memory().forget();
    chassis
        .memory()
        .store(
            Settings.factory(settings.modelId(), setup.all())
                .withValuesOf(settings, List.of(HdsSetup.MEMORY)));
  }

  /** Sets a text that the terminal may later send, and notes who chose it. */
  public void setText(Setting<String> setting, String text) {
    if (hub.isByHost()) {
      chassis.memory().chosenByHost(setting);
    }
    chassis.change(setting, text.replace(Hub.COMMAND, (char) Ascii.ESC));
  }

  /** Changes how a line frames its characters, as far as its settings allow. */
  public void changeLine(int line, UnaryOperator<LineFormat> change) {
    SerialSetup serial = setup.line(line);
    chassis.setSettings(
        serial.write(chassis.settings(), change.apply(serial.read(chassis.settings()))));
  }

  public LineFormat format(int line) {
    return setup.line(line).read(chassis.settings());
  }

  /** Gives line 1 a mode that a Unix host assumes, unless the user has chosen its setting. */
  public void adjust(Switch mode, boolean on) {
    if (!setup.modes().containsKey(mode) || chassis.isAdjustable(setup.setting(mode))) {
      hub.act(1, false, () -> set(mode, on));
    }
  }

  /** The same for a setting that is no mode. */
  public <T> void adjust(Setting<T> setting, T value) {
    if (chassis.isAdjustable(setting)) {
      chassis.change(setting, value);
    }
  }

  /** Acts on codes as if the host had sent them, but with the user's authority. */
  public void initialise(String codes) {
    hub.act(1, false, () -> hub.expand(hub.device(), codes));
  }

  public void describe(Set<TerminalStatus.Flag> flags) {
    flags.add(TerminalStatus.Flag.HAS_TEXT);
    flags.add(TerminalStatus.Flag.AUTO_REPEAT);
    Device keyboard = configuration.device(Device.KEYBOARD);
    Map.of(
            TerminalStatus.Flag.LOCAL, hub.is(Switch.LOCAL),
            TerminalStatus.Flag.KEYBOARD_LOCKED,
                hub.is(Switch.KEYBOARD_LOCKED) || chassis.line().isStopped(),
            TerminalStatus.Flag.HELD, chassis.isHeld(),
            TerminalStatus.Flag.BLOCK_MODE, hub.is(Switch.BLOCK),
            TerminalStatus.Flag.CAPS_LOCK, hub.is(Switch.CAPS_LOCK),
            TerminalStatus.Flag.INSERTING,
                configuration.is(Switch.DEVICE_INSERTS, keyboard)
                    || configuration.is(Switch.LIST_INSERTS, keyboard))
        .forEach(
            (flag, holds) -> {
              if (holds) {
                flags.add(flag);
              }
            });
  }

  public Line statusLine() {
    return status.line();
  }

  /** The current device's window. */
  public Window window() {
    return pages.window(hub.device().window());
  }

  public Cells cells() {
    return cells(hub.device().window());
  }

  public Cells cells(int window) {
    if (!lastCells.areOf(pages.window(window))) {
      lastCells = new Cells(pages, pages.window(window));
    }
    return lastCells;
  }

  void leavingLine() {
    dialect.leavingLine();
  }

  public Chassis chassis() {
    return chassis;
  }

  public Configuration configuration() {
    return configuration;
  }

  public Hub hub() {
    return hub;
  }

  public Pages pages() {
    return pages;
  }

  public Cursor cursor() {
    return cursor;
  }

  public FieldEditor editor() {
    return editor;
  }

  public Typist typist() {
    return typist;
  }

  public Transcriber transcriber() {
    return transcriber;
  }

  public StatusArea status() {
    return status;
  }
}
