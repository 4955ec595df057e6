package org.afterglow.emulation.internal.language.dec;

import java.util.Set;
import java.util.function.Predicate;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.TerminalStatus;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.machine.Keyboard;
import org.afterglow.emulation.internal.machine.Machine;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;

/** Joins a {@link DecCore} and its keyboard to the terminal's set-up. */
public final class DecMachine implements Machine {
  private final DecCore core;
  private final Keyboard keyboard;
  private final Chassis chassis;
  private final Modes modes;
  private final Set<TerminalStatus.Flag> traits;

  /** {@code traits} are the flags that always hold for this model. */
  public DecMachine(DecCore core, Keyboard keyboard, Set<TerminalStatus.Flag> traits) {
    this.traits = traits;
    this.core = core;
    this.keyboard = keyboard;
    chassis = core.chassis();
    modes = core.modes();
  }

  @Override
  public Keyboard keyboard() {
    return keyboard;
  }

  @Override
  public void configure(Predicate<Setting<?>> changed) {
    Settings settings = chassis.settings();
    Predicate<Setting<?>> own = changed.and(setting -> settings.declares(setting.key()));
    modes.configure(settings, changed);
    if (own.test(DecSetup.COLUMNS)) {
      modes.record(Mode.WIDE, settings.get(DecSetup.COLUMNS) == DecSetup.WIDE_COLUMNS);
      chassis.resize(settings.get(DecSetup.COLUMNS), chassis.screen().rows());
    }
    if (own.test(DecSetup.TABS)) {
      core.tabs().setNumbered(settings.get(DecSetup.TABS));
    }
    if (own.test(DecSetup.POUND_SIGN)) {
      core.typesetter().reset(core.nationalSet());
    }
    if (changed.test(DecSetup.XON_XOFF)) {
      chassis.hold(false);
    }
    modes.set(Mode.NO_ECHO, !settings.get(DecSetup.LOCAL_ECHO));
    core.printer().setAutoPrint(settings.get(DecSetup.AUTO_PRINT));
    chassis.line().setLocal(!settings.get(DecSetup.ON_LINE));
    // On the real terminal too, a visit to set-up frees a locked keyboard.
    chassis.line().setStopped(false);
    chassis.ports().abort();
    modes.set(Mode.KEYBOARD_LOCKED, false);
    if (!chassis.isInSetup()) {
      core.afterSetUp().forEach(Runnable::run);
    }
  }

  @Override
  public void receive(Port port, byte[] bytes, int from, int to) {
    for (int at = from; at < to; at++) {
      chassis.ports().side(port).pace(bytes[at]);
    }
  }

  @Override
  public Settings withHostChanges(Settings settings) {
    return modes
        .withHostChanges(settings)
        .with(
            DecSetup.COLUMNS,
            modes.is(Mode.WIDE) ? DecSetup.WIDE_COLUMNS : Chassis.STANDARD_COLUMNS)
        .with(DecSetup.TABS, core.tabs().numbered(DecSetup.WIDE_COLUMNS))
        .with(DecSetup.LOCAL_ECHO, !modes.is(Mode.NO_ECHO))
        .with(DecSetup.AUTO_PRINT, core.printer().isAutoPrint());
  }

  @Override
  public void describe(Set<TerminalStatus.Flag> flags) {
    flags.add(TerminalStatus.Flag.HAS_TEXT);
    flags.addAll(traits);
    if (!chassis.panel().leds().isEmpty()) {
      flags.add(TerminalStatus.Flag.HAS_LEDS);
    }
    if (modes.is(Mode.AUTO_REPEAT)) {
      flags.add(TerminalStatus.Flag.AUTO_REPEAT);
    }
    if (modes.is(Mode.KEYBOARD_LOCKED) || chassis.line().isStopped()) {
      flags.add(TerminalStatus.Flag.KEYBOARD_LOCKED);
    }
    if (chassis.isHeld()) {
      flags.add(TerminalStatus.Flag.HELD);
    }
  }
}
