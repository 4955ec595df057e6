package org.afterglow.emulation.internal;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.afterglow.emulation.TerminalStatus;
import org.afterglow.emulation.internal.display.screen.Editor;
import org.afterglow.emulation.internal.display.screen.Window;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.machine.Machine;
import org.afterglow.emulation.internal.machine.ModelDefinition;
import org.afterglow.emulation.internal.model.ModelRegistry;
import org.afterglow.emulation.screen.Style;
import org.afterglow.emulation.setup.CommonSettings;
import org.afterglow.emulation.setup.Settings;

/** A chassis with the machine that is in it now, and the saved and working levels of its set-up. */
final class Assembly {
  private final Chassis chassis;
  private ModelDefinition model;
  private Machine machine;
  private boolean startUpIsDue;

  Assembly(Chassis chassis) {
    this.chassis = chassis;
    chassis.useCamera(() -> Snapshot.take(chassis, machine(), Long.MAX_VALUE));
    model = ModelRegistry.of(saved());
    machine = build(saved());
    machine.poweredOn();
    machine.runStartUp();
  }

  ModelDefinition model() {
    return model;
  }

  Machine machine() {
    return machine;
  }

  TerminalStatus status() {
    Set<TerminalStatus.Flag> flags = EnumSet.noneOf(TerminalStatus.Flag.class);
    machine.describe(flags);
    if (chassis.line().isLocal()) {
      flags.add(TerminalStatus.Flag.LOCAL);
    }
    if (chassis.isInSetup()) {
      flags.add(TerminalStatus.Flag.SETUP);
    }
    if (chassis.line().isSending()) {
      flags.add(TerminalStatus.Flag.SENDING);
    }
    if (!chassis.spool().isEmpty()) {
      flags.add(TerminalStatus.Flag.PRINTED);
    }
    return new TerminalStatus(
        chassis.panel().title(),
        List.copyOf(chassis.panel().leds()),
        chassis.bells(),
        Collections.unmodifiableSet(flags),
        chassis.panel().plotStatus());
  }

  Settings saved() {
    return chassis.memory().saved();
  }

  Settings working() {
    chassis.setSettings(machine.withHostChanges(chassis.settings()));
    return chassis.settings();
  }

  void configure(Settings next) {
    if (!next.modelId().equals(model.id())) {
      switchModel(next);
      return;
    }
    Set<String> changed = new HashSet<>();
    working().differencesFrom(next).forEach(setting -> changed.add(setting.key()));
    changed.forEach(chassis.memory()::chosenByUser);
    chassis.setSettings(next);
    if (model.settings().stream().anyMatch(setting -> changed.contains(setting.key()))) {
      machine.configure(setting -> changed.contains(setting.key()));
    }
  }

  void updateSaved(Settings next) {
    Settings before = saved();
    chassis.memory().setSaved(next);
    if (!before.differencesFrom(next).stream().allMatch(CommonSettings.ALL::contains)) {
      chassis.memory().forget();
    }
    configure(
        next.modelId().equals(model.id())
            ? working().withValuesOf(next, before.differencesFrom(next))
            : next);
  }

  private void switchModel(Settings next) {
    if (!saved().modelId().equals(next.modelId())) {
      chassis.memory().setSaved(next);
    }
    model = ModelRegistry.of(next);
    chassis.memory().forget();
    chassis.powerOn();
    if (!model.isResizable()) {
      chassis.resize(Chassis.STANDARD_COLUMNS, Chassis.STANDARD_ROWS);
    }
    machine = build(next);
    suitHost();
  }

  /** Only the model's own settings return to the saved ones: a host cannot undo a font change. */
  private void rebuildFromSaved() {
    machine =
        build(chassis.settings().withValuesOf(chassis.settingsAfterReset(), model.settings()));
  }

  void restart() {
    chassis.memory().forget();
    rebuildFromSaved();
    Window window = chassis.screen().window();
    if (window.column() > 0) {
      window.carriageReturn();
      window.index(Style.PLAIN);
    }
    startUpIsDue = true;
  }

  /** The user's reset, after which a Unix host is suited again. */
  void reset() {
    powerOn();
    suitHost();
  }

  private void powerOn() {
    chassis.powerOn();
    new Editor(chassis.screen(), () -> Style.PLAIN).eraseInWindow(Editor.Extent.ALL, 0);
    chassis.screen().window().home();
    chassis.plots().newPage();
    rebuildFromSaved();
    machine.poweredOn();
    startUpIsDue = true;
  }

  /** Gives a Unix host the state that the terminfo entry assumes. */
  void suitHost() {
    if (chassis.suitsUnix()) {
      machine.suitUnixHost();
    }
    startUp();
  }

  private void startUp() {
    if (startUpIsDue) {
      startUpIsDue = false;
      machine.runStartUp();
    }
  }

  /** Interprets bytes until they run out or the machine yields; gives the index reached. */
  int process(byte[] bytes, int from, int to) {
    return resetAfter(chassis.process(bytes, from, to));
  }

  /** The same for bytes from the host, as opposed to the terminal's own echo. */
  int receive(byte[] bytes, int from, int to) {
    return chassis.trace().hasListeners()
        ? resetAfter(chassis.processTraced(bytes, from, to))
        : process(bytes, from, to);
  }

  private int resetAfter(int reached) {
    if (chassis.isResetWanted()) {
      powerOn();
      startUp();
    }
    return reached;
  }

  /** After a key, or a side port's bytes. */
  void resetIfWanted() {
    if (chassis.isResetWanted()) {
      reset();
    }
  }

  private Machine build(Settings settings) {
    chassis.ports().useSetups(model.lines());
    chassis.setSettings(settings);
    chassis.powerOn();
    chassis.trace().forgetVocabularies();
    return model.build(chassis);
  }
}
