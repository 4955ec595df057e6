package org.afterglow.ui.plot.internal.history;

import org.afterglow.ui.plot.internal.Views;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.handlers.HandlerUtil;

/** Shows the plot history. */
public final class HistoryHandler extends AbstractHandler {
  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) throws ExecutionException {
    return Views.show(
            HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage(),
            HistoryView.ID,
            HistoryView.class)
        .isPresent();
  }
}
