package org.afterglow.ui.terminal.internal.connect;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.afterglow.ui.common.Menus;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;

/** A menu item for each recent connection, which opens a terminal on it. */
public final class RecentMenu extends CompoundContributionItem {
  @Override
  @NonNullByDefault({})
  protected IContributionItem[] getContributionItems() {
    List<IContributionItem> items = new ArrayList<>();
    for (Recent recent : Recents.all()) {
      items.add(
          Menus.commandItem(
              ConnectionActions.CONNECT_COMMAND,
              Map.of(
                  "profile",
                  recent.profile().id(),
                  "model",
                  recent.model().id(),
                  "address",
                  recent.address().toString()),
              recent.label()));
    }
    if (items.isEmpty()) {
      Action none = new Action(Messages.get("recent.none")) {};
      none.setEnabled(false);
      items.add(new ActionContributionItem(none));
    }
    return items.toArray(IContributionItem[]::new);
  }
}
