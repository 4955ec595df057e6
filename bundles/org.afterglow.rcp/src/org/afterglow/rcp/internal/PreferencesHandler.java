package org.afterglow.rcp.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the preferences with all pages in sight, since there are few. */
public final class PreferencesHandler extends AbstractHandler {
  private static final int INDENT = 80;
  private static final int FILTER_ROWS = 3;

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
    fit(dialog.getTreeViewer().getTree());
    dialog.open();
    return null;
  }

  /** GTK knows a tree's own size only once it is shown. */
  private static void fit(Tree tree) {
    List<TreeItem> items =
        Arrays.stream(tree.getItems())
            .flatMap(top -> Stream.concat(Stream.of(top), Arrays.stream(top.getItems())))
            .toList();
    GC gc = new GC(tree);
    int width = items.stream().mapToInt(item -> gc.textExtent(item.getText()).x).max().orElse(0);
    gc.dispose();
    for (Control part = tree; part != null; part = part.getParent()) {
      if (part.getLayoutData() instanceof GridData place && !place.grabExcessHorizontalSpace) {
        place.widthHint = width + INDENT;
        place.heightHint = (items.size() + FILTER_ROWS) * tree.getItemHeight();
        break;
      }
    }
    Shell shell = tree.getShell();
    shell.layout(true, true);
    Point needed = shell.computeSize(SWT.DEFAULT, SWT.DEFAULT);
    // Opening keeps it on the screen.
    shell.setSize(Math.max(shell.getSize().x, needed.x), Math.max(shell.getSize().y, needed.y));
  }
}
