package org.afterglow.ui.plot.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.handlers.HandlerUtil;

/** Shows the sample plot in the plot view. */
public final class SampleHandler extends AbstractHandler {
  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) throws ExecutionException {
    Views.show(
            HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage(),
            PlotView.ID,
            PlotView.class)
        .ifPresent(PlotView::showSample);
    return null;
  }
}
