package org.afterglow.ui.terminal.internal.keys;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.TerminalModel;
import org.afterglow.ui.common.KeyTranslator;
import org.afterglow.ui.terminal.internal.canvas.TerminalCanvas;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;

/**
 * The keys that a PC lacks, in a panel under the screen. Shift and Ctrl count while one is clicked.
 */
public final class Keypad {
  private static final int SPACING = 2;

  private final TerminalCanvas canvas;
  private Optional<Composite> panel = Optional.empty();
  private Optional<TerminalModel> shownFor = Optional.empty();

  public Keypad(TerminalCanvas canvas) {
    this.canvas = canvas;
    canvas.addFrameListener(
        () -> {
          if (panel.isPresent() && !shownFor.equals(Optional.of(canvas.terminal().model()))) {
            setShown(true);
          }
        });
  }

  public void setShown(boolean shown) {
    Composite parent = canvas.control().getParent();
    panel.ifPresent(Composite::dispose);
    panel = shown ? Optional.of(create(parent)) : Optional.empty();
    parent.layout(true, true);
  }

  private Composite create(Composite parent) {
    Composite keys = new Composite(parent, SWT.NO_FOCUS);
    keys.moveBelow(canvas.control());
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(keys);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 4).spacing(12, 0).applyTo(keys);
    Composite named = new Composite(keys, SWT.NO_FOCUS);
    RowLayoutFactory.fillDefaults().spacing(SPACING).applyTo(named);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(named);
    TerminalModel model = canvas.terminal().model();
    shownFor = Optional.of(model);
    SpecialKeys.FUNCTIONS.forEach(key -> key(named, key));
    model.specialKeys().forEach(key -> key(named, key));
    model.specialSigns().codePoints().forEach(sign -> sign(named, sign));
    Composite numeric = new Composite(keys, SWT.NO_FOCUS);
    GridLayoutFactory.fillDefaults()
        .numColumns(4)
        .equalWidth(true)
        .spacing(SPACING, SPACING)
        .applyTo(numeric);
    GridDataFactory.fillDefaults().align(SWT.END, SWT.BEGINNING).applyTo(numeric);
    for (Key key : SpecialKeys.KEYPAD) {
      GridDataFactory.fillDefaults()
          .span(key == Key.KEYPAD_0 ? 2 : 1, key == Key.KEYPAD_ENTER ? 2 : 1)
          .applyTo(key(numeric, key));
    }
    return keys;
  }

  private Button key(Composite block, Key key) {
    return button(
        block,
        SpecialKeys.legend(key),
        SpecialKeys.explanation(key),
        event -> canvas.terminal().press(key, KeyTranslator.modifiers(event)));
  }

  private void sign(Composite block, int sign) {
    button(
        block,
        Character.toString(sign),
        Messages.get("tip.sign", String.valueOf(Character.getName(sign)).toLowerCase(Locale.ROOT)),
        event -> canvas.terminal().type(sign, Modifiers.NONE));
  }

  private Button button(Composite block, String legend, String tip, Listener press) {
    Button button = new Button(block, SWT.PUSH);
    button.setText(legend);
    button.setToolTipText(tip);
    button.addListener(SWT.Selection, press);
    // Typing always goes to the host.
    for (int type : List.of(SWT.Selection, SWT.MouseUp)) {
      button.addListener(type, event -> canvas.control().setFocus());
    }
    return button;
  }
}
