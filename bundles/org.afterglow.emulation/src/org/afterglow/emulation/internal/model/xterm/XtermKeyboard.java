package org.afterglow.emulation.internal.model.xterm;

import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.sequence;

import java.util.Map;
import java.util.Optional;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Keystroke;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.MouseInput;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.language.dec.DecKeyboard;
import org.afterglow.emulation.internal.language.dec.Mode;
import org.afterglow.emulation.internal.language.dec.Modes;
import org.afterglow.emulation.internal.language.vt420.UserKeys;
import org.afterglow.emulation.internal.language.vt420.Vt420Commands;
import org.afterglow.emulation.internal.machine.Keyboard;
import org.afterglow.emulation.internal.syntax.CommandTable;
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

  /** The same for F13 to F20. */
  private static final int[] DEC_ONLY = {25, 26, 28, 29, 31, 32, 33, 34};

  private final DecCore core;
  private final Modes modes;
  private final DecKeyboard dec;
  private final MouseReporter mouse;
  private final UserKeys userKeys;
  private final KittyKeys kitty;
  private Optional<Keystroke> underWay = Optional.empty();
  private int modifyOtherKeys;

  /** Whether the host has said what Backspace sends. Until it does, the setting decides. */
  private boolean backspaceChosen;

  XtermKeyboard(DecCore core, Vt420Commands vt420, MouseReporter mouse) {
    this.core = core;
    this.mouse = mouse;
    modes = core.modes();
    dec = new DecKeyboard(core);
    userKeys = vt420.userKeys();
    kitty = new KittyKeys(core, vt420.conformance());
    modes.offer(Mode.BACKARROW);
    modes.onChange(Mode.BACKARROW, any -> backspaceChosen = true);
    CommandTable table = core.commands();
    table.add(
        sequence(">m", "XTMODKEYS", "Set a key modifier option").taking("option", "value"),
        this::setOption);
    table.add(
        sequence(">n", "XTMODKEYS", "Turn a key modifier option off").taking("option"),
        p -> modifyOtherKeys = p.get(0) == OTHER_KEYS_RESOURCE ? 0 : modifyOtherKeys);
    table.add(
        sequence("?m", "XTQMODKEYS", "Request a key modifier option").taking("option"),
        p -> reportOption(p.get(0)));
    vt420.conformance().onSoftReset(() -> modifyOtherKeys = 0);
  }

  /** The number in a key's sequence, if that ends in a tilde; else 0. */
  static int number(Key key) {
    if (key.compareTo(Key.F13) >= 0 && key.compareTo(Key.F20) <= 0) {
      return DEC_ONLY[key.ordinal() - Key.F13.ordinal()];
    }
    return NUMBERED.getOrDefault(key, 0);
  }

  void followBackspaceSetting() {
    backspaceChosen = false;
    modes.record(Mode.BACKARROW, dec.codes(Key.BACKSPACE, Modifiers.NONE).equals("\b"));
  }

  /** Without parameters it resets every option. */
  private void setOption(Parameters parameters) {
    if (parameters.get(0) == OTHER_KEYS_RESOURCE
        || parameters.get(0) == 0 && parameters.size() == 1) {
      modifyOtherKeys = Math.min(parameters.get(1), 2);
    }
  }

  /** Those for the cursor and function keys, 1 and 2, stay at xterm's default. */
  private void reportOption(int option) {
    if (option <= OTHER_KEYS_RESOURCE) {
      int fixed = option == 1 || option == 2 ? 2 : 0;
      int value = option == OTHER_KEYS_RESOURCE ? modifyOtherKeys : fixed;
      core.reply(Ascii.CSI + ">" + option + ";" + value + "m");
    }
  }

  /**
   * Keeps all that is known of a key while it is typed, which the 4014's keyboard may intercept.
   */
  void during(Keystroke stroke, Runnable typing) {
    underWay = Optional.of(stroke);
    typing.run();
    underWay = Optional.empty();
    if (!stroke.isTyping()) {
      sendsKittyReport(stroke);
    }
  }

  private boolean sendsKittyReport(Keystroke stroke) {
    Optional<String> codes = kitty.codes(stroke);
    codes.filter(report -> !report.isEmpty()).ifPresent(this::sendSequence);
    return codes.isPresent();
  }

  private void sendSequence(String codes) {
    dec.send(core.encoding().sequence(codes));
  }

  @Override
  public void type(int codePoint, Modifiers modifiers) {
    if (sendsKittyReport(underWay.orElse(Keystroke.of(codePoint, modifiers)))) {
      return;
    }
    int code = Keyboard.code(codePoint, modifiers);
    boolean lacksControlCode = modifiers.control() && code == codePoint;
    if (modifyOtherKeys >= 2 && (modifiers.control() || modifiers.alt())
        || modifyOtherKeys == 1 && lacksControlCode) {
      sendSequence(otherKey(codePoint, modifiers));
    } else if (modifiers.alt() || code > Ascii.DEL) {
      dec.send(withAlt(Character.toString(code), modifiers));
    } else {
      dec.type(codePoint, modifiers);
    }
  }

  @Override
  public void press(Key key, Modifiers modifiers) {
    if (sendsKittyReport(underWay.orElse(Keystroke.of(key, modifiers)))) {
      return;
    }
    String codes =
        modifiers.bits() == 0 && !dec.userText(key).isEmpty() ? "" : codes(key, modifiers);
    Optional<byte[]> defined =
        modifiers.equals(Modifiers.SHIFT) && number(key) >= number(Key.F6)
            ? userKeys.text(number(key))
            : Optional.empty();
    if (defined.isPresent()) {
      dec.send(defined.get());
    } else if (codes.isEmpty()) {
      dec.press(key, modifiers);
    } else {
      sendSequence(codes);
    }
  }

  /** Empty where the DEC keyboard has the answer. */
  String codes(Key key, Modifiers modifiers) {
    if (!modes.is(Mode.ANSI)) {
      return "";
    }
    String modifier = modifiers.bits() == 0 ? "" : ";" + (modifiers.bits() + 1);
    if (number(key) > 0) {
      return Ascii.CSI + number(key) + modifier + "~";
    }
    return switch (key) {
      case HOME -> modified(dec.cursorKey('H'), modifier);
      case END -> modified(dec.cursorKey('F'), modifier);
      case UP, DOWN, RIGHT, LEFT, F1, F2, F3, F4 -> modified(dec.codes(key, modifiers), modifier);
      case TAB ->
          modifiers.equals(Modifiers.SHIFT) ? Ascii.CSI + "Z" : typewriterKey(key, modifiers);
      case RETURN, ESCAPE -> typewriterKey(key, modifiers);
      case BACKSPACE -> withAlt(backspace(modifiers), modifiers);
      default ->
          core.chassis().settings().get(XtermSetup.APPLICATION_KEYPAD)
              ? dec.codes(key, modifiers)
              : numeric(key);
    };
  }

  /** Control gives the other code. */
  private String backspace(Modifiers modifiers) {
    if (!backspaceChosen) {
      return dec.codes(Key.BACKSPACE, modifiers);
    }
    return modes.is(Mode.BACKARROW) == modifiers.control() ? "\177" : "\b";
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
