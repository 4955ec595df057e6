package org.afterglow.emulation.internal.model.concept;

import static org.afterglow.emulation.internal.command.Command.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.TerminalStatus;
import org.afterglow.emulation.internal.command.CodeTable;
import org.afterglow.emulation.internal.display.screen.Area;
import org.afterglow.emulation.internal.display.screen.Line;
import org.afterglow.emulation.internal.language.hds.Apl;
import org.afterglow.emulation.internal.language.hds.Configuration;
import org.afterglow.emulation.internal.language.hds.Device;
import org.afterglow.emulation.internal.language.hds.Dialect;
import org.afterglow.emulation.internal.language.hds.HdsSetup;
import org.afterglow.emulation.internal.language.hds.Hub;
import org.afterglow.emulation.internal.language.hds.Message;
import org.afterglow.emulation.internal.language.hds.Pages;
import org.afterglow.emulation.internal.language.hds.Repertoire;
import org.afterglow.emulation.internal.language.hds.Station;
import org.afterglow.emulation.internal.language.hds.Switch;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.machine.Keyboard;
import org.afterglow.emulation.internal.machine.Machine;
import org.afterglow.emulation.internal.machine.ModelDefinition;
import org.afterglow.emulation.internal.machine.Panel;
import org.afterglow.emulation.screen.Style;
import org.afterglow.emulation.setup.Appearance;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.codes.Ascii;

/** The Concept 108, and the APL8, which adds the APL keyboard. */
public final class ConceptModel implements Machine, Dialect {
  private static final List<Key> KEYS =
      List.of(
          Key.COMMAND,
          Key.STATUS,
          Key.RESET,
          Key.SCROLL,
          Key.TAB_SET,
          Key.TAPE,
          Key.CAPS_LOCK,
          Key.INSERT,
          Key.DELETE_CHARACTER,
          Key.INSERT_LINE,
          Key.CLEAR,
          Key.SEND,
          Key.F13,
          Key.F14);

  public static final ModelDefinition CONCEPT_108 = define("concept108", "");
  public static final ModelDefinition CONCEPT_APL8 = define("conceptapl8", Apl.signs());

  /** The clearing and the three keys of the terminfo entry's is2, which no setting describes. */
  private static final String UNIX_COMMANDS =
      "\033\010A@ \0334#:\"\033:a\0334#;\"\033:b\0334#<\"\033:c";

  private final Chassis chassis;
  private final Station station;
  private final Hub hub;
  private final MultCodes table;
  private final ScreenCommands screen;
  private final ConceptStatus status;
  private final StoredData stored;
  private final ConceptKeyboard keyboard;
  private final List<ConceptDecoder> decoders = new ArrayList<>();

  private ConceptModel(Chassis chassis) {
    this.chassis = chassis;
    int lines = ConceptSetup.lines(chassis.settings());
    station =
        new Station(
            chassis,
            ConceptSetup.SETUP,
            ConceptSetup.factory(),
            new Station.Geometry(
                lines,
                Area.of(lines, chassis.settings().get(HdsSetup.COLUMNS)),
                new Pages.Viewport(0, Pages.ROWS - 1, -1, true)),
            this);
    hub = station.hub();
    table = new MultCodes(chassis.trace());
    installControls(table.controls());
    new ModeCommands(station, table);
    screen = new ScreenCommands(station, table);
    new LineCommands(station, table);
    status = new ConceptStatus(station, table);
    stored = new StoredData(station, table, status);
    keyboard =
        new ConceptKeyboard(
            station, table, stored, () -> decoders.get(Device.KEYBOARD).wantsParameter());
    chassis.panel().setGlyphs(ConceptSets.curves());
    station.start();
  }

  private static ModelDefinition define(String id, String signs) {
    return new ModelDefinition(
        id,
        ConceptSetup.TEXTS.get("model." + id),
        settings -> HdsSetup.displayPages(settings) == 8 ? "c108" : "c108-4p",
        Set.of(),
        ConceptSetup.SETUP.all(),
        ConceptSetup.SETUP.wiring(KEYS, signs),
        ConceptModel::new);
  }

  @Override
  public IntConsumer newDecoder() {
    decoders.add(new ConceptDecoder(station, table));
    return decoders.get(decoders.size() - 1);
  }

  @Override
  public boolean isAtText() {
    return decoders.get(1).isAtText();
  }

  @Override
  public void display(int code) {
    if (code >= ' ' && code < Ascii.DEL || hub.is(Switch.TRANSPARENT)) {
      station.typist().type(code);
    } else {
      table.controls().run(code);
    }
  }

  private void installControls(CodeTable controls) {
    controls.add(
        control(Ascii.ENQ).named("ENQ", "Transmit answerback message").in("3.11"), hub::answerBack);
    controls.add(control(Ascii.BEL).named("BEL", "Bell").in("3.12"), hub::ring);
    controls.add(control(Ascii.BS).named("BS", "Backspace").in("3.5"), station.cursor()::backspace);
    controls.add(control(Ascii.HT).named("HT", "Tab").in("3.5"), () -> station.cursor().tab(1));
    controls.add(control(Ascii.LF).named("LF", "Line feed").in("3.5"), station.cursor()::lineFeed);
    controls.add(control(Ascii.FF).named("FF", "Form feed").in("3.6"), this::formFeed);
    controls.add(
        control(Ascii.CR).named("CR", "Carriage return").in("3.5"),
        station.cursor()::carriageReturn);
    controls.add(
        control(Ascii.SO).named("SO", "APL mode").in("3.2"),
        () -> station.set(Switch.OVERSTRIKE, true));
    controls.add(
        control(Ascii.SI).named("SI", "ASCII mode").in("3.2"),
        () -> station.set(Switch.OVERSTRIKE, false));
  }

  private void formFeed() {
    if (hub.is(Switch.FORM_FEED_CLEARS)) {
      station.editor().clearWindow();
    } else {
      IntStream.range(0, 3).forEach(line -> station.cursor().index(1));
      station.window().carriageReturn();
    }
  }

  @Override
  public void modeChanged(Switch mode, boolean on) {
    switch (mode) {
      case OVERSTRIKE -> screen.selectApl(on);
      case AUTO_WRAP -> station.set(Switch.CURSOR_WRAP, on);
      case MARKS_PROTECTED -> chassis.screen().showProtectedAs(on ? Style.DIM : Style.PLAIN);
      case BLOCK_CURSOR ->
          chassis
              .panel()
              .setCursorStyle(
                  Optional.of(
                      new Panel.CursorStyle(
                          on ? Appearance.CursorShape.BLOCK : Appearance.CursorShape.UNDERLINE,
                          true)));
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
    return ConceptSets.ASCII;
  }

  @Override
  public List<Repertoire> sets() {
    return ConceptSets.ALL.subList(0, 3);
  }

  @Override
  public boolean hasBlanks() {
    return true;
  }

  /**
   * Clearing starts from the device's attributes, or no program could ever remove reverse video.
   */
  @Override
  public long clearedStyle(long old, Configuration.Clearing clearing) {
    return hub.list().style() & ~clearing.mask() | clearing.style() & clearing.mask();
  }

  @Override
  public boolean insertBeforeTyping() {
    if (hub.is(Switch.DEVICE_INSERTS)) {
      screen.makeRoom();
    }
    return hub.is(Switch.DEVICE_INSERTS);
  }

  @Override
  public long styleOf(int code, Repertoire set) {
    return ConceptSets.isCurve(code) && set == ConceptSets.ASCII ? Style.SOFT_FONT : Style.PLAIN;
  }

  @Override
  public long overstrikeAttributes() {
    return Style.REVERSE;
  }

  @Override
  public String printed(String codes, Repertoire set, boolean isProtected) {
    boolean control = codes.charAt(0) < ' ' || codes.charAt(0) == Ascii.DEL;
    return control || isProtected && hub.is(Switch.FORM) ? " " : codes;
  }

  @Override
  public void runStartUp() {
    stored.runAtStart();
  }

  /**
   * As after the terminfo entry's is1 to is3. Programs also take an underscore for a character, and
   * expect the wrap to wait for one.
   */
  @Override
  public void suitUnixHost() {
    boolean programmer = hub.is(Switch.PROGRAMMER);
    hub.act(1, false, () -> station.set(Switch.PROGRAMMER, true));
    station.initialise(UNIX_COMMANDS);
    hub.act(1, false, () -> station.set(Switch.PROGRAMMER, programmer));
    Stream.of(Switch.PROGRAMMER, Switch.FULL_DUPLEX, Switch.INSERTS_IN_LINE, Switch.DEFERRED_WRAP)
        .forEach(mode -> station.adjust(mode, true));
    station.adjust(Switch.UNDERSCORE_UNDERLINES, false);
    station.adjust(Message.ACK.setting(), "");
    station.adjust(Message.EOM.setting(), "");
    station.adjust(Message.FKID.setting(), "\033");
    station.adjust(ConceptSetup.SETUP.line(1).xonXoff(), true);
    keyboard.suitUnixHost();
    screen.makeStatusWindow();
  }

  @Override
  public void configure(Predicate<Setting<?>> changed) {
    station.configure(changed);
    if (Stream.of(HdsSetup.COLUMNS, HdsSetup.MEMORY, HdsSetup.DISPLAY_PAGES).anyMatch(changed)) {
      hub.act(1, false, screen::resetWindows);
      if (chassis.suitsUnix()) {
        screen.makeStatusWindow();
      }
    }
    if (changed.test(ConceptSetup.CURSOR_PAD)) {
      keyboard.followSetUp();
    }
  }

  @Override
  public Settings withHostChanges(Settings settings) {
    return station.withHostChanges(settings);
  }

  @Override
  public Keyboard keyboard() {
    return keyboard;
  }

  @Override
  public void describe(Set<TerminalStatus.Flag> flags) {
    station.describe(flags);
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
  public boolean takesAnySize() {
    return false;
  }
}
