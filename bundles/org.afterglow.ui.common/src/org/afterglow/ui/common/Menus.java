package org.afterglow.ui.common;

import java.util.List;
import java.util.Map;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/** Fills menus and tool bars. */
public final class Menus {
  private Menus() {}

  /** Adds groups of actions, with a separator between groups. */
  public static void fill(IContributionManager manager, List<List<IAction>> groups) {
    for (List<IAction> group : groups) {
      manager.add(new Separator());
      group.forEach(manager::add);
    }
  }

  /** An item that runs a command. Its label is a user's text, in which no character is special. */
  public static IContributionItem commandItem(
      String commandId, Map<String, String> parameters, String label) {
    CommandContributionItemParameter item =
        new CommandContributionItemParameter(
            PlatformUI.getWorkbench().getActiveWorkbenchWindow(),
            null,
            commandId,
            CommandContributionItem.STYLE_PUSH);
    item.parameters = parameters;
    item.label = LegacyActionTools.escapeMnemonics(label);
    return new CommandContributionItem(item);
  }
}
