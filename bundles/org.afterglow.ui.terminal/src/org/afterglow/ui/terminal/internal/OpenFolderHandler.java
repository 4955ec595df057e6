package org.afterglow.ui.terminal.internal;

import org.afterglow.ui.terminal.internal.connect.ShownFolder;
import org.afterglow.ui.terminal.internal.tabs.Tabs;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.part.ShowInContext;

/** Opens a shell in the selected folder, or in that of the selected file. */
public final class OpenFolderHandler extends AbstractHandler {
  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    ShownFolder.of(new ShowInContext(null, HandlerUtil.getCurrentSelection(event)))
        .ifPresent(
            folder -> TerminalView.open(page, TerminalView.shellIn(folder), Tabs.Place.SAME_PANE));
    return null;
  }
}
