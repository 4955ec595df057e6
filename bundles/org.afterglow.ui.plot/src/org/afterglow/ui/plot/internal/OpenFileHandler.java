package org.afterglow.ui.plot.internal;

import java.nio.file.Path;
import java.util.List;
import org.afterglow.ui.common.FileChooser;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.statushandlers.StatusManager;

/** Asks for plot files, and opens them. */
public final class OpenFileHandler extends AbstractHandler {
  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    open(
        window.getActivePage(),
        FileChooser.toOpen(
            window.getShell(),
            Messages.get("open.title"),
            "*.tek;*.plt;*.4014;*.hpgl;*.hpg;*.hgl;*.hp;*.pcl;*.regis;*.rgs;*.six;*.sixel;*.gz"));
    return null;
  }

  static void open(IWorkbenchPage page, List<Path> files) {
    for (Path file : files) {
      try {
        PlotFileInput.open(page, file, "", List.of());
      } catch (PartInitException failure) {
        StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW);
      }
    }
  }
}
