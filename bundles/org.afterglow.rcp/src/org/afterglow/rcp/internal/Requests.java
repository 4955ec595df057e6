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
import org.afterglow.support.launch.Doorbell;
import org.afterglow.support.launch.OpenRequest;
import org.afterglow.support.platform.OperatingSystem;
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
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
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

  private Optional<Doorbell> doorbell = Optional.empty();
  private boolean hasRestoredTerminals;

  /** macOS hands a file to the program that runs, even to one that it has just started for it. */
  void acceptDocuments(Display display) {
    display.addListener(
        SWT.OpenDocument,
        event -> {
          try {
            new OpenRequest(List.of(event.text), "", List.of(), List.of(), "", "").post(workspace);
          } catch (IOException failure) {
            warn(failure);
          }
        });
  }

  void serve() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    new Layout(window).follow();
    hasRestoredTerminals = OpenViews.restore(window.getActivePage());
    try {
      Shell shell = window.getShell();
      Path inbox = OpenRequest.inbox(workspace);
      Runnable take = () -> UiThread.post(shell, () -> takeAll(window));
      watcher = Optional.of(new FolderWatcher(inbox, name -> !name.startsWith("."), take));
      if (OperatingSystem.CURRENT.isMac()) {
        doorbell = Optional.of(new Doorbell(inbox, take));
      }
    } catch (IOException failure) {
      warn(failure);
    }
    if (!takeAll(window)) {
      carryOut(new OpenRequest(List.of(), "", List.of(), List.of(), "", ""), window);
    }
    hasRestoredTerminals = false;
  }

  void close() {
    watcher.ifPresent(FolderWatcher::close);
    try {
      if (doorbell.isPresent()) {
        doorbell.get().close();
      }
    } catch (IOException failure) {
      warn(failure);
    }
  }

  private static void warn(IOException failure) {
    ILog.of(Requests.class).warn(IoErrors.cause(failure), failure);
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
