package org.afterglow.emulation.internal.model.hp7475;

import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.TerminalStatus;
import org.afterglow.emulation.internal.language.hpgl.HpglSetup;
import org.afterglow.emulation.internal.language.hpgl.Plotter;
import org.afterglow.emulation.internal.language.tek.TekKeyboard;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.machine.ForwardingKeyboard;
import org.afterglow.emulation.internal.machine.Keyboard;
import org.afterglow.emulation.internal.machine.Machine;
import org.afterglow.emulation.internal.machine.ModelDefinition;
import org.afterglow.emulation.plot.PlotPoint;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.text.MessageCatalog;

/** A plotter on the line. It has no text screen. */
public final class Hp7475Model implements Machine {
  public static final ModelDefinition HP7475 =
      new ModelDefinition(
          "hp7475",
          new MessageCatalog(Hp7475Model.class).get("model.hp7475"),
          "dumb",
          Set.of(),
          HpglSetup.all(),
          Hp7475Model::new);

  private final Plotter plotter;
  private final Keyboard panel;

  private Hp7475Model(Chassis chassis) {
    plotter = new Plotter(chassis);
    panel = plotter.locator().around(new FrontPanel(chassis));
    chassis.route(plotter.interpreter());
  }

  /** PAGE takes the sheet out. What is typed goes to the line, where an adapter may need it. */
  private final class FrontPanel extends ForwardingKeyboard {
    FrontPanel(Chassis chassis) {
      super(new TekKeyboard(chassis.line()));
    }

    @Override
    public void press(Key key, Modifiers modifiers) {
      if (key == Key.PAGE) {
        plotter.finishPage();
      } else {
        super.press(key, modifiers);
      }
    }
  }

  @Override
  public Keyboard keyboard() {
    return panel;
  }

  @Override
  public void configure(Predicate<Setting<?>> changed) {
    plotter.configure(changed);
  }

  @Override
  public Settings withHostChanges(Settings settings) {
    return settings;
  }

  @Override
  public void describe(Set<TerminalStatus.Flag> flags) {
    flags.add(TerminalStatus.Flag.HAS_GRAPHICS);
    flags.add(TerminalStatus.Flag.GRAPHICS);
    plotter.locator().describe(flags);
  }

  @Override
  public void moveCrosshair(int x, int y) {
    plotter.locator().moveTo(x, y);
  }

  @Override
  public Optional<PlotPoint> crosshair() {
    return plotter.locator().crosshair();
  }
}
