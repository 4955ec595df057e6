package org.afterglow.ui.terminal.internal.keys;

import java.util.List;
import java.util.Optional;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.TerminalModel;
import org.afterglow.ui.common.KeyTranslator;
import org.afterglow.ui.common.UiThread;
import org.afterglow.ui.terminal.internal.canvas.TerminalCanvas;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;

/** A pop-up with the keys that a PC lacks. Shift and Ctrl count while one is clicked. */
public final class Keypad {
  private static final int SIGNS_IN_ROW = 14;

  private final TerminalCanvas canvas;
  private Optional<Shell> popUp = Optional.empty();

  public Keypad(TerminalCanvas canvas) {
    this.canvas = canvas;
    canvas.control().addListener(SWT.Dispose, event -> popUp.ifPresent(Shell::dispose));
  }

  public void toggle() {
    if (popUp.isPresent()) {
      popUp.get().dispose();
      return;
    }
    Canvas control = canvas.control();
    Shell shell = new Shell(control.getShell(), SWT.TOOL | SWT.TITLE | SWT.CLOSE);
    popUp = Optional.of(shell);
    shell.addListener(SWT.Dispose, event -> popUp = Optional.empty());
    shell.setText(Messages.get("keypad.title"));
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(12, 12).applyTo(shell);
    keys(shell, 2, 1, SpecialKeys.FUNCTIONS);
    keys(shell, 4, 1, SpecialKeys.KEYPAD);
    TerminalModel model = canvas.terminal().model();
    if (!model.specialKeys().isEmpty()) {
      keys(shell, 4, 2, model.specialKeys());
    }
    if (!model.specialSigns().isEmpty()) {
      signs(shell, model.specialSigns());
    }
    shell.pack();
    Rectangle area = control.getClientArea();
    shell.setLocation(
        control.toDisplay(
            Math.max(0, area.width - shell.getSize().x - 20),
            Math.max(0, area.height - shell.getSize().y - 20)));
    shell.open();
  }

  private void keys(Shell shell, int columns, int span, List<Key> keys) {
    Composite block = block(shell, columns, span);
    for (Key key : keys) {
      Button button =
          button(
              block,
              SpecialKeys.legend(key),
              event -> canvas.terminal().press(key, KeyTranslator.modifiers(event)));
      GridDataFactory.fillDefaults()
          .span(key == Key.KEYPAD_0 ? 2 : 1, key == Key.KEYPAD_ENTER ? 2 : 1)
          .applyTo(button);
    }
  }

  private void signs(Shell shell, String signs) {
    Composite block = block(shell, SIGNS_IN_ROW, 2);
    signs
        .codePoints()
        .forEach(
            sign ->
                GridDataFactory.fillDefaults()
                    .applyTo(
                        button(
                            block,
                            Character.toString(sign),
                            event -> canvas.terminal().type(sign, Modifiers.NONE))));
  }

  private static Composite block(Shell shell, int columns, int span) {
    Composite block = new Composite(shell, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(columns)
        .equalWidth(true)
        .spacing(3, 3)
        .applyTo(block);
    GridDataFactory.fillDefaults().span(span, 1).applyTo(block);
    return block;
  }

  private Button button(Composite block, String legend, Listener press) {
    Button button = new Button(block, SWT.PUSH);
    button.setText(legend);
    button.addListener(SWT.Selection, press);
    // After a click, typing goes on in the terminal. Someone who works the keypad by keyboard stays
    // in it.
    button.addListener(
        SWT.MouseUp,
        event ->
            UiThread.post(
                canvas.control(),
                () -> {
                  canvas.control().getShell().setActive();
                  canvas.control().setFocus();
                }));
    return button;
  }
}
