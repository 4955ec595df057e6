package org.afterglow.emulation.internal.language.tek;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Function;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.internal.display.plot.Effects;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.machine.ForwardingKeyboard;
import org.afterglow.emulation.internal.machine.Keyboard;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotPoint;

/** The crosshair, and the 4014's reports of a position. */
public final class GraphicInput {

  private final Chassis chassis;
  private final Tube tube;
  private final Plotter plotter;
  private final TekDialect dialect;
  private boolean active;
  private Optional<Function<PlotPoint, String>> ending = Optional.empty();
  private int x = (int) PlotArea.SCREEN.width() / 2;
  private int y = (int) PlotArea.SCREEN.height() / 2;

  GraphicInput(Chassis chassis, Tube tube, Plotter plotter, TekDialect dialect) {
    this.dialect = dialect;
    this.chassis = chassis;
    this.tube = tube;
    this.plotter = plotter;
  }

  public boolean isActive() {
    return active;
  }

  public int x() {
    return x;
  }

  public int y() {
    return y;
  }

  /** ESC SUB. */
  public void start() {
    active = true;
    ending = Optional.empty();
    plotter.setBypass(true);
  }

  /**
   * Like {@link #start}, for a program that reads only keys, and needs a report that ends its way.
   */
  public void startForKeys(Function<PlotPoint, String> afterPosition) {
    start();
    ending = Optional.of(afterPosition);
  }

  boolean takesButtons() {
    return ending.isEmpty();
  }

  void cancel() {
    active = false;
  }

  public void moveTo(int newX, int newY) {
    x = Math.max(0, Math.min(newX, (int) PlotArea.SCREEN.width() - 1));
    y = Math.max(0, Math.min(newY, (int) PlotArea.SCREEN.height() - 1));
  }

  /** Moves the crosshair by some units if it is on and the key is an arrow. */
  public boolean steer(Key key, int units) {
    int dx = key == Key.RIGHT ? units : key == Key.LEFT ? -units : 0;
    int dy = key == Key.UP ? units : key == Key.DOWN ? -units : 0;
    if (active) {
      moveTo(x + dx, y + dy);
    }
    return active && (dx != 0 || dy != 0);
  }

  /** Puts moving the crosshair with the arrow keys, by more with Shift, in front of a keyboard. */
  public Keyboard steering(Keyboard keyboard, int units, int shiftedUnits) {
    return new ForwardingKeyboard(keyboard) {
      @Override
      public void press(Key key, Modifiers modifiers) {
        if (!steer(key, modifiers.shift() ? shiftedUnits : units)) {
          super.press(key, modifiers);
        }
      }
    };
  }

  /** ESC ENQ: the status and the beam's position, or the crosshair's position alone. */
  void enquire() {
    String lead = "";
    if (active) {
      land();
    } else {
      lead =
          Character.toString(
              dialect.status(plotter.mode() == Plotter.Mode.ALPHA, tube.isAtCentreMargin()));
    }
    String report = report(lead);
    if (chassis.permitsReport(report)) {
      send(report);
    }
  }

  /** Reports the crosshair, and leaves the terminal in alpha mode at that point. */
  public void pick(String key) {
    land();
    plotter.setBypass(true);
    send(
        ending
            .map(end -> key + position(x, y) + end.apply(new PlotPoint(x, y)))
            .orElseGet(() -> report(key)));
  }

  private void land() {
    active = false;
    plotter.enter(Plotter.Mode.ALPHA);
    Effects.Framing framing = chassis.plots().effects().framing();
    tube.moveTo(framing.addressX(x), framing.addressY(y));
  }

  private String report(String lead) {
    plotter.setBypass(true);
    return dialect.framed(lead + position(tube.x(), tube.y()), chassis.settings());
  }

  private void send(String report) {
    chassis.line().sendAtOnce(report.getBytes(StandardCharsets.ISO_8859_1));
  }

  /** The four characters that report a point. */
  public static String position(int atX, int atY) {
    return tenBits(atX) + tenBits(atY);
  }

  private static String tenBits(int coordinate) {
    return Character.toString(' ' + (coordinate >> 7)) + (char) (' ' + (coordinate >> 2 & 0x1F));
  }
}
