package org.afterglow.emulation.internal.language.tek;

import org.afterglow.emulation.Key;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.internal.language.dec.DecKeyboard;
import org.afterglow.emulation.internal.machine.HostLine;
import org.afterglow.emulation.internal.machine.Keyboard;
import org.afterglow.support.codes.Ascii;

/** The 4014's keyboard: ASCII, and no cursor or function keys. */
public final class TekKeyboard implements Keyboard {
  private final HostLine line;

  public TekKeyboard(HostLine line) {
    this.line = line;
  }

  /** The one code of a key, or -1 if the 4014 lacks the key. */
  static int code(Key key) {
    return DecKeyboard.plainCodes(key).chars().findFirst().orElse(-1);
  }

  @Override
  public void type(int codePoint, Modifiers modifiers) {
    send(Keyboard.code(codePoint, modifiers));
  }

  @Override
  public void press(Key key, Modifiers modifiers) {
    if (key == Key.BREAK) {
      line.sendBreak(false);
    } else {
      send(key == Key.BACKSPACE && modifiers.control() ? Ascii.BS : code(key));
    }
  }

  private void send(int code) {
    if (code >= 0 && code <= Ascii.DEL) {
      line.transmit(Character.toString(code));
    }
  }
}
