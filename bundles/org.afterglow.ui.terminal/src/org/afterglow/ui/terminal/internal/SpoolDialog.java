package org.afterglow.ui.terminal.internal;

import java.nio.charset.StandardCharsets;
import org.afterglow.emulation.Terminal;
import org.afterglow.ui.common.FileChooser;
import org.afterglow.ui.common.Widgets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Shows what the host has printed, and saves it byte for byte. */
final class SpoolDialog extends Dialog {
  private static final int SAVE = IDialogConstants.CLIENT_ID;
  private static final int CLEAR = SAVE + 1;
  private static final int SHOWN_BYTES = 256 * 1024;
  private static final int CONTROL_PICTURES = 0x2400;

  private final Terminal terminal;
  private final byte[] printed;

  SpoolDialog(Shell parent, Terminal terminal) {
    super(parent);
    this.terminal = terminal;
    printed = terminal.printed();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    getShell().setText(Messages.get("spool.title"));
    Widgets.label(
        area,
        Messages.get(
            printed.length > SHOWN_BYTES ? "spool.partly" : "spool.size",
            printed.length,
            SHOWN_BYTES));
    Text text =
        new Text(area, SWT.MULTI | SWT.READ_ONLY | SWT.BORDER | SWT.V_SCROLL | SWT.H_SCROLL);
    text.setFont(JFaceResources.getTextFont());
    StringBuilder shown = new StringBuilder();
    new String(printed, 0, Math.min(printed.length, SHOWN_BYTES), StandardCharsets.UTF_8)
        .replace("\r\n", "\n")
        .codePoints()
        .forEach(
            c ->
                shown.appendCodePoint(
                    c < ' ' && c != '\n' && c != '\t' ? CONTROL_PICTURES + c : c));
    text.setText(shown.toString());
    GridDataFactory.fillDefaults().grab(true, true).hint(680, 380).applyTo(text);
    return area;
  }

  @Override
  @NonNullByDefault({})
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, SAVE, Messages.get("spool.save"), false);
    createButton(parent, CLEAR, Messages.get("spool.clear"), false);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, true);
  }

  @Override
  protected void buttonPressed(int id) {
    if (id == SAVE) {
      FileChooser.toSave(getShell(), Messages.get("spool.title"), "printed.txt")
          .ifPresent(file -> FileChooser.saveInBackground(file, out -> out.write(printed)));
      return;
    }
    if (id == CLEAR) {
      terminal.discardPrinted(printed.length);
    }
    cancelPressed();
  }
}
