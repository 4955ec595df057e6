package org.afterglow.ui.terminal.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.afterglow.emulation.setup.Profile;
import org.afterglow.ui.common.Menus;
import org.afterglow.ui.common.Services;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;

/** A menu item for each profile, which opens a terminal from it. */
public final class ProfileMenu extends CompoundContributionItem {
  @Override
  @NonNullByDefault({})
  protected IContributionItem[] getContributionItems() {
    List<IContributionItem> items = new ArrayList<>();
    for (Profile profile : Services.profiles().profiles()) {
      items.add(
          Menus.commandItem(
              NewTerminalHandler.COMMAND,
              Map.of(NewTerminalHandler.PROFILE, profile.id()),
              profile.name()));
    }
    return items.toArray(IContributionItem[]::new);
  }
}
