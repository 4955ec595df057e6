package org.afterglow.rcp.internal.help;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the manual, or brings it forward. */
public final class ManualHandler extends AbstractHandler {
  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) throws ExecutionException {
    ManualWindow.show(HandlerUtil.getActiveWorkbenchWindowChecked(event).getShell());
    return null;
  }
}
