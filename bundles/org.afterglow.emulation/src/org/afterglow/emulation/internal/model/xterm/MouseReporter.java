package org.afterglow.emulation.internal.model.xterm;

import java.util.List;
import org.afterglow.emulation.MouseInput;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.language.dec.Mode;
import org.afterglow.emulation.internal.language.dec.Modes;
import org.afterglow.support.codes.Ascii;

/** Reports the mouse to a program that asked for it, in the classic or the SGR form. */
final class MouseReporter {
  private static final List<Mode> TRACKING =
      List.of(Mode.MOUSE_PRESSES, Mode.MOUSE_BUTTONS, Mode.MOUSE_DRAGS, Mode.MOUSE_MOVES);
  private static final int RELEASED = 3;
  private static final int MOVED = 32;
  private static final int WHEEL = 64;

  /** The classic form has one byte for a coordinate. */
  private static final int CLASSIC_LIMIT = 0xFF - ' ';

  private final DecCore core;
  private final Modes modes;
  private int lastRow = -1;
  private int lastColumn = -1;

  MouseReporter(DecCore core) {
    this.core = core;
    modes = core.modes();
    modes.offer(Mode.MOUSE_SGR);
    for (Mode chosen : TRACKING) {
      modes.offer(chosen);
      modes.onChange(
          chosen, on -> TRACKING.forEach(mode -> modes.record(mode, on && mode == chosen)));
    }
  }

  boolean isReporting() {
    return TRACKING.stream().anyMatch(modes::is);
  }

  void report(MouseInput input) {
    boolean sameCell = input.row() == lastRow && input.column() == lastColumn;
    lastRow = input.row();
    lastColumn = input.column();
    if (!isWanted(input, sameCell)) {
      return;
    }
    boolean release = input.action() == MouseInput.Action.RELEASE;
    int extras =
        (input.action() == MouseInput.Action.MOVE ? MOVED : 0)
            | (modes.is(Mode.MOUSE_PRESSES) ? 0 : input.modifiers().bits() << 2);
    int x = input.column() + 1;
    int y = input.row() + 1;
    if (modes.is(Mode.MOUSE_SGR)) {
      core.reply(
          Ascii.CSI + "<" + (button(input) | extras) + ";" + x + ";" + y + (release ? "m" : "M"));
    } else if (x <= CLASSIC_LIMIT && y <= CLASSIC_LIMIT) {
      int code = (release ? RELEASED : button(input)) | extras;
      core.chassis()
          .line()
          .sendAtOnce(
              (byte) Ascii.ESC,
              (byte) '[',
              (byte) 'M',
              (byte) (' ' + code),
              (byte) (' ' + x),
              (byte) (' ' + y));
    }
  }

  private boolean isWanted(MouseInput input, boolean sameCell) {
    boolean dragging = input.button() != MouseInput.Button.NONE;
    return switch (input.action()) {
      case PRESS -> isReporting();
      case RELEASE -> isReporting() && !modes.is(Mode.MOUSE_PRESSES);
      case MOVE ->
          !sameCell && (modes.is(Mode.MOUSE_MOVES) || dragging && modes.is(Mode.MOUSE_DRAGS));
    };
  }

  private static int button(MouseInput input) {
    return switch (input.button()) {
      case LEFT -> 0;
      case MIDDLE -> 1;
      case RIGHT -> 2;
      case NONE -> RELEASED;
      case WHEEL_UP -> WHEEL;
      case WHEEL_DOWN -> WHEEL + 1;
    };
  }
}
