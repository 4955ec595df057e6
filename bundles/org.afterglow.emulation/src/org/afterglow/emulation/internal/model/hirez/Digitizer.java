package org.afterglow.emulation.internal.model.hirez;

import java.util.Set;
import org.afterglow.emulation.MouseInput;
import org.afterglow.emulation.TerminalStatus;
import org.afterglow.emulation.internal.display.plot.Effects;
import org.afterglow.emulation.internal.display.plot.Pens;
import org.afterglow.emulation.internal.language.tek.GraphicInput;
import org.afterglow.emulation.internal.language.tek.TekMode;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.plot.LineStyle;
import org.afterglow.emulation.plot.Pen;
import org.afterglow.emulation.plot.PlotArea;

/** The pointing device (chapter 13): the user's mouse, or a Bit Pad One on AUX 2. */
final class Digitizer {
  /** What a button does, while neither the crosshair nor the zoom window is on. */
  enum Use {
    NONE,
    POINTS,
    DRAWING
  }

  /** What the left, middle and right button send. They are the cursor's buttons 2, 1 and Z. */
  static final String BUTTONS = "PHD";

  /** The keys that stand for the blocks of the tablet's menu: PU, L1 to L5, and LU. */
  private static final String MENU = "P123456";

  private static final int RESIZE_DOTS = 10;

  /** Eleven inches at 200 counts each. */
  private static final int PAD_COUNTS = 2200;

  private static final int PAD_REPORT_BYTES = 5;

  private final Chassis chassis;
  private final TekMode tek;
  private final PanZoom zoom;
  private final int[] padReport = new int[PAD_REPORT_BYTES];
  private int padBytes = PAD_REPORT_BYTES;
  private int padButton;
  private Use use = Use.NONE;
  private boolean penDown;
  private String registered = "@" + GraphicInput.position(0, 0);

  Digitizer(Chassis chassis, TekMode tek, PanZoom zoom) {
    this.chassis = chassis;
    this.tek = tek;
    this.zoom = zoom;
  }

  void use(Use next) {
    if (next != Use.DRAWING
        || chassis.settings().get(HirezSetup.INPUT_DEVICE) == HirezSetup.InputDevice.DIGITIZER) {
      use = next;
      penDown = false;
    }
  }

  void describe(Set<TerminalStatus.Flag> flags) {
    if (!tek.crosshair().isActive() && (use != Use.NONE || zoom.window().isPresent())) {
      flags.add(TerminalStatus.Flag.DIGITIZER);
    }
    if (use == Use.DRAWING) {
      flags.add(TerminalStatus.Flag.DRAWING);
    }
  }

  void report() {
    chassis.line().reply(registered + "\r");
  }

  /** The mouse has no menu, so in draw mode P lifts the pen, and 1 to 6 pick a line. */
  boolean takesKey(int code) {
    if (use != Use.DRAWING) {
      return false;
    }
    if (code == 'Q') {
      use = Use.NONE;
    } else if (code == 'P' || code == 'p') {
      penDown = false;
    } else if (code >= '1' && code <= '6') {
      tek.tube()
          .setPen(
              Pens.of(LineStyle.values()[code - '1'], Pen.Beam.FOCUSED, tek.tube().pen().color()));
    }
    return true;
  }

  /** The view has put the crosshair's position where the mouse is. */
  void mouse(MouseInput input) {
    int button = input.button().ordinal();
    if (button < BUTTONS.length() && input.action() != MouseInput.Action.RELEASE) {
      held(
          BUTTONS.charAt(button),
          input.action() == MouseInput.Action.PRESS,
          tek.crosshair().x(),
          tek.crosshair().y());
    }
  }

  private void held(int button, boolean justPressed, int x, int y) {
    boolean positions = button != 'P' && button != 'H';
    if (tek.crosshair().isActive()) {
      if (positions) {
        tek.moveCrosshair(x, y);
      } else if (justPressed) {
        tek.crosshair().pick(Character.toString(button));
      }
    } else if (zoom.window().isPresent()) {
      if (positions) {
        zoom.centre(x, y);
      } else if (justPressed) {
        zoom.grow(button == 'H' ? RESIZE_DOTS : -RESIZE_DOTS);
      }
    } else if (use == Use.POINTS) {
      registered = (char) button + GraphicInput.position(x, y);
    } else if (use == Use.DRAWING) {
      draw(x, y);
    }
  }

  private void draw(int x, int y) {
    Effects.Framing framing = chassis.plots().effects().framing();
    if (penDown) {
      tek.tube().drawTo(framing.addressX(x) & 0xFFF, framing.addressY(y) & 0xFFF);
    } else {
      tek.tube().moveTo(framing.addressX(x), framing.addressY(y));
    }
    penDown = true;
  }

  /**
   * A report is the buttons, marked by bit 6, then x and y as six low and six high bits each. False
   * for a byte outside one.
   */
  boolean takesPadByte(int code) {
    if ((code & 0x40) != 0) {
      padBytes = 0;
    }
    if (padBytes == PAD_REPORT_BYTES) {
      return false;
    }
    padReport[padBytes++] = code & 0x7F;
    if (padBytes == PAD_REPORT_BYTES) {
      int button = padReport[0] & 0x7C;
      if (button != '@' && !picksFromMenu()) {
        held(
            button,
            button != padButton,
            scaled(1, PlotArea.SCREEN.width()),
            scaled(3, PlotArea.SCREEN.height()));
      }
      padButton = button;
    }
    return true;
  }

  /** The tablet is square, and the menu lies along the strip above the screen's shape. */
  private boolean picksFromMenu() {
    boolean picks =
        use == Use.DRAWING && scaled(3, PlotArea.SCREEN.width()) >= PlotArea.SCREEN.height();
    if (picks) {
      takesKey(
          MENU.charAt(
              (int)
                  (scaled(1, PlotArea.SCREEN.width()) * MENU.length() / PlotArea.SCREEN.width())));
    }
    return picks;
  }

  private int scaled(int index, double side) {
    return (int)
        Math.min(
            side - 1,
            (padReport[index] | padReport[index + 1] << 6) * PlotArea.SCREEN.width() / PAD_COUNTS);
  }
}
