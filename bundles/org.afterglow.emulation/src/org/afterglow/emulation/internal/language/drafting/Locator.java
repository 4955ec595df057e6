package org.afterglow.emulation.internal.language.drafting;

import java.util.Optional;
import java.util.Set;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.MouseInput;
import org.afterglow.emulation.TerminalStatus;
import org.afterglow.emulation.internal.machine.ForwardingKeyboard;
import org.afterglow.emulation.internal.machine.Keyboard;
import org.afterglow.emulation.plot.PlotPoint;

/** A crosshair with which the operator picks a point of the page, by a key or a mouse button. */
public final class Locator {
  /** Takes a picked point. */
  public interface Picks {
    void byKey(int code);

    void byButton(MouseInput.Button button);
  }

  private final Picks picks;
  private PlotPoint point = new PlotPoint(0, 0);
  private boolean active;

  public Locator(Picks picks) {
    this.picks = picks;
  }

  public void setActive(boolean on) {
    active = on;
  }

  public PlotPoint point() {
    return point;
  }

  public void moveTo(int x, int y) {
    point = new PlotPoint(x, y);
  }

  public Optional<PlotPoint> crosshair() {
    return active ? Optional.of(point) : Optional.empty();
  }

  public void describe(Set<TerminalStatus.Flag> flags) {
    if (active) {
      flags.add(TerminalStatus.Flag.CROSSHAIR);
    }
  }

  /** Puts picking in front of a keyboard. */
  public Keyboard around(Keyboard keyboard) {
    return new ForwardingKeyboard(keyboard) {
      @Override
      public void type(int codePoint, Modifiers modifiers) {
        if (active) {
          picks.byKey(Keyboard.code(codePoint, modifiers));
        } else {
          super.type(codePoint, modifiers);
        }
      }

      @Override
      public void press(Key key, Modifiers modifiers) {
        if (active && key == Key.RETURN) {
          picks.byKey('\r');
        } else {
          super.press(key, modifiers);
        }
      }

      @Override
      public void mouse(MouseInput input) {
        if (active && input.action() == MouseInput.Action.PRESS) {
          picks.byButton(input.button());
        } else {
          super.mouse(input);
        }
      }
    };
  }
}
