package org.afterglow.emulation.internal.model.hirez;

import static org.afterglow.emulation.internal.command.Command.control;
import static org.afterglow.emulation.internal.command.Command.csi;
import static org.afterglow.emulation.internal.command.Command.escape;
import static org.afterglow.emulation.internal.model.hirez.HirezCommands.MANUAL;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.afterglow.emulation.GraphicsPlane;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.LineFormat;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.TerminalStatus;
import org.afterglow.emulation.internal.display.screen.Line;
import org.afterglow.emulation.internal.language.dec.CharacterSet;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.language.dec.DecMachine;
import org.afterglow.emulation.internal.language.dec.DecSetup;
import org.afterglow.emulation.internal.language.dec.Mode;
import org.afterglow.emulation.internal.language.tek.TekMode;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.machine.Interpreter;
import org.afterglow.emulation.internal.machine.Keyboard;
import org.afterglow.emulation.internal.machine.Machine;
import org.afterglow.emulation.internal.machine.ModelDefinition;
import org.afterglow.emulation.internal.model.hirez.setup.HirezScreens;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotPoint;
import org.afterglow.emulation.screen.Video;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.codes.Ascii;

/** The Selanar HiREZ 100XL: a VT102 with an edit mode, and a 4014 on a plane of its own. */
public final class HirezModel implements Machine {
  public static final ModelDefinition HIREZ =
      new ModelDefinition(
              "hirez100xl",
              HirezSetup.TEXTS.get("model"),
              any -> "hirez100",
              Set.of(),
              HirezSetup.all(),
              new ModelDefinition.Wiring(
                  List.of(Port.AUX_1, Port.AUX_2),
                  HirezSetup.LINE_SETUPS,
                  List.of(
                      Key.EDIT,
                      Key.CLEAR,
                      Key.PRINT_GRAPHICS,
                      Key.AUTO_PRINT,
                      Key.ZOOM_IN,
                      Key.ZOOM_OUT,
                      Key.WINDOW_LARGER,
                      Key.WINDOW_SMALLER),
                  ""),
              HirezModel::new)
          .forGnuplot("tek40xx")
          .withSetup(HirezScreens.MODE);

  /** 30 characters a second. */
  private static final int SLOW_MILLIS = 33;

  private final Chassis chassis;
  private final DecCore core;
  private final HirezCommands commands;
  private final EditMode edit;
  private final HirezGraphics graphics;
  private final TekMode tek;
  private final DecMachine text;
  private final Interpreter textMonitor;
  private final Interpreter graphicsMonitor;
  private boolean inGraphics;
  private boolean graphicsVisible = true;

  private HirezModel(Chassis chassis) {
    this.chassis = chassis;
    core = new DecCore(chassis, false);
    core.useNationalSet(this::nationalSet);
    Form form = new Form(core);
    commands = new HirezCommands(core, form);
    edit = new EditMode(core, form);
    SelfTests tests = new SelfTests(core, commands);
    graphics = new HirezGraphics(chassis, () -> setGraphics(false), tests::say);
    tek = graphics.tek();
    text =
        new DecMachine(
            core, new HirezKeyboard(core, edit, graphics, tests, () -> inGraphics), Set.of());
    Monitor monitor = new Monitor(core);
    textMonitor = Interpreter.ofMonitor(chassis, monitor::show);
    graphicsMonitor =
        Interpreter.ofCharacters(chassis, ((IntConsumer) monitor::show).andThen(tek::accept));
    installCommands();
    configure(setting -> true);
  }

  private CharacterSet nationalSet() {
    HirezSetup.Nation nation = chassis.settings().get(HirezSetup.NATION);
    boolean british = nation == HirezSetup.Nation.US && chassis.settings().get(DecSetup.POUND_SIGN);
    return british ? CharacterSet.UNITED_KINGDOM : nation.set();
  }

  private void installCommands() {
    for (CommandTable table : List.of(core.commands(), core.vt52Commands())) {
      table.add(escape("1").named("Enter 4014 mode").in(MANUAL, "7.3.1"), () -> setGraphics(true));
      table.add(escape("5").named("Transmit to host").in(MANUAL, "7.3.16"), edit::sendForHost);
      table.add(
          control(Ascii.GS).named("GS", "Enter 4014 vector mode").in(MANUAL, "7.3.20"),
          this::enterByGs);
    }
    core.commands()
        .addEscapedControl(
            escape("\f")
                .named("On a Unix login, enter 4014 mode and erase")
                .in(TekMode.PRACTICE, "gnuplot"),
            this::enterByErase);
    core.commands()
        .add(
            csi(">g").named("Graph video").in(MANUAL, "7.3.19").taking("on"),
            p -> graphicsVisible = p.get(0) != 0);
    core.commands()
        .add(
            csi("<g").named("Graph video").in(MANUAL, "7.3.19").taking("on"),
            p -> graphicsVisible = p.get(0) != 0);
    core.commands()
        .add(
            csi(">n").named("Report the digitizer's position").in(MANUAL, "13.1.3"),
            p -> graphics.digitizer().report());
  }

  /** gnuplot starts with the 4014's erase. The terminal itself would take that for a line feed. */
  private boolean enterByErase() {
    boolean enters =
        chassis.line().host().isUnixLogin() && chassis.settings().get(HirezSetup.AUTO_TEK);
    if (enters) {
      setGraphics(true);
      graphics.tek().page();
    }
    return enters;
  }

  private void enterByGs() {
    if (chassis.settings().get(HirezSetup.AUTO_TEK)) {
      if (chassis.settings().get(HirezSetup.CLEAR_ON_ENTRY)) {
        commands.clearAndHome();
      }
      commands.abandonSequence();
      setGraphics(true);
      tek.enterVectorMode();
    }
  }

  @Override
  public void setGraphics(boolean on) {
    if (inGraphics && !on) {
      selectText(chassis.settings().get(HirezSetup.EXITS_TO_ANSI));
    }
    inGraphics = on;
    route();
  }

  private void selectText(boolean ansi) {
    tek.suspend();
    graphics.zoom().hideWindow();
    if (ansi != core.modes().is(Mode.ANSI)) {
      core.modes().set(Mode.ANSI, ansi);
    }
  }

  private void route() {
    Settings settings = chassis.settings();
    if (inGraphics) {
      chassis.change(HirezSetup.EDIT, false);
      chassis.route(settings.get(HirezSetup.TEK_MONITOR) ? graphicsMonitor : tek.interpreter());
    } else {
      chassis.route(settings.get(HirezSetup.MONITOR) ? textMonitor : core.textInput());
    }
    chassis.panel().setCursorVisible(!inGraphics && settings.get(HirezSetup.CURSOR_VISIBLE));
  }

  /** A visit to SETUP also ends a transmission, and printing in controller mode (6.3, 7.3.14). */
  @Override
  public void configure(Predicate<Setting<?>> changed) {
    Settings settings = chassis.settings();
    text.configure(changed);
    graphics.configure(changed);
    if (changed.test(HirezSetup.LINES)) {
      chassis.resize(chassis.screen().columns(), settings.get(HirezSetup.LINES));
    }
    if (changed.test(HirezSetup.NATION)) {
      core.typesetter().reset(core.nationalSet());
    }
    if (changed.test(HirezSetup.MODE)) {
      inGraphics = settings.get(HirezSetup.MODE) == HirezSetup.TerminalMode.TEK;
      selectText(settings.get(HirezSetup.MODE) != HirezSetup.TerminalMode.VT52);
    }
    chassis.line().abortSending();
    chassis.line().setPace(settings.get(HirezSetup.SLOW_SENDING) ? SLOW_MILLIS : 0);
    chassis.panel().setVideo(Video.Option.SAVER, settings.get(HirezSetup.SAVER));
    route();
  }

  /** Line drawing in G1 is the terminfo entry's is2. Editors take a wrap for granted. */
  @Override
  public void suitUnixHost() {
    core.typesetter().designate(1, CharacterSet.SPECIAL_GRAPHICS);
    if (chassis.isAdjustable(DecSetup.AUTO_WRAP)) {
      core.modes().set(Mode.AUTO_WRAP, true);
    }
  }

  @Override
  public Settings withHostChanges(Settings settings) {
    HirezSetup.TerminalMode mode =
        core.modes().is(Mode.ANSI) ? HirezSetup.TerminalMode.ANSI : HirezSetup.TerminalMode.VT52;
    return text.withHostChanges(settings)
        .with(HirezSetup.MODE, inGraphics ? HirezSetup.TerminalMode.TEK : mode);
  }

  @Override
  public Keyboard keyboard() {
    return text.keyboard();
  }

  @Override
  public void describe(Set<TerminalStatus.Flag> flags) {
    text.describe(flags);
    tek.describe(flags);
    graphics.digitizer().describe(flags);
    // Only SETUP shows it, since a line editor turns it on and off with each key.
    if (chassis.isInSetup() && core.modes().is(Mode.INSERT)) {
      flags.add(TerminalStatus.Flag.INSERTING);
    }
    if (inGraphics) {
      flags.add(TerminalStatus.Flag.GRAPHICS);
    }
  }

  @Override
  public void receive(Port port, byte[] bytes, int from, int to) {
    boolean paced = chassis.ports().format(port).filter(LineFormat::xonXoff).isPresent();
    for (int at = from; at < to; at++) {
      if (!(port == Port.AUX_2 && graphics.digitizer().takesPadByte(bytes[at])) && paced) {
        chassis.ports().side(port).pace(bytes[at]);
      }
    }
  }

  @Override
  public Optional<Line> statusLine() {
    return edit.statusLine();
  }

  @Override
  public Optional<GraphicsPlane> graphicsPlane() {
    return Optional.of(
        new GraphicsPlane(graphicsVisible, graphics.zoom().shown(), graphics.zoom().window()));
  }

  @Override
  public void moveCrosshair(int x, int y) {
    tek.moveCrosshair(x, y);
  }

  @Override
  public Optional<PlotPoint> crosshair() {
    return tek.crosshairPoint();
  }

  @Override
  public Optional<PlotArea> alphaCursor() {
    return tek.alphaCursor().filter(any -> inGraphics);
  }
}
