package org.afterglow.emulation.internal;

import java.util.ArrayList;
import java.util.List;
import org.afterglow.emulation.Notice;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.TerminalStatus;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.messages.Messages;
import org.afterglow.emulation.internal.setupmode.Levels;
import org.afterglow.emulation.internal.setupmode.SetupMode;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;

/** Gives set-up screens the settings of an assembly. */
final class AssemblyLevels implements Levels {
  private final Chassis chassis;
  private final Assembly assembly;
  private final List<Setting<?>> covered = new ArrayList<>();

  AssemblyLevels(Chassis chassis, Assembly assembly, SetupMode mode) {
    this.chassis = chassis;
    this.assembly = assembly;
    covered.addAll(assembly.model().settings());
    covered.addAll(mode.common());
  }

  @Override
  public Settings working() {
    return assembly.working();
  }

  @Override
  public Settings saved() {
    return assembly.saved();
  }

  @Override
  public Settings factory() {
    return assembly.model().factorySettings();
  }

  @Override
  public List<Setting<?>> covered() {
    return covered;
  }

  @Override
  public void configure(Settings working) {
    assembly.configure(working);
  }

  /**
   * A host's text that no screen shows is left out. Once saved, it would count as the user's, and
   * be sent without a question.
   */
  @Override
  public void save(List<Setting<?>> settings) {
    Settings working = working();
    List<Setting<?>> kept = new ArrayList<>();
    for (Setting<?> setting : settings) {
      if (!isHostText(setting)) {
        kept.add(setting);
      } else if (working.differencesFrom(saved()).contains(setting)) {
        chassis.events().notice(new Notice(Messages.get("setup.hostText", setting.label())));
      }
    }
    forgetHostMemory();
    assembly.updateSaved(saved().withValuesOf(working, kept));
    chassis.events().saved(saved(), List.copyOf(kept));
  }

  @Override
  public boolean isHostText(Setting<?> setting) {
    return chassis.memory().isHostText(setting);
  }

  @Override
  public void forgetHostMemory() {
    chassis.memory().forget();
  }

  @Override
  public void reset(Settings settings) {
    forgetHostMemory();
    configure(working().withValuesOf(settings, covered));
    chassis.requestReset(any -> settings);
  }

  @Override
  public boolean is(TerminalStatus.Flag flag) {
    return assembly.status().is(flag);
  }

  @Override
  public boolean isBusy(Port port) {
    return chassis.ports().side(port).isStopped();
  }

  @Override
  public void ring() {
    chassis.ringBell();
  }
}
