package org.afterglow.ui.common;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Short forms for things that every view does with widgets. */
public final class Widgets {
  private Widgets() {}

  public static Button button(Composite parent, String label, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(label);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  public static Label label(Composite parent, String text) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(text);
    return label;
  }

  /** Shows text that a user or a host chose; an ampersand in it marks no mnemonic. */
  public static void setPlainText(Label label, String text) {
    String escaped = LegacyActionTools.escapeMnemonics(text);
    if (!escaped.equals(label.getText())) {
      label.setText(escaped);
      label.requestLayout();
    }
  }

  /** Shows a control of a grid, or hides it and gives its room to the others. */
  public static void setShown(Control control, boolean shown) {
    if (control.getLayoutData() instanceof GridData data
        && (data.exclude == shown || control.getVisible() != shown)) {
      data.exclude = !shown;
      control.setVisible(shown);
      control.requestLayout();
    }
  }
}
