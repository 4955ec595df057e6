package org.afterglow.rcp.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.TerminalModel;
import org.afterglow.emulation.setup.InvalidSettingException;
import org.afterglow.emulation.setup.Profile;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.files.IoErrors;
import org.afterglow.support.launch.OpenRequest;
import org.afterglow.support.text.MessageCatalog;
import org.afterglow.ui.common.FolderWatcher;
import org.afterglow.ui.common.Services;
import org.afterglow.ui.common.UiThread;
import org.afterglow.ui.plot.Plots;
import org.afterglow.ui.terminal.TerminalViews;
import org.afterglow.ui.terminal.internal.OpenViews;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** Carries out what {@code afterglow open} asks for: at start-up, and whenever it is run again. */
final class Requests {
  private static final MessageCatalog TEXTS = new MessageCatalog(Requests.class);

  private final Path workspace = Platform.getLocation().toPath();
  private Optional<FolderWatcher> watcher = Optional.empty();

  private boolean hasRestoredTerminals;

  void serve() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    new Layout(window).follow();
    hasRestoredTerminals = OpenViews.restore(window.getActivePage());
    try {
      Shell shell = window.getShell();
      watcher =
          Optional.of(
              new FolderWatcher(
                  OpenRequest.inbox(workspace),
                  name -> !name.startsWith("."),
                  () -> UiThread.post(shell, () -> takeAll(window))));
    } catch (IOException failure) {
      ILog.of(Requests.class).warn(IoErrors.cause(failure), failure);
    }
    if (!takeAll(window)) {
      carryOut(new OpenRequest(List.of(), "", List.of(), List.of(), "", ""), window);
    }
    hasRestoredTerminals = false;
  }

  void close() {
    watcher.ifPresent(FolderWatcher::close);
  }

  private boolean takeAll(IWorkbenchWindow window) {
    try {
      List<OpenRequest> waiting = OpenRequest.takeAll(workspace);
      waiting.forEach(request -> carryOut(request, window));
      return !waiting.isEmpty();
    } catch (IOException failure) {
      tell(window, IoErrors.cause(failure));
      return false;
    }
  }

  private void carryOut(OpenRequest request, IWorkbenchWindow window) {
    IWorkbenchPage page = window.getActivePage();
    try {
      if (hasRestoredTerminals && asksNothing(request)) {
        return; // Otherwise each start would add a tab.
      } else if (request.files().isEmpty()
          || !request.command().isEmpty()
          || !request.address().isEmpty()) {
        Profile profile = Services.profiles().defaultProfile();
        TerminalModel model =
            request.modelId().isEmpty() ? profile.model() : Models.require(request.modelId());
        Settings settings = profile.settings(model).withAll(request.assignments());
        if (page.findViewReference(Plots.VIEW_ID) == null) {
          page.showView(Plots.VIEW_ID, null, IWorkbenchPage.VIEW_VISIBLE);
        }
        if (request.address().isEmpty()) {
          TerminalViews.open(page, profile, settings, request.command(), request.folder());
        } else {
          TerminalViews.connect(page, profile, settings, request.address(), request.folder());
        }
      } else if (Services.emulation().terminals().isEmpty()) {
        page.hideView(page.findViewReference(Plots.VIEW_ID));
      }
      for (String file : request.files()) {
        Plots.open(page, Path.of(file), request.modelId(), request.assignments());
      }
      window.getShell().forceActive();
    } catch (InvalidSettingException | PartInitException failure) {
      tell(window, failure.getMessage());
    }
  }

  private static boolean asksNothing(OpenRequest request) {
    return request.equals(
        new OpenRequest(List.of(), "", List.of(), List.of(), "", request.folder()));
  }

  private static void tell(IWorkbenchWindow window, String cause) {
    MessageDialog.openError(
        window.getShell(), window.getShell().getText(), TEXTS.get("cannotOpen", cause));
  }
}
