package org.afterglow.emulation.internal.model.xterm;

import static org.afterglow.emulation.internal.command.Command.control;
import static org.afterglow.emulation.internal.command.Command.escape;
import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.MANUAL;
import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.TEKTRONIX;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.afterglow.emulation.Keystroke;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.TerminalStatus;
import org.afterglow.emulation.internal.display.screen.Editor;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.language.dec.DecMachine;
import org.afterglow.emulation.internal.language.dec.DecSetup;
import org.afterglow.emulation.internal.language.dec.Mode;
import org.afterglow.emulation.internal.language.dec.Vt100Commands;
import org.afterglow.emulation.internal.language.dec.Vt102Commands;
import org.afterglow.emulation.internal.language.sixel.SixelGraphics;
import org.afterglow.emulation.internal.language.tek.TekDialect;
import org.afterglow.emulation.internal.language.tek.TekMode;
import org.afterglow.emulation.internal.language.vt420.Vt420Commands;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.machine.Keyboard;
import org.afterglow.emulation.internal.machine.Machine;
import org.afterglow.emulation.internal.machine.ModelDefinition;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotPoint;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.codes.Ascii;

/** A VT420 with xterm's additions, joined to a 4014. */
public final class XtermModel implements Machine {
  static final String TERM = "xterm-256color";

  public static final ModelDefinition XTERM =
      new ModelDefinition(
          "xterm",
          XtermSetup.TEXTS.get("model.xterm"),
          any -> TERM,
          EnumSet.allOf(ModelDefinition.Trait.class),
          XtermSetup.all(),
          new ModelDefinition.Wiring(List.of(Port.PRINTER), Map.of()),
          XtermModel::new);

  /** The letters l, m and r with bit 7 set, by which PGPLOT knows a button from a key. */
  private static final String BUTTON_CODES = "\354\355\362";

  private final Chassis chassis;
  private final DecCore core;
  private final DecMachine text;
  private final TekMode tek;
  private final MouseReporter mouse;
  private final XtermKeyboard keys;
  private final Keyboard keyboard;

  /** A host that leaves graphics with CAN comes back with GS; otherwise a stray GS does nothing. */
  private boolean resumesOnGs;

  private XtermModel(Chassis chassis) {
    this.chassis = chassis;
    core = new DecCore(chassis, true);
    Vt100Commands.install(core);
    Vt102Commands.install(core);
    Vt420Commands vt420 = new Vt420Commands(core);
    XtermCommands.install(core);
    XtermModes.install(core, vt420.conformance());
    new ModeReports(core, vt420.conformance());
    new Wrapping(core, vt420.conformance());
    new SynchronizedOutput(core, vt420.conformance());
    new WindowCommands(core, vt420.conformance());
    new ColorCommands(core, vt420.conformance());
    new RenditionStack(core, vt420);
    new Clipboard(core);
    ShellCommands.install(core);
    SixelGraphics.install(core);
    mouse = new MouseReporter(core, vt420.locator());
    keys = new XtermKeyboard(core, vt420, mouse);
    new Capabilities(core, keys::codes);
    tek = new TekMode(chassis, this::leaveGraphics, TekDialect.NONE);
    keyboard = tek.around(keys, BUTTON_CODES);
    text = new DecMachine(core, keyboard, Set.of());
    installGraphicsEntries();
    configure(setting -> true);
  }

  private void installGraphicsEntries() {
    core.modes().offer(Mode.GRAPHICS);
    core.modes()
        .onChange(Mode.GRAPHICS, on -> chassis.route(on ? tek.interpreter() : core.textInput()));
    CommandTable table = core.commands();
    table.addEscapedControl(
        escape("\f").named("Enter Tektronix mode and erase the page").in(MANUAL, TEKTRONIX),
        this::enterByErase);
    table.addEscapedControl(
        escape("\003").named("Stay in text mode").in(MANUAL, TEKTRONIX), () -> true);
    // gnuplot doubles the percent sign.
    for (String code : List.of("%!0", "%%!0")) {
      table.add(
          escape(code)
              .named("Select code: Tektronix")
              .in("Tektronix 4105 Programmers Reference", "Select Code"),
          () -> setGraphics(true));
    }
    table.add(
        control(Ascii.GS).named("GS", "Resume graphics after CAN").in(MANUAL, TEKTRONIX),
        this::resumeGraphics);
  }

  private boolean enterByErase() {
    boolean enters = chassis.settings().get(XtermSetup.AUTO_GRAPHICS);
    if (enters) {
      setGraphics(true);
      tek.page();
    }
    return enters;
  }

  private void resumeGraphics() {
    if (resumesOnGs) {
      setGraphics(true);
      tek.enterVectorMode();
    }
  }

  private void leaveGraphics(TekMode.Exit exit) {
    setGraphics(false);
    resumesOnGs = exit == TekMode.Exit.CANCEL;
  }

  @Override
  public void setGraphics(boolean graphics) {
    resumesOnGs = false;
    if (!graphics) {
      tek.suspend();
    }
    core.modes().set(Mode.GRAPHICS, graphics);
  }

  @Override
  public Keyboard keyboard() {
    return keyboard;
  }

  @Override
  public void stroke(Keystroke stroke) {
    keys.during(stroke, () -> Machine.super.stroke(stroke));
  }

  @Override
  public void configure(Predicate<Setting<?>> changed) {
    text.configure(changed);
    tek.configure(changed);
    if (changed.test(XtermSetup.GRAPHEMES)) {
      core.modes().set(Mode.GRAPHEMES, chassis.settings().get(XtermSetup.GRAPHEMES));
    }
    if (changed.test(DecSetup.BACKSPACE)) {
      keys.followBackspaceSetting();
    }
  }

  /** A reset also erases the alternate screen, and ends a size that the host chose. */
  @Override
  public void poweredOn() {
    chassis.screen().useAlternate(true);
    core.editor().eraseInWindow(Editor.Extent.ALL, 0);
    chassis.screen().useAlternate(false);
    chassis.undoHostResize();
  }

  @Override
  public Settings withHostChanges(Settings settings) {
    return tek.withHostChanges(text.withHostChanges(settings));
  }

  @Override
  public void describe(Set<TerminalStatus.Flag> flags) {
    text.describe(flags);
    tek.describe(flags);
    if (mouse.isReporting()) {
      flags.add(TerminalStatus.Flag.MOUSE_REPORTS);
    }
    if (core.modes().is(Mode.BRACKETED_PASTE)) {
      flags.add(TerminalStatus.Flag.BRACKETED_PASTE);
    }
    if (chassis.screen().isAlternate() && core.modes().is(Mode.WHEEL_ARROWS)) {
      flags.add(TerminalStatus.Flag.WHEEL_SENDS_ARROWS);
    }
  }

  @Override
  public void moveCrosshair(int x, int y) {
    tek.moveCrosshair(x, y);
  }

  @Override
  public Optional<PlotArea> alphaCursor() {
    return tek.alphaCursor().filter(any -> chassis.input() == tek.interpreter());
  }

  @Override
  public Optional<PlotPoint> crosshair() {
    return tek.crosshairPoint();
  }
}
