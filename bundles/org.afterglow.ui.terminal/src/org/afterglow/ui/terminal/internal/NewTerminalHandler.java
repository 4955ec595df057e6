package org.afterglow.ui.terminal.internal;

import java.util.Objects;
import org.afterglow.emulation.setup.ConnectionSettings;
import org.afterglow.emulation.setup.Profile;
import org.afterglow.ui.common.Services;
import org.afterglow.ui.terminal.internal.connect.Launch;
import org.afterglow.ui.terminal.internal.connect.Launcher;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;

/**
 * Opens another terminal, from the default profile or from the one that a parameter names. A shell
 * starts where the active terminal's is, unless its profile names a folder.
 */
public final class NewTerminalHandler extends AbstractHandler {
  static final String COMMAND = TerminalView.BUNDLE + ".new";
  static final String PROFILE = "profile";

  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) throws ExecutionException {
    Profile profile =
        Services.profiles().profileOrDefault(Objects.toString(event.getParameter(PROFILE), ""));
    Launch launch = TerminalView.launchOf(profile);
    if (HandlerUtil.getActivePart(event) instanceof TerminalView from
        && launch.settings().get(ConnectionSettings.FOLDER).isEmpty()) {
      launch = launch.movedTo(from.folderNow());
    }
    try {
      return Launcher.open(
          HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage(), launch);
    } catch (PartInitException failure) {
      throw new ExecutionException(failure.getMessage(), failure);
    }
  }
}
