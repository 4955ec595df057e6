package org.afterglow.ui.common;

import java.util.function.Consumer;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.NotEnabledException;
import org.eclipse.core.commands.NotHandledException;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.NotDefinedException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.services.IServiceLocator;
import org.eclipse.ui.statushandlers.StatusManager;

/**
 * Gives a part its own handlers for commands. Each is an action, named after its command, so that
 * several parts of one kind keep separate enabled and checked states.
 */
public final class CommandActions {
  /** The workbench's own has Ctrl+Z, which a host needs. */
  private static final String UNDO = "org.afterglow.ui.common.undo";

  private final IWorkbenchPartSite site;
  private final String bundleId;

  /** Command ids start with the bundle's id, and icons lie in its {@code icons} folder. */
  public CommandActions(IWorkbenchPartSite site, String bundleId) {
    this.site = site;
    this.bundleId = bundleId;
  }

  public IAction push(String name, Runnable run) {
    return create(name, IAction.AS_PUSH_BUTTON, action -> run.run());
  }

  public IAction toggle(String name, Consumer<Boolean> run) {
    return create(name, IAction.AS_CHECK_BOX, action -> run.accept(action.isChecked()));
  }

  /** The part's handler for Undo. The label says what it takes back. */
  public IAction undo(String label, Runnable run) {
    IAction action = describe(UNDO, "undo", IAction.AS_PUSH_BUTTON, any -> run.run());
    action.setText(label);
    alsoHandle(UNDO, action);
    alsoHandle(IWorkbenchCommandConstants.EDIT_UNDO, action);
    return action;
  }

  /** Lets an action also serve one of the workbench's own commands, such as Copy. */
  public void alsoHandle(String commandId, IAction action) {
    site.getService(IHandlerService.class).activateHandler(commandId, new ActionHandler(action));
  }

  /** An action that runs a command which another bundle handles. */
  public IAction delegate(String commandId, String icon) {
    return describe(
        commandId,
        icon,
        IAction.AS_PUSH_BUTTON,
        action -> execute(site, new ParameterizedCommand(command(commandId), null)));
  }

  /** Runs a command. False if nothing handles it now. */
  public static boolean execute(IServiceLocator locator, ParameterizedCommand command) {
    try {
      locator.getService(IHandlerService.class).executeCommand(command, null);
      return true;
    } catch (NotHandledException | NotEnabledException | NotDefinedException unavailable) {
      return false;
    } catch (ExecutionException failure) {
      StatusManager.getManager()
          .handle(
              Status.error(failure.getMessage(), failure), StatusManager.SHOW | StatusManager.LOG);
      return true;
    }
  }

  private IAction create(String name, int style, Consumer<IAction> run) {
    IAction action = describe(bundleId + "." + name, name, style, run);
    alsoHandle(action.getActionDefinitionId(), action);
    return action;
  }

  private IAction describe(String commandId, String icon, int style, Consumer<IAction> run) {
    Action action =
        new Action("", style) {
          @Override
          public void run() {
            run.accept(this);
          }
        };
    try {
      action.setText(command(commandId).getName());
    } catch (NotDefinedException undeclared) {
      throw new IllegalArgumentException(commandId, undeclared);
    }
    action.setId(commandId);
    action.setActionDefinitionId(commandId);
    action.setToolTipText(action.getText());
    ResourceLocator.imageDescriptorFromBundle(bundleId, "icons/" + icon + ".svg")
        .ifPresent(action::setImageDescriptor);
    return action;
  }

  private Command command(String id) {
    return site.getService(ICommandService.class).getCommand(id);
  }
}
