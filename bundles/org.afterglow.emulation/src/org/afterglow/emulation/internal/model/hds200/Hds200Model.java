package org.afterglow.emulation.internal.model.hds200;

import static org.afterglow.emulation.internal.command.Command.control;
import static org.afterglow.emulation.internal.command.Command.csi;
import static org.afterglow.emulation.internal.command.Command.escape;
import static org.afterglow.emulation.internal.model.hds200.Guide.GENERAL;
import static org.afterglow.emulation.internal.model.hds200.Guide.GRAPHICS_GENERAL;
import static org.afterglow.emulation.internal.model.hds200.Guide.KEYBOARD;
import static org.afterglow.emulation.internal.model.hds200.Guide.LINES;
import static org.afterglow.emulation.internal.model.hds200.Guide.MOVES;
import static org.afterglow.emulation.internal.model.hds200.Guide.SETS;
import static org.afterglow.emulation.internal.model.hds200.Guide.STATUS;
import static org.afterglow.emulation.internal.model.hds200.Guide.TABS;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afterglow.emulation.GraphicsPlane;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.TerminalStatus;
import org.afterglow.emulation.internal.display.screen.Line;
import org.afterglow.emulation.internal.language.hds.Apl;
import org.afterglow.emulation.internal.language.hds.Configuration;
import org.afterglow.emulation.internal.language.hds.Device;
import org.afterglow.emulation.internal.language.hds.Dialect;
import org.afterglow.emulation.internal.language.hds.HdsSetup;
import org.afterglow.emulation.internal.language.hds.Hub;
import org.afterglow.emulation.internal.language.hds.Repertoire;
import org.afterglow.emulation.internal.language.hds.Station;
import org.afterglow.emulation.internal.language.hds.Switch;
import org.afterglow.emulation.internal.language.hds.TestPattern;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.machine.Keyboard;
import org.afterglow.emulation.internal.machine.Machine;
import org.afterglow.emulation.internal.machine.ModelDefinition;
import org.afterglow.emulation.internal.model.hds200.setup.SetupLines;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotPoint;
import org.afterglow.emulation.screen.Style;
import org.afterglow.emulation.screen.Video;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.codes.Ascii;

/** The HDS200G, and the HDS201G, which has APL. */
public final class Hds200Model implements Machine, Dialect {
  private static final List<Key> KEYS =
      Stream.concat(
              Stream.of(Key.COMMAND, Key.STATUS, Key.HALT, Key.RESET, Key.SCROLL, Key.CAPS_LOCK),
              IntStream.rangeClosed(17, 23).mapToObj(number -> Key.valueOf("F" + number)))
          .toList();

  public static final ModelDefinition HDS_200 = define("hds200", false);
  public static final ModelDefinition HDS_201 = define("hds201", true);

  /** How far an arrow key moves the crosshair, in Tek units, and with Shift. */
  private static final int STEP = 4;

  private static final int FAST_STEP = 40;

  private final Chassis chassis;
  private final boolean apl;
  private final Station station;
  private final Hub hub;
  private final Language language;
  private final Hds200Graphics graphics;
  private final Hds200Sets sets;
  private final Hds200Modes modes;
  private final TextCommands text;
  private final WindowCommands windows;
  private final Communications communications;
  private final Hds200Keyboard keys;
  private final Hds200Status status;
  private final Keyboard keyboard;

  private Hds200Model(Chassis chassis, HdsSetup setup, boolean apl) {
    this.chassis = chassis;
    this.apl = apl;
    Settings settings = chassis.settings();
    station =
        new Station(
            chassis,
            setup,
            Hds200Setup.factory(apl),
            new Station.Geometry(
                Hds200Setup.lines(settings),
                Hds200Setup.firstWindow(settings),
                Hds200Setup.WHOLE_SCREEN),
            this);
    hub = station.hub();
    language = new Language(station, this::isInGraphics, this::typeInGraphics);
    graphics = new Hds200Graphics(station, language::run, apl);
    graphics.install(language.ansi(), language);
    sets = new Hds200Sets(station, language, apl);
    modes = new Hds200Modes(station, language, apl);
    text = new TextCommands(station, language);
    windows = new WindowCommands(station, language, !apl);
    new AttributeCommands(station, language.ansi(), () -> sets.setAfterRendition(true));
    communications = new Communications(station, language, apl);
    keys = new Hds200Keyboard(station, language, graphics);
    status = new Hds200Status(station, language, communications, graphics, keys::freeMemory, apl);
    keyboard =
        graphics.tek().crosshair().steering(graphics.tek().around(keys, "lmr"), STEP, FAST_STEP);
    installGeneralCommands(language.ansi());
    installControls();
    station.start();
    DeviceSettings.start(station);
    modes.showPreferences();
  }

  private static ModelDefinition define(String id, boolean apl) {
    HdsSetup setup = Hds200Setup.declare(apl);
    return new ModelDefinition(
            id,
            Hds200Setup.TEXTS.get("model." + id),
            any -> "hds200",
            Set.of(),
            DeviceSettings.after(setup.all()),
            setup.wiring(KEYS, apl ? Apl.signs() : ""),
            chassis -> new Hds200Model(chassis, setup, apl))
        .forGnuplot("tek40xx")
        .withSetup(SetupLines.mode(KeyChart::name));
  }

  private boolean isInGraphics() {
    return graphics.isActive();
  }

  private boolean typeInGraphics(int code) {
    return graphics.acceptTyped(code);
  }

  private void installGeneralCommands(CommandTable table) {
    table.add(escape("c").named("RIS", "Reset terminal").in(GENERAL), () -> chassis.requestReset());
    table.add(escape("a").named("Halt terminal").in(GENERAL), this::halt);
    table.add(
        csi("~")
            .named("Save NVM configuration")
            .in(GENERAL)
            .choosing("what", "0 all settings", "9 factory settings"),
        p -> store(p.get(0)));
    table.add(
        csi("y")
            .named("Self test")
            .in(GENERAL)
            .eachOf(
                "test",
                "0 memory",
                "1 communications",
                "2 characters and attributes",
                "4 fill patterns",
                "5 dimmed display"),
        p -> p.forEach(this::selfTest));
  }

  /** XON and XOFF have acted before they reach the display. */
  private void installControls() {
    language.addControl(
        control(Ascii.ENQ).named("ENQ", "Transmit answerback message").in(STATUS),
        this::answerBack);
    language.addControl(
        control(Ascii.BEL).named("BEL", "Ring keyboard bell").in(KEYBOARD), hub::ring);
    language.addControl(
        control(Ascii.BS).named("BS", "Backspace").in(MOVES), station.cursor()::backspace);
    language.addControl(
        control(Ascii.HT).named("HT", "Tab").in(TABS), () -> station.cursor().tab(1));
    language.addControl(control(Ascii.LF).named("LF", "Line feed").in(MOVES), this::lineFeed);
    language.addControl(control(Ascii.VT).named("VT", "Vertical tab").in(MOVES), this::lineFeed);
    language.addControl(control(Ascii.FF).named("FF", "Form feed").in(MOVES), this::formFeed);
    language.addControl(
        control(Ascii.CR).named("CR", "Carriage return").in(MOVES),
        station.cursor()::carriageReturn);
    language.addControl(
        control(Ascii.SO).named("SO", "Lock shift G1 into GL").in(SETS), sets::shiftOut);
    language.addControl(
        control(Ascii.SI).named("SI", "Lock shift G0 into GL").in(SETS), () -> sets.shift(0));
    language.addControl(control(Ascii.XON).named("XON", "Resume transmission").in(LINES), () -> {});
    language.addControl(control(Ascii.XOFF).named("XOFF", "Stop transmission").in(LINES), () -> {});
    language.addControl(
        control(Ascii.FS).named("FS", "Enter point plot mode").in(GRAPHICS_GENERAL),
        () -> enterGraphics(Ascii.FS));
    language.addControl(
        control(Ascii.GS).named("GS", "Enter vector mode").in(GRAPHICS_GENERAL),
        () -> enterGraphics(Ascii.GS));
    language.addControl(
        control(Ascii.RS).named("RS", "Enter incremental point plot mode").in(GRAPHICS_GENERAL),
        () -> enterGraphics(Ascii.RS));
  }

  private void halt() {
    language.halt();
    chassis.line().abortSending();
  }

  private void store(int what) {
    if (what == 0) {
      station.store();
    } else if (what == 9) {
      station.storeFactoryState();
    }
  }

  /** Each test passes at once, so one that repeats runs once. */
  private void selfTest(int test) {
    switch (test) {
      case 0, 1 -> status.announce(Hds200Setup.TEXTS.get("noError"));
      case 2 -> TestPattern.show(station, Hds200Sets.ALL.subList(0, 3), Style.PLAIN);
      case 4 -> graphics.showPatterns();
      case 5 ->
          chassis
              .panel()
              .setVideo(Video.Option.DIMMED, !chassis.panel().video().has(Video.Option.DIMMED));
      default -> {}
    }
  }

  @Override
  public IntConsumer newDecoder() {
    return language.newDecoder();
  }

  @Override
  public boolean isAtText() {
    return language.isAtText() && !graphics.isActive() && !sets.isShiftedOnce();
  }

  @Override
  public int readNumbers(byte[] bytes, int from, int to) {
    return language.readNumbers(bytes, from, to);
  }

  @Override
  public void display(int code) {
    if (graphics.isActive()) {
      graphics.accept(code);
    } else if (code >= ' ' && code != Ascii.DEL || hub.is(Switch.TRANSPARENT)) {
      sets.type(code);
    } else {
      language.runControl(code);
    }
    sets.setAfterRendition(false);
  }

  private void enterGraphics(int control) {
    graphics.enter();
    graphics.accept(control);
  }

  private void answerBack() {
    if (communications.mayAsk()) {
      hub.answerBack();
    }
  }

  private void formFeed() {
    if (hub.is(Switch.FORM_FEED_CLEARS)) {
      station.editor().clearWindow();
    } else {
      lineFeed();
    }
  }

  private void lineFeed() {
    station.cursor().lineFeed();
    if (hub.is(Switch.NEW_LINE)) {
      station.window().carriageReturn();
    }
  }

  @Override
  public void leavingLine() {
    if (hub.is(Switch.AUTO_PRINT)) {
      communications.printLine();
    }
  }

  @Override
  public void modeChanged(Switch mode, boolean on) {
    switch (mode) {
      case OVERSTRIKE -> sets.selectApl(on);
      case BLANKS_OTHER_PLANE -> graphics.showPlanes();
      case ORIGIN ->
          IntStream.range(0, Device.COUNT)
              .forEach(index -> station.pages().window(index).setConfined(on));
      case MARKS_PROTECTED, HALF_BRIGHT -> {
        long look = hub.is(Switch.HALF_BRIGHT) ? Style.DIM : Style.BOLD;
        chassis.screen().showProtectedAs(hub.is(Switch.MARKS_PROTECTED) ? look : Style.PLAIN);
      }
      case KEYBOARD_LOCKED -> {
        if (on) {
          status.announce("");
        }
      }
      default -> {}
    }
  }

  @Override
  public Repertoire asciiSet() {
    return Repertoire.ASCII;
  }

  @Override
  public List<Repertoire> sets() {
    return Hds200Sets.ALL;
  }

  @Override
  public boolean hasBlanks() {
    return false;
  }

  @Override
  public long clearedStyle(long old, Configuration.Clearing clearing) {
    return hub.is(Switch.KEEPS_ATTRIBUTES)
        ? old
        : old & ~clearing.mask() | clearing.style() & clearing.mask();
  }

  @Override
  public boolean insertBeforeTyping() {
    if (hub.is(Switch.LIST_INSERTS)) {
      text.shift(1);
    }
    return hub.is(Switch.LIST_INSERTS);
  }

  /** With mode 129, the printer is told of each character's set. */
  @Override
  public String printed(String codes, Repertoire set, boolean isProtected) {
    if (codes.charAt(0) < ' ' || codes.charAt(0) == Ascii.DEL) {
      return " ";
    }
    boolean foreign = hub.is(Switch.PRINTS_ALL_SETS) && set != Repertoire.ASCII;
    return foreign ? "\033(" + Hds200Sets.name(set) + codes + "\033(B" : codes;
  }

  /** As after the terminfo entry's is2. On the HDS201, G1 stays APL, so that SO selects it. */
  @Override
  public void suitUnixHost() {
    station.adjust(Switch.AUTO_WRAP, true);
    station.adjust(Switch.CURSOR_WRAP, true);
    station.adjust(Hds200Setup.META, Hds200Setup.Meta.HIGH_BIT);
    if (apl) {
      station.adjust(Switch.OVERSTRIKE, false);
    } else {
      station.initialise("\033)0");
    }
    chassis.panel().setVideo(Video.Option.UNDERLINE_AT_BOTTOM, true);
    keys.suitUnixHost();
    windows.makeStatusWindow();
  }

  @Override
  public void configure(Predicate<Setting<?>> changed) {
    station.configure(changed);
    DeviceSettings.configure(station, changed);
    hub.act(
        1,
        false,
        () -> {
          if (Stream.of(HdsSetup.COLUMNS, HdsSetup.MEMORY, HdsSetup.DISPLAY_PAGES)
              .anyMatch(changed)) {
            modes.fitMemory();
          }
          if (changed.test(Hds200Setup.WINDOW_PAGES)) {
            station.pages().define(0, Hds200Setup.firstWindow(chassis.settings()));
            station.cursor().endOfText();
          }
        });
    if (chassis.suitsUnix()
        && Stream.of(HdsSetup.MEMORY, HdsSetup.DISPLAY_PAGES, Hds200Setup.WINDOW_PAGES)
            .anyMatch(changed)) {
      windows.makeStatusWindow();
    }
    keys.configure(changed);
    modes.showPreferences();
  }

  @Override
  public Settings withHostChanges(Settings settings) {
    return DeviceSettings.withHostChanges(station, station.withHostChanges(settings));
  }

  @Override
  public Keyboard keyboard() {
    return keyboard;
  }

  @Override
  public void describe(Set<TerminalStatus.Flag> flags) {
    station.describe(flags);
    graphics.tek().describe(flags);
    flags.add(TerminalStatus.Flag.HAS_LEDS);
    if (graphics.isActive()) {
      flags.add(TerminalStatus.Flag.GRAPHICS);
    }
  }

  @Override
  public void setGraphics(boolean on) {
    if (on) {
      graphics.enter();
    } else {
      graphics.leave();
    }
  }

  @Override
  public void receive(Port port, byte[] bytes, int from, int to) {
    station.receive(port, bytes, from, to);
  }

  @Override
  public Optional<Line> statusLine() {
    return Optional.of(station.statusLine());
  }

  @Override
  public Optional<GraphicsPlane> graphicsPlane() {
    return Optional.of(new GraphicsPlane(graphics.isVisible(), PlotArea.SCREEN, Optional.empty()));
  }

  @Override
  public void moveCrosshair(int x, int y) {
    graphics.tek().moveCrosshair(x, y);
  }

  @Override
  public Optional<PlotPoint> crosshair() {
    return graphics.tek().crosshairPoint();
  }

  @Override
  public Optional<PlotArea> alphaCursor() {
    return graphics.tek().alphaCursor().filter(any -> graphics.isActive());
  }

  @Override
  public boolean takesAnySize() {
    return false;
  }
}
