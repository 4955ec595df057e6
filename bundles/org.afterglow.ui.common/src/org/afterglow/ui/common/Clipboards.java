package org.afterglow.ui.common;

import org.afterglow.support.text.MessageCatalog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;

/** Writes to the clipboard, which on Windows any other program can hold shut. */
public final class Clipboards {
  private static final MessageCatalog TEXTS = new MessageCatalog(Clipboards.class);

  private Clipboards() {}

  /** Copies at the user's command, and offers to try again while that fails. */
  public static void copy(Control source, Object data, Transfer form) {
    boolean wanted = true;
    while (wanted && !source.isDisposed() && !offer(source, data, form, DND.CLIPBOARD)) {
      wanted =
          MessageDialog.open(
                  MessageDialog.WARNING,
                  source.getShell(),
                  TEXTS.get("clipboard.title"),
                  TEXTS.get("clipboard.busy"),
                  SWT.NONE,
                  IDialogConstants.RETRY_LABEL,
                  IDialogConstants.CANCEL_LABEL)
              == Window.OK;
    }
  }

  /** False if the clipboard of this kind is busy. */
  public static boolean offer(Control source, Object data, Transfer form, int kind) {
    Clipboard clipboard = new Clipboard(source.getDisplay());
    try {
      clipboard.setContents(new Object[] {data}, new Transfer[] {form}, kind);
      return true;
    } catch (SWTError failure) {
      if (failure.code != DND.ERROR_CANNOT_SET_CLIPBOARD) {
        throw failure;
      }
      return false;
    } finally {
      clipboard.dispose();
    }
  }
}
