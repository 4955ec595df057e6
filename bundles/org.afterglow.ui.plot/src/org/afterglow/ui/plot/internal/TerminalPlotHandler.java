package org.afterglow.ui.plot.internal;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** Exports or prints while a terminal has the focus. */
public final class TerminalPlotHandler extends AbstractHandler {
  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    boolean prints = event.getCommand().getId().endsWith(".print");
    Optional<ExportSource> source = ActivePages.in(window.getActivePage());
    if (source.isEmpty()) {
      MessageDialog.openInformation(
          window.getShell(),
          Messages.get(prints ? "print.title" : "export.title"),
          Messages.get(prints ? "print.nothing" : "export.nothing"));
    } else if (prints) {
      PlotPrinter.ask(window.getShell(), source.get());
    } else {
      ExportWizard.open(window.getShell(), source.get());
    }
    return null;
  }
}
