package org.afterglow.emulation.internal.model.xterm;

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
import org.afterglow.emulation.internal.language.regis.Regis;
import org.afterglow.emulation.internal.language.sixel.SixelGraphics;
import org.afterglow.emulation.internal.language.tek.TekMode;
import org.afterglow.emulation.internal.language.vt420.Vt420Commands;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.machine.Keyboard;
import org.afterglow.emulation.internal.machine.Machine;
import org.afterglow.emulation.internal.machine.ModelDefinition;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotPoint;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;

/** A VT420 with xterm's additions, joined to a 4014. */
public final class XtermModel implements Machine {
  static final String TERM = "xterm-256color";

  public static final ModelDefinition XTERM = define("xterm", TERM, false);

  /** IRAF picks its dialect by this name, and expects every GS to enter graphics. */
  public static final ModelDefinition XGTERM = define("xgterm", "xgterm", true);

  /** The letters l, m and r with bit 7 set, by which PGPLOT knows a button from a key. */
  private static final String BUTTON_CODES = "\354\355\362";

  private final Chassis chassis;
  private final DecCore core;
  private final DecMachine text;
  private final GraphicsSwitch graphics;
  private final TekMode tek;
  private final MouseReporter mouse;
  private final XtermKeyboard keys;
  private final Regis regis;
  private final Keyboard keyboard;

  private static ModelDefinition define(String id, String term, boolean anyGsEnters) {
    return new ModelDefinition(
            id,
            XtermSetup.TEXTS.get("model." + id),
            any -> term,
            EnumSet.allOf(ModelDefinition.Trait.class),
            XtermSetup.all(),
            new ModelDefinition.Wiring(List.of(Port.PRINTER), Map.of()),
            chassis -> new XtermModel(chassis, anyGsEnters))
        .forGnuplot("xterm");
  }

  private XtermModel(Chassis chassis, boolean anyGsEnters) {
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
    graphics = new GraphicsSwitch(chassis, core, anyGsEnters);
    tek = graphics.plus().mode();
    regis = new Regis(chassis, core.commands());
    keyboard = regis.locator().around(graphics.around(tek.around(keys, BUTTON_CODES)));
    text = new DecMachine(core, keyboard, Set.of());
    configure(setting -> true);
  }

  @Override
  public void setGraphics(boolean on) {
    graphics.switchByOperator(on);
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
    return graphics.plus().withHostChanges(text.withHostChanges(settings));
  }

  @Override
  public void describe(Set<TerminalStatus.Flag> flags) {
    text.describe(flags);
    regis.locator().describe(flags);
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
    regis.locator().moveTo(x, y);
  }

  @Override
  public Optional<PlotArea> alphaCursor() {
    return tek.alphaCursor().filter(any -> graphics.isInGraphics());
  }

  @Override
  public Optional<PlotPoint> crosshair() {
    return regis.locator().crosshair().or(tek::crosshairPoint);
  }
}
