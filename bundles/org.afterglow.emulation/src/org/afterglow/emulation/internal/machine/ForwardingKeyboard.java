package org.afterglow.emulation.internal.machine;

import org.afterglow.emulation.Key;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.MouseInput;

/** Passes everything on, so that a subclass can take some keys for itself. */
public abstract class ForwardingKeyboard implements Keyboard {
  private final Keyboard next;

  protected ForwardingKeyboard(Keyboard next) {
    this.next = next;
  }

  @Override
  public void type(int codePoint, Modifiers modifiers) {
    next.type(codePoint, modifiers);
  }

  @Override
  public void press(Key key, Modifiers modifiers) {
    next.press(key, modifiers);
  }

  @Override
  public void paste(String text) {
    next.paste(text);
  }

  @Override
  public void mouse(MouseInput input) {
    next.mouse(input);
  }

  @Override
  public void focus(boolean gained) {
    next.focus(gained);
  }
}
