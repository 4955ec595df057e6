package org.afterglow.ui.terminal.internal.trace;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;

/** Shows the Trace view, and leaves the keyboard with the terminal. */
public final class ShowTraceHandler extends AbstractHandler {
  public static final String COMMAND = "org.afterglow.ui.terminal.trace";

  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) throws ExecutionException {
    try {
      return HandlerUtil.getActiveWorkbenchWindowChecked(event)
          .getActivePage()
          .showView(TraceView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
    } catch (PartInitException failure) {
      throw new ExecutionException(failure.getMessage(), failure);
    }
  }
}
