package org.afterglow.ui.common;

import java.util.List;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.Separator;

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
}
