package org.afterglow.ui.setup.internal;

import java.io.IOException;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.internal.profile.ProfileSet;
import org.afterglow.emulation.setup.Profile;
import org.afterglow.emulation.setup.ProfileStore;
import org.afterglow.ui.common.Services;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;

/** The profiles as the pages of one preference dialog have edited them, until Apply stores them. */
final class Draft {
  private static final String DATA_KEY = Draft.class.getName();

  private final ProfileStore store = Services.profiles();
  private ProfileSet set = new ProfileSet(store.profiles(), store.defaultProfile().id());

  /** At first the profile of the terminal that the user has just left. */
  private String selectedId = Services.emulation().active().map(Terminal::profileId).orElse("");

  private Draft() {}

  static Draft of(Shell dialog) {
    if (dialog.getData(DATA_KEY) instanceof Draft draft) {
      return draft;
    }
    Draft draft = new Draft();
    dialog.setData(DATA_KEY, draft);
    return draft;
  }

  ProfileSet set() {
    return set;
  }

  void replace(ProfileSet next) {
    set = next;
  }

  Profile selected() {
    return set.profileOrDefault(selectedId);
  }

  void select(Profile profile) {
    selectedId = profile.id();
  }

  /** Adds or replaces a profile, and selects it. */
  void put(Profile profile) {
    set = set.with(profile);
    select(profile);
  }

  /** False if the profiles could not be stored; the user has then been told. */
  boolean commit(Shell dialog) {
    try {
      if (!set.equals(new ProfileSet(store.profiles(), store.defaultProfile().id()))) {
        store.saveAll(set.profiles(), set.defaultId());
      }
      return true;
    } catch (IOException failure) {
      MessageDialog.openError(dialog, Messages.get("title"), failure.getMessage());
      return false;
    }
  }
}
