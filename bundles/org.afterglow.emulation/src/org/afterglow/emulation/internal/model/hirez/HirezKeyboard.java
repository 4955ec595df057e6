package org.afterglow.emulation.internal.model.hirez;

import java.util.function.BooleanSupplier;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.MouseInput;
import org.afterglow.emulation.internal.display.screen.Editor;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.language.dec.DecKeyboard;
import org.afterglow.emulation.internal.language.dec.Mode;
import org.afterglow.emulation.internal.language.tek.GraphicInput;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.machine.Keyboard;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.codes.Ascii;

/** The HiREZ's keyboard (chapter 3): the VT102's, with keys for editing, printing and zooming. */
final class HirezKeyboard implements Keyboard {
  private static final int USER_KEYS_IN_ROW = 10;
  private static final int FAST = 10;

  private final DecCore core;
  private final Chassis chassis;
  private final DecKeyboard dec;
  private final Keyboard codes;
  private final EditMode edit;
  private final HirezGraphics graphics;
  private final SelfTests tests;
  private final BooleanSupplier inGraphics;

  HirezKeyboard(
      DecCore core,
      EditMode edit,
      HirezGraphics graphics,
      SelfTests tests,
      BooleanSupplier inGraphics) {
    this.core = core;
    this.edit = edit;
    this.graphics = graphics;
    this.tests = tests;
    this.inGraphics = inGraphics;
    chassis = core.chassis();
    dec = new DecKeyboard(core);
    codes = graphics.tek().around(dec, "");
  }

  private boolean isLocked() {
    return core.modes().is(Mode.KEYBOARD_LOCKED) || edit.isOn() && chassis.line().isSending();
  }

  @Override
  public void type(int codePoint, Modifiers modifiers) {
    if (isLocked() || tests.takesKey(codePoint) || graphics.digitizer().takesKey(codePoint)) {
      return;
    }
    int typed = codePoint > Ascii.DEL ? core.nationalSet().codeOf(codePoint) : codePoint;
    if (typed == '\\' && chassis.settings().get(HirezSetup.WPS)) {
      codes.press(Key.LINE_FEED, modifiers);
    } else if (edit.isOn() && !modifiers.control()) {
      edit.type(typed);
    } else if (typed >= 0) {
      codes.type(typed, modifiers);
    }
  }

  @Override
  public void paste(String text) {
    if (!edit.isOn()) {
      codes.paste(text);
      return;
    }
    text.codePoints()
        .forEach(
            c -> {
              if (c == Ascii.CR) {
                core.window().carriageReturn();
                core.window().down(1);
              } else if (c == Ascii.HT) {
                press(Key.TAB, Modifiers.NONE);
              } else {
                type(c, Modifiers.NONE);
              }
            });
  }

  @Override
  public void mouse(MouseInput input) {
    graphics.digitizer().mouse(input);
  }

  @Override
  public void press(Key pressed, Modifiers modifiers) {
    Key key = meaning(pressed, modifiers);
    if (isLocked()
        || steers(key, modifiers.shift() ? FAST : 1)
        || edit.isOn() && edit.press(key, modifiers)) {
      return;
    }
    String defined = userText(pressed, modifiers);
    if (!defined.isEmpty()) {
      paste(defined, edit.isOn());
    } else if (!actsLocally(key)) {
      send(key, modifiers);
    }
  }

  private void paste(String defined, boolean onScreen) {
    if (onScreen) {
      paste(defined);
    } else {
      dec.send(defined);
    }
  }

  private void send(Key key, Modifiers modifiers) {
    Settings settings = chassis.settings();
    if (key == Key.LINE_FEED && settings.get(HirezSetup.WPS)) {
      codes.type('\\', modifiers);
    } else if (key != Key.BREAK || settings.get(HirezSetup.BREAK) || modifiers.bits() != 0) {
      codes.press(key, modifiers);
    }
  }

  /** Shift and Control select a key's other legends. F12 is EDIT; unused F1 to F4 are PF keys. */
  private Key meaning(Key key, Modifiers modifiers) {
    return switch (key) {
      case HOME -> modifiers.control() ? Key.PAGE : modifiers.shift() ? Key.CLEAR : key;
      case PRINT_SCREEN ->
          modifiers.control() ? Key.AUTO_PRINT : modifiers.shift() ? Key.PRINT_GRAPHICS : key;
      case F12 -> Key.EDIT;
      case F1, F2, F3, F4 ->
          userText(key, modifiers).isEmpty()
              ? Key.values()[key.ordinal() - Key.F1.ordinal() + Key.PF1.ordinal()]
              : key;
      default -> key;
    };
  }

  private String userText(Key key, Modifiers modifiers) {
    int index = key.ordinal() - Key.F1.ordinal();
    if (index < 0 || index >= USER_KEYS_IN_ROW) {
      return "";
    }
    int row = modifiers.control() ? 2 : modifiers.shift() ? 1 : 0;
    return chassis
        .settings()
        .get(HirezSetup.USER_KEYS)
        .getOrDefault(HirezSetup.KEY_NAMES.get(row * USER_KEYS_IN_ROW + index), "");
  }

  private boolean actsLocally(Key key) {
    switch (key) {
      case HOME -> core.window().home();
      case CLEAR -> {
        core.editor().eraseInWindow(Editor.Extent.ALL, 0);
        core.window().home();
      }
      case NO_SCROLL -> dec.hold(!chassis.isHeld());
      case PRINT_GRAPHICS -> graphics.print();
      case AUTO_PRINT -> core.printer().setAutoPrint(!core.printer().isAutoPrint());
      case EDIT -> {
        if (!inGraphics.getAsBoolean()) {
          edit.toggle();
        }
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  /** The keys that move the crosshair or the zoom window, by some dots. */
  private boolean steers(Key key, int dots) {
    PanZoom zoom = graphics.zoom();
    switch (key) {
      case ZOOM_OUT -> {
        if (graphics.isStoring() || zoom.window().isPresent()) {
          zoom.zoomOut();
        }
      }
      case ZOOM_IN -> zoom.zoomIn();
      case WINDOW_LARGER -> zoom.grow(dots);
      case WINDOW_SMALLER -> zoom.grow(-dots);
      default -> {
        return moves(key, dots);
      }
    }
    return true;
  }

  private boolean moves(Key key, int dots) {
    GraphicInput crosshair = graphics.tek().crosshair();
    int digit = key.ordinal() - Key.KEYPAD_0.ordinal();
    if (digit < 1 || digit > 9 || digit == 5) {
      return crosshair.steer(key, dots * Framer.DOT);
    }
    int dx = ((digit - 1) % 3 - 1) * dots;
    int dy = ((digit - 1) / 3 - 1) * dots;
    if (crosshair.isActive()) {
      crosshair.moveTo(crosshair.x() + dx * Framer.DOT, crosshair.y() + dy * Framer.DOT);
    } else {
      graphics.zoom().move(dx, dy);
    }
    return crosshair.isActive() || graphics.zoom().window().isPresent();
  }
}
