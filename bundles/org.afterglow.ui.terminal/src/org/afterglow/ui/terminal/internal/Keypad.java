package org.afterglow.ui.terminal.internal;

import java.util.List;
import java.util.Optional;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Modifiers;
import org.afterglow.ui.common.UiThread;
import org.afterglow.ui.common.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** A pop-up with the keys that a PC lacks. */
final class Keypad {
  private final TerminalCanvas canvas;
  private Optional<Shell> popUp = Optional.empty();

  Keypad(TerminalCanvas canvas) {
    this.canvas = canvas;
    canvas.control().addListener(SWT.Dispose, event -> popUp.ifPresent(Shell::dispose));
  }

  void toggle() {
    if (popUp.isPresent()) {
      popUp.get().dispose();
      return;
    }
    Canvas control = canvas.control();
    Shell shell = new Shell(control.getShell(), SWT.TOOL | SWT.TITLE | SWT.CLOSE);
    popUp = Optional.of(shell);
    shell.addListener(SWT.Dispose, event -> popUp = Optional.empty());
    shell.setText(Messages.get("keypad.title"));
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(12, 0).applyTo(shell);
    keys(shell, 2, SpecialKeys.FUNCTIONS);
    keys(shell, 4, SpecialKeys.KEYPAD);
    shell.pack();
    Rectangle area = control.getClientArea();
    shell.setLocation(
        control.toDisplay(
            Math.max(0, area.width - shell.getSize().x - 20),
            Math.max(0, area.height - shell.getSize().y - 20)));
    shell.open();
  }

  private void keys(Shell shell, int columns, List<Key> keys) {
    Composite block = new Composite(shell, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(columns)
        .equalWidth(true)
        .spacing(3, 3)
        .applyTo(block);
    GridDataFactory.fillDefaults().applyTo(block);
    for (Key key : keys) {
      Button button =
          Widgets.button(
              block, SpecialKeys.legend(key), () -> canvas.terminal().press(key, Modifiers.NONE));
      GridDataFactory.fillDefaults()
          .span(key == Key.KEYPAD_0 ? 2 : 1, key == Key.KEYPAD_ENTER ? 2 : 1)
          .applyTo(button);
      // After a click, typing goes on in the terminal. Someone who works the keypad by keyboard
      // stays in it.
      button.addListener(
          SWT.MouseUp,
          event ->
              UiThread.post(
                  canvas.control(),
                  () -> {
                    canvas.control().getShell().setActive();
                    canvas.control().setFocus();
                  }));
    }
  }
}
