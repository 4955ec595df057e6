package org.afterglow.emulation.internal.model.tek4014;

import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.afterglow.emulation.TerminalStatus;
import org.afterglow.emulation.internal.language.dec.DecSetup;
import org.afterglow.emulation.internal.language.tek.TekDialect;
import org.afterglow.emulation.internal.language.tek.TekKeyboard;
import org.afterglow.emulation.internal.language.tek.TekMode;
import org.afterglow.emulation.internal.language.tek.TekSetup;
import org.afterglow.emulation.internal.language.tekplus.TekPlus;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.machine.Keyboard;
import org.afterglow.emulation.internal.machine.Machine;
import org.afterglow.emulation.internal.machine.ModelDefinition;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotPoint;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;

/** The Tektronix 4014 with the enhanced graphics module. It has no text screen. */
public final class TekModel implements Machine {
  public static final ModelDefinition TEK4014 =
      new ModelDefinition(
              "tek4014",
              TekSetup.TEXTS.get("model.tek4014"),
              "tek4014",
              Set.of(),
              Stream.concat(
                      TekSetup.all(TekSetup.Terminator.CR).stream(), Stream.of(DecSetup.LOCAL_ECHO))
                  .toList(),
              TekModel::new)
          .forGnuplot("tek40xx");

  private final Chassis chassis;
  private final TekPlus plus;
  private final TekMode tek;
  private final Keyboard keyboard;

  private TekModel(Chassis chassis) {
    this.chassis = chassis;
    plus = new TekPlus(chassis, exit -> {}, new CodeSelection());
    tek = plus.mode();
    keyboard = tek.around(new TekKeyboard(chassis.line()), "lmr");
    chassis.route(tek.interpreter());
    configure(setting -> true);
  }

  @Override
  public Keyboard keyboard() {
    return keyboard;
  }

  @Override
  public void configure(Predicate<Setting<?>> changed) {
    tek.configure(changed);
    chassis.line().setEcho(chassis.settings().get(DecSetup.LOCAL_ECHO));
  }

  @Override
  public Settings withHostChanges(Settings settings) {
    return plus.withHostChanges(settings);
  }

  @Override
  public void describe(Set<TerminalStatus.Flag> flags) {
    flags.add(TerminalStatus.Flag.AUTO_REPEAT);
    tek.describe(flags);
  }

  @Override
  public void moveCrosshair(int x, int y) {
    tek.moveCrosshair(x, y);
  }

  @Override
  public Optional<PlotArea> alphaCursor() {
    return tek.alphaCursor();
  }

  @Override
  public Optional<PlotPoint> crosshair() {
    return tek.crosshairPoint();
  }

  /** There is no text mode to come from, so a program's start is seen in graphics. */
  private final class CodeSelection implements TekDialect {
    @Override
    public boolean sequence(String characters) {
      if (characters.endsWith("%!0")) {
        plus.select4105();
      }
      return false;
    }

    @Override
    public boolean watchesVectors() {
      return false;
    }
  }
}
