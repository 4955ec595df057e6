package org.afterglow.emulation.internal.machine;

import org.afterglow.emulation.Key;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.MouseInput;
import org.afterglow.support.codes.Ascii;

/** Turns what the operator does into codes for the host. */
public interface Keyboard {
  void type(int codePoint, Modifiers modifiers);

  void press(Key key, Modifiers modifiers);

  /** The text has CR for line ends, and no other control than tab. */
  default void paste(String text) {
    text.codePoints().forEach(c -> type(c, Modifiers.NONE));
  }

  default void mouse(MouseInput input) {}

  default void focus(boolean gained) {}

  /**
   * The code of a character key, which is a control code if Control is held and the key has one.
   */
  static int code(int codePoint, Modifiers modifiers) {
    if (!modifiers.control()) {
      return codePoint;
    }
    if (codePoint >= '@' && codePoint <= '~') {
      return codePoint & 0x1F;
    }
    return switch (codePoint) {
      case ' ', '2' -> Ascii.NUL;
      case '3', '4', '5', '6', '7' -> codePoint - '3' + Ascii.ESC;
      case '/', '-' -> Ascii.US;
      case '8', '?' -> Ascii.DEL;
      default -> codePoint;
    };
  }
}
