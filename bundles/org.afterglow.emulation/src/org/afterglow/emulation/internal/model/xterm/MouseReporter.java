package org.afterglow.emulation.internal.model.xterm;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.afterglow.emulation.MouseInput;
import org.afterglow.emulation.internal.display.screen.Screen;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.language.dec.Mode;
import org.afterglow.emulation.internal.language.dec.Modes;
import org.afterglow.emulation.internal.language.vt420.Locator;
import org.afterglow.emulation.screen.LineSize;
import org.afterglow.support.codes.Ascii;

/** Reports the mouse to a program that asked for it, in one of xterm's forms or in DEC's. */
final class MouseReporter {
  private static final List<Mode> TRACKING =
      List.of(Mode.MOUSE_PRESSES, Mode.MOUSE_BUTTONS, Mode.MOUSE_DRAGS, Mode.MOUSE_MOVES);
  private static final List<Mode> FORMS =
      List.of(Mode.MOUSE_UTF8, Mode.MOUSE_SGR, Mode.MOUSE_DECIMAL, Mode.MOUSE_PIXELS);
  private static final int RELEASED = 3;
  private static final int MOVED = 32;
  private static final int WHEEL = 64;

  /** The classic form has one byte for a coordinate. */
  private static final int CLASSIC_LIMIT = 0xFF - ' ';

  /** In UTF-8 it has two. */
  private static final int UTF8_LIMIT = 0x7FF - ' ';

  private final DecCore core;
  private final Modes modes;
  private final Locator locator;
  private int lastX = -1;
  private int lastY = -1;

  MouseReporter(DecCore core, Locator locator) {
    this.core = core;
    this.locator = locator;
    modes = core.modes();
    for (Mode chosen : TRACKING) {
      modes.offer(chosen);
      modes.onChange(
          chosen, on -> TRACKING.forEach(mode -> modes.record(mode, on && mode == chosen)));
    }
    for (Mode chosen : FORMS) {
      modes.offer(chosen);
      modes.onChange(
          chosen,
          on -> FORMS.forEach(mode -> modes.record(mode, on ? mode == chosen : modes.is(mode))));
    }
  }

  boolean isReporting() {
    return isTracking() || locator.isEnabled();
  }

  private boolean isTracking() {
    return TRACKING.stream().anyMatch(modes::is);
  }

  void report(MouseInput input) {
    locator.follow(input);
    boolean inPixels = modes.is(Mode.MOUSE_PIXELS);
    int x = 1 + (inPixels ? input.x(positionWidth(input.row())) : input.column());
    int y =
        1 + (inPixels ? input.y(core.chassis().screen().images().cell().height()) : input.row());
    boolean samePlace = x == lastX && y == lastY;
    lastX = x;
    lastY = y;
    if (isWanted(input, samePlace)) {
      send(input, x, y);
    }
  }

  private int positionWidth(int row) {
    Screen screen = core.chassis().screen();
    LineSize size = screen.memory().line(Math.max(0, Math.min(row, screen.rows() - 1))).size();
    return screen.images().cell().width() * (size == LineSize.SINGLE ? 1 : 2);
  }

  private void send(MouseInput input, int x, int y) {
    boolean release = input.action() == MouseInput.Action.RELEASE;
    int extras =
        (input.action() == MouseInput.Action.MOVE ? MOVED : 0)
            | (modes.is(Mode.MOUSE_PRESSES) ? 0 : input.modifiers().bits() << 2);
    int classic = ' ' + ((release ? RELEASED : button(input)) | extras);
    boolean inUtf8 = modes.is(Mode.MOUSE_UTF8);
    if (modes.is(Mode.MOUSE_SGR) || modes.is(Mode.MOUSE_PIXELS)) {
      core.reply(
          Ascii.CSI + "<" + (button(input) | extras) + ";" + x + ";" + y + (release ? "m" : "M"));
    } else if (modes.is(Mode.MOUSE_DECIMAL)) {
      core.reply(Ascii.CSI + classic + ";" + x + ";" + y + "M");
    } else if (Math.max(x, y) <= (inUtf8 ? UTF8_LIMIT : CLASSIC_LIMIT)) {
      String codes = Ascii.CSI + "M" + (char) classic + (char) (' ' + x) + (char) (' ' + y);
      core.chassis()
          .line()
          .sendAtOnce(
              codes.getBytes(inUtf8 ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1));
    }
  }

  private boolean isWanted(MouseInput input, boolean samePlace) {
    boolean dragging = input.button() != MouseInput.Button.NONE;
    return switch (input.action()) {
      case PRESS -> isTracking();
      case RELEASE -> isTracking() && !modes.is(Mode.MOUSE_PRESSES);
      case MOVE ->
          !samePlace && (modes.is(Mode.MOUSE_MOVES) || dragging && modes.is(Mode.MOUSE_DRAGS));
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
