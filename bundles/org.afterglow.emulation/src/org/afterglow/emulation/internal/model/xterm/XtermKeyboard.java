package org.afterglow.emulation.internal.model.xterm;

import static org.afterglow.emulation.internal.command.Command.csi;

import java.util.Map;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.MouseInput;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.language.dec.DecKeyboard;
import org.afterglow.emulation.internal.language.dec.Mode;
import org.afterglow.emulation.internal.language.dec.Modes;
import org.afterglow.emulation.internal.machine.Keyboard;
import org.afterglow.emulation.internal.syntax.Parameters;
import org.afterglow.support.codes.Ascii;

/** A PC keyboard as xterm encodes it, with modifiers, on top of the DEC keyboard. */
final class XtermKeyboard implements Keyboard {
  private static final int OTHER_KEYS_RESOURCE = 4;

  /** Keys sent as CSI, a number and a tilde. */
  private static final Map<Key, Integer> NUMBERED =
      Map.ofEntries(
          Map.entry(Key.INSERT, 2),
          Map.entry(Key.DELETE, 3),
          Map.entry(Key.PAGE_UP, 5),
          Map.entry(Key.PAGE_DOWN, 6),
          Map.entry(Key.F5, 15),
          Map.entry(Key.F6, 17),
          Map.entry(Key.F7, 18),
          Map.entry(Key.F8, 19),
          Map.entry(Key.F9, 20),
          Map.entry(Key.F10, 21),
          Map.entry(Key.F11, 23),
          Map.entry(Key.F12, 24));

  private final DecCore core;
  private final Modes modes;
  private final DecKeyboard dec;
  private final MouseReporter mouse;
  private int modifyOtherKeys;

  XtermKeyboard(DecCore core, MouseReporter mouse) {
    this.core = core;
    this.mouse = mouse;
    modes = core.modes();
    dec = new DecKeyboard(core);
    core.commands()
        .add(
            csi(">m")
                .named("XTMODKEYS", "Set key modifier option")
                .in(Ctlseqs.MANUAL, Ctlseqs.SEQUENCES)
                .taking("option", "value"),
            this::setKeyModifierOption);
  }

  /** XTMODKEYS; without parameters it resets every option. */
  private void setKeyModifierOption(Parameters parameters) {
    if (parameters.get(0) == OTHER_KEYS_RESOURCE
        || parameters.get(0) == 0 && parameters.size() == 1) {
      modifyOtherKeys = parameters.get(1);
    }
  }

  @Override
  public void type(int codePoint, Modifiers modifiers) {
    int code = Keyboard.code(codePoint, modifiers);
    boolean lacksControlCode = modifiers.control() && code == codePoint;
    if (modifyOtherKeys >= 2 && (modifiers.control() || modifiers.alt())
        || modifyOtherKeys == 1 && lacksControlCode) {
      dec.send(otherKey(codePoint, modifiers));
    } else if (modifiers.alt() || code > Ascii.DEL) {
      dec.send(withAlt(Character.toString(code), modifiers));
    } else {
      dec.type(codePoint, modifiers);
    }
  }

  @Override
  public void press(Key key, Modifiers modifiers) {
    String codes =
        modifiers.bits() == 0 && !dec.userText(key).isEmpty() ? "" : codes(key, modifiers);
    if (codes.isEmpty()) {
      dec.press(key, modifiers);
    } else {
      dec.send(codes);
    }
  }

  /** Empty where the DEC keyboard has the answer. */
  private String codes(Key key, Modifiers modifiers) {
    if (!modes.is(Mode.ANSI)) {
      return "";
    }
    String modifier = modifiers.bits() == 0 ? "" : ";" + (modifiers.bits() + 1);
    if (NUMBERED.containsKey(key)) {
      return Ascii.CSI + NUMBERED.get(key) + modifier + "~";
    }
    return switch (key) {
      case HOME -> modified(dec.cursorKey('H'), modifier);
      case END -> modified(dec.cursorKey('F'), modifier);
      case UP, DOWN, RIGHT, LEFT, F1, F2, F3, F4 -> modified(dec.codes(key, modifiers), modifier);
      case TAB ->
          modifiers.equals(Modifiers.SHIFT) ? Ascii.CSI + "Z" : typewriterKey(key, modifiers);
      case RETURN, ESCAPE -> typewriterKey(key, modifiers);
      case BACKSPACE -> withAlt(dec.codes(key, modifiers), modifiers);
      default ->
          core.chassis().settings().get(XtermSetup.APPLICATION_KEYPAD)
              ? dec.codes(key, modifiers)
              : numeric(key);
    };
  }

  private String numeric(Key key) {
    return key == Key.KEYPAD_ENTER ? dec.returnCodes() : DecKeyboard.numeric(key);
  }

  private String typewriterKey(Key key, Modifiers modifiers) {
    String plain = dec.codes(key, modifiers);
    return modifyOtherKeys >= 2 && modifiers.bits() != 0
        ? otherKey(plain.charAt(0), modifiers)
        : withAlt(plain, modifiers);
  }

  private static String modified(String plain, String modifier) {
    return modifier.isEmpty()
        ? plain
        : Ascii.CSI + "1" + modifier + plain.charAt(plain.length() - 1);
  }

  private static String otherKey(int codePoint, Modifiers modifiers) {
    return Ascii.CSI + "27;" + (modifiers.bits() + 1) + ";" + codePoint + "~";
  }

  private String withAlt(String codes, Modifiers modifiers) {
    if (!modifiers.alt()) {
      return codes;
    }
    boolean eighthBit =
        modes.is(Mode.EIGHT_BIT_META)
            && !core.chassis().settings().get(XtermSetup.ALT_SENDS_ESCAPE);
    return eighthBit && codes.length() == 1 && codes.charAt(0) <= Ascii.DEL
        ? Character.toString(codes.charAt(0) | 0x80)
        : "\033" + codes;
  }

  @Override
  public void paste(String text) {
    dec.send(
        modes.is(Mode.BRACKETED_PASTE)
            ? Ascii.CSI + "200~" + text + Ascii.CSI + "201~"
            : text.replace("\r", dec.returnCodes()));
  }

  @Override
  public void mouse(MouseInput input) {
    mouse.report(input);
  }

  @Override
  public void focus(boolean gained) {
    if (modes.is(Mode.FOCUS_REPORTS)) {
      core.reply(Ascii.CSI + (gained ? "I" : "O"));
    }
  }
}
