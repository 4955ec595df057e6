package org.afterglow.emulation.internal.tek;

import java.nio.charset.StandardCharsets;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.plot.PlotArea;

/** The crosshair, and the 4014's reports of a position. */
final class GraphicInput {
  private static final int STATUS = 0x30;
  private static final int STATUS_CENTRE_MARGIN = 0x02;
  private static final int STATUS_ALPHA = 0x04;
  private static final int STATUS_GRAPH = 0x08;

  private final Chassis chassis;
  private final Tube tube;
  private final Plotter plotter;
  private boolean active;
  private int x = (int) PlotArea.SCREEN.width() / 2;
  private int y = (int) PlotArea.SCREEN.height() / 2;

  GraphicInput(Chassis chassis, Tube tube, Plotter plotter) {
    this.chassis = chassis;
    this.tube = tube;
    this.plotter = plotter;
  }

  boolean isActive() {
    return active;
  }

  /** ESC SUB. */
  void start() {
    active = true;
    plotter.setBypass(true);
  }

  void cancel() {
    active = false;
  }

  void moveTo(int newX, int newY) {
    x = Math.max(0, Math.min(newX, (int) PlotArea.SCREEN.width() - 1));
    y = Math.max(0, Math.min(newY, (int) PlotArea.SCREEN.height() - 1));
  }

  /** ESC ENQ: the status and the beam's position, or the crosshair's position alone. */
  void enquire() {
    if (active) {
      pick("");
      return;
    }
    int mode = plotter.mode() == Plotter.Mode.ALPHA ? STATUS_ALPHA : STATUS_GRAPH;
    int status = STATUS | mode | (tube.isAtCentreMargin() ? STATUS_CENTRE_MARGIN : 0);
    report(Character.toString(status), tube.x(), tube.y());
  }

  /** Reports the crosshair, and leaves the terminal in alpha mode at that point. */
  void pick(String key) {
    active = false;
    plotter.enter(Plotter.Mode.ALPHA);
    tube.moveTo(x, y);
    report(key, x, y);
  }

  private void report(String lead, int atX, int atY) {
    plotter.setBypass(true);
    String text =
        lead + tenBits(atX) + tenBits(atY) + chassis.settings().get(TekSetup.TERMINATOR).codes();
    chassis.line().sendAtOnce(text.getBytes(StandardCharsets.ISO_8859_1));
  }

  private static String tenBits(int coordinate) {
    return Character.toString(' ' + (coordinate >> 7)) + (char) (' ' + (coordinate >> 2 & 0x1F));
  }
}
