package org.afterglow.ui.common.plot;

import java.util.List;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.MouseInput;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.plot.PlotArea;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;

/** Gives a terminal the mouse as its own pointing device, in Tek units. */
public final class PointingDevice {
  private static final List<Integer> HELD = List.of(SWT.BUTTON1, SWT.BUTTON2, SWT.BUTTON3);

  private PointingDevice() {}

  /** Takes a press, a move or a release. */
  public static void send(Terminal terminal, Viewport viewport, Event event) {
    terminal.moveCrosshair(
        within(viewport.tekX(event.x), PlotArea.SCREEN.width()),
        within(viewport.tekY(event.y), PlotArea.SCREEN.height()));
    for (int index = 0; index < HELD.size(); index++) {
      boolean moves = event.type == SWT.MouseMove;
      if (moves ? (event.stateMask & HELD.get(index)) != 0 : event.button == index + 1) {
        MouseInput.Action action =
            moves
                ? MouseInput.Action.MOVE
                : event.type == SWT.MouseDown ? MouseInput.Action.PRESS : MouseInput.Action.RELEASE;
        terminal.mouse(
            new MouseInput(action, MouseInput.Button.values()[index], 0, 0, Modifiers.NONE));
      }
    }
  }

  private static int within(double position, double side) {
    return (int) Math.round(Math.max(0, Math.min(position, side - 1)));
  }
}
