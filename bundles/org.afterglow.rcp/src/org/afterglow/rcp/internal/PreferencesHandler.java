package org.afterglow.rcp.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the preferences with all pages in sight, since there are few. */
public final class PreferencesHandler extends AbstractHandler {
  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) throws ExecutionException {
    PreferenceDialog dialog =
        PreferencesUtil.createPreferenceDialogOn(
            HandlerUtil.getActiveWorkbenchWindowChecked(event).getShell(),
            event.getParameter(IWorkbenchCommandConstants.WINDOW_PREFERENCES_PARM_PAGEID),
            null,
            null);
    dialog.getTreeViewer().expandAll();
    Control tree = dialog.getTreeViewer().getControl();
    int missing = tree.computeSize(SWT.DEFAULT, SWT.DEFAULT).x - tree.getSize().x;
    for (Control part = tree; part != null && missing > 0; part = part.getParent()) {
      if (part.getLayoutData() instanceof GridData place && !place.grabExcessHorizontalSpace) {
        place.widthHint = part.getSize().x + missing;
        Point size = dialog.getShell().getSize();
        dialog.getShell().setSize(size.x + missing, size.y);
        break;
      }
    }
    dialog.open();
    return null;
  }
}
