package org.afterglow.ui.terminal.internal;

import java.util.Objects;
import java.util.Optional;
import org.afterglow.ui.terminal.internal.connect.ConnectDialog;
import org.afterglow.ui.terminal.internal.connect.Launch;
import org.afterglow.ui.terminal.internal.connect.Launcher;
import org.afterglow.ui.terminal.internal.connect.Recent;
import org.afterglow.ui.terminal.internal.connect.Recents;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens a terminal on the address that a parameter gives, or else asks with the connect dialog. */
public final class ConnectHandler extends AbstractHandler {

  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    Optional<Launch> launch =
        Recent.read(
                parameter(event, "profile"), parameter(event, "model"), parameter(event, "address"))
            .map(Recent::launch)
            .or(() -> new ConnectDialog(window.getShell()).ask());
    try {
      if (launch.isPresent()) {
        Recents.add(launch.get());
        Launcher.open(window.getActivePage(), launch.get());
      }
      return null;
    } catch (PartInitException failure) {
      throw new ExecutionException(failure.getMessage(), failure);
    }
  }

  private static String parameter(ExecutionEvent event, String name) {
    return Objects.toString(event.getParameter(name), "");
  }
}
