package org.afterglow.emulation.internal.model.hirez;

import java.util.Optional;
import java.util.function.Predicate;
import org.afterglow.emulation.internal.display.plot.Effects;
import org.afterglow.emulation.internal.display.plot.PageStore;
import org.afterglow.emulation.internal.display.plot.Shapes;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;

/** Viewport, gains and origins (9.2.3), as SETUP C and the native commands set them. */
final class Framer {
  /** Tek units for each dot of the screen. */
  static final int DOT = 4;

  private final Chassis chassis;
  private final PageStore pages;

  /** Finer than the settings, which show them in thousandths. */
  private double gainX;

  private double gainY;
  private Optional<PlotPage> sharedPage = Optional.empty();

  Framer(Chassis chassis) {
    this.chassis = chassis;
    pages = chassis.plots();
  }

  void configure(Predicate<Setting<?>> changed) {
    if (changed.test(HirezSetup.GAIN_X)) {
      gainX = (double) chassis.settings().get(HirezSetup.GAIN_X) / HirezSetup.GAIN_UNITS;
    }
    if (changed.test(HirezSetup.GAIN_Y)) {
      gainY = (double) chassis.settings().get(HirezSetup.GAIN_Y) / HirezSetup.GAIN_UNITS;
    }
    apply();
  }

  void obey(NativeCommand.Values command) {
    Settings settings = chassis.settings();
    int signedX = command.x2() == 0 ? command.x1() : -command.x1();
    int signedY = command.y2() == 0 ? command.y1() : -command.y1();
    if (command.letter() == 'V') {
      setViewport(command);
    } else if (command.letter() == 'O' || command.letter() == 'R') {
      int kept = command.letter() == 'R' ? 1 : 0;
      set(HirezSetup.ORIGIN_X, kept * settings.get(HirezSetup.ORIGIN_X) + signedX);
      set(HirezSetup.ORIGIN_Y, kept * settings.get(HirezSetup.ORIGIN_Y) + signedY);
    } else if (command.y1() != 0) {
      double gain = (double) signedX / command.y1();
      boolean forX = command.letter() == 'X';
      gainX = forX ? gain : gainX;
      gainY = forX ? gainY : gain;
      set(forX ? HirezSetup.GAIN_X : HirezSetup.GAIN_Y, Math.round(gain * HirezSetup.GAIN_UNITS));
    }
    apply();
  }

  private void setViewport(NativeCommand.Values command) {
    Effects.Grid screen = pages.effects().grid();
    if (command.x1() < screen.columns()
        && command.x1() + command.x2() <= screen.columns()
        && command.y1() + command.y2() <= screen.rows()) {
      set(HirezSetup.LEFT, command.x1());
      set(HirezSetup.BOTTOM, command.y1());
      set(HirezSetup.WIDTH, command.x2());
      set(HirezSetup.HEIGHT, command.y2());
    }
  }

  private void set(Setting<Integer> setting, long value) {
    chassis.change(setting, (int) Math.max(-Short.MAX_VALUE, Math.min(value, Short.MAX_VALUE)));
  }

  private void apply() {
    Settings settings = chassis.settings();
    int left = DOT * settings.get(HirezSetup.LEFT);
    int bottom = DOT * settings.get(HirezSetup.BOTTOM);
    PlotArea viewport =
        new PlotArea(
            left,
            bottom,
            Math.min(DOT * settings.get(HirezSetup.WIDTH), PlotArea.SCREEN.right() - left),
            Math.min(DOT * settings.get(HirezSetup.HEIGHT), PlotArea.SCREEN.top() - bottom));
    if (!viewport.equals(pages.effects().framing().viewport()) && pages.current().hasMarks()) {
      sharedPage = Optional.of(pages.current());
    }
    pages.use(
        pages
            .effects()
            .with(
                new Effects.Framing(
                    DOT * gainX,
                    DOT * gainY,
                    settings.get(HirezSetup.ORIGIN_X),
                    settings.get(HirezSetup.ORIGIN_Y),
                    viewport)));
  }

  /** False if nothing can lie outside the viewport, so that an erase starts a new page. */
  boolean eraseViewport() {
    PlotArea viewport = pages.effects().framing().viewport();
    if (viewport.equals(PlotArea.SCREEN) || !sharedPage.equals(Optional.of(pages.current()))) {
      return false;
    }
    pages.fill(
        Shapes.rectangle(viewport),
        pages.effects().with(Effects.Framing.NONE).with(Effects.Writing.ERASE));
    return true;
  }
}
