package org.afterglow.ui.common;

import java.io.IOException;
import java.util.Optional;
import org.afterglow.emulation.setup.Profile;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.text.MessageCatalog;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;

/** Keeps a connection and its settings as a profile of its own. */
public final class NewProfile {
  private static final MessageCatalog TEXTS = new MessageCatalog(NewProfile.class);

  private NewProfile() {}

  /** Asks for a name, and saves a copy of a profile with these settings. Nothing if cancelled. */
  public static Optional<Profile> save(
      Shell shell, Profile origin, Settings settings, String suggestion) throws IOException {
    InputDialog dialog =
        new InputDialog(
            shell,
            TEXTS.get("newProfile.title"),
            TEXTS.get("newProfile.name"),
            isTaken(suggestion) ? "" : suggestion,
            typed -> typed.isBlank() ? "" : isTaken(typed) ? TEXTS.get("newProfile.taken") : null);
    if (dialog.open() != Window.OK || dialog.getValue().isBlank()) {
      return Optional.empty();
    }
    Profile profile =
        origin.duplicate(dialog.getValue().strip()).withModel(settings.modelId()).with(settings);
    Services.profiles().save(profile);
    return Optional.of(profile);
  }

  private static boolean isTaken(String name) {
    return Services.profiles().profiles().stream()
        .anyMatch(profile -> profile.name().equalsIgnoreCase(name.strip()));
  }
}
