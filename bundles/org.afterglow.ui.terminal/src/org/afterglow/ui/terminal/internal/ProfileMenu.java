package org.afterglow.ui.terminal.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.afterglow.emulation.setup.Profile;
import org.afterglow.ui.common.Services;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/** A menu item for each profile, which opens a terminal from it. */
public final class ProfileMenu extends CompoundContributionItem {
  @Override
  @NonNullByDefault({})
  protected IContributionItem[] getContributionItems() {
    List<IContributionItem> items = new ArrayList<>();
    for (Profile profile : Services.profiles().profiles()) {
      CommandContributionItemParameter item =
          new CommandContributionItemParameter(
              PlatformUI.getWorkbench().getActiveWorkbenchWindow(),
              null,
              NewTerminalHandler.COMMAND,
              CommandContributionItem.STYLE_PUSH);
      item.parameters = Map.of(NewTerminalHandler.PROFILE, profile.id());
      item.label = LegacyActionTools.escapeMnemonics(profile.name());
      items.add(new CommandContributionItem(item));
    }
    return items.toArray(IContributionItem[]::new);
  }
}
