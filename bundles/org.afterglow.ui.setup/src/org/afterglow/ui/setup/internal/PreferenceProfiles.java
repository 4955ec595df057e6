package org.afterglow.ui.setup.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.afterglow.emulation.EmulationService;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.TerminalModel;
import org.afterglow.emulation.internal.profile.ProfileSet;
import org.afterglow.emulation.internal.profile.StoredKeys;
import org.afterglow.emulation.setup.Profile;
import org.afterglow.emulation.setup.ProfileStore;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.files.IoErrors;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/**
 * The profile store, in the workspace's preferences. Eclipse writes those to a second file and
 * renames it, so a crash during a save leaves the earlier ones whole.
 */
@Component(service = ProfileStore.class)
public final class PreferenceProfiles implements ProfileStore {
  public static final String QUALIFIER = StoredKeys.NODE;

  private final EmulationService emulation;
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final List<String> fileProblems = new CopyOnWriteArrayList<>();

  @Activate
  public PreferenceProfiles(@Reference EmulationService emulation) {
    this.emulation = emulation;
    try {
      fileProblems.addAll(Salvage.into(node(), file()));
    } catch (BackingStoreException | IOException unreadable) {
      fileProblems.add(Messages.get("store.unreadable", String.valueOf(unreadable.getMessage())));
    }
  }

  /** Where Eclipse keeps the node. */
  public static Path file() {
    return StoredKeys.file(Platform.getLocation().toPath());
  }

  /** Looked up each time, since File > Import > Preferences replaces the node. */
  private static Preferences node() {
    return InstanceScope.INSTANCE.getNode(QUALIFIER);
  }

  private synchronized ProfileSet stored() {
    try {
      return StoredForm.read(node());
    } catch (BackingStoreException unreadable) {
      throw new IllegalStateException(unreadable);
    }
  }

  @Override
  public List<Profile> profiles() {
    return stored().profiles();
  }

  @Override
  public Profile defaultProfile() {
    return stored().defaultProfile();
  }

  @Override
  public Profile profileOrDefault(String id) {
    return stored().profileOrDefault(id);
  }

  @Override
  public void save(Profile profile) throws IOException {
    replace(set -> set.with(profile));
  }

  @Override
  public void saveAll(List<Profile> profiles, String defaultId) throws IOException {
    replace(set -> new ProfileSet(profiles, defaultId));
  }

  private void replace(UnaryOperator<ProfileSet> change) throws IOException {
    synchronized (this) {
      ProfileSet before = stored();
      ProfileSet after = change.apply(before);
      try {
        flush(before, after);
      } catch (BackingStoreException failure) {
        String cause =
            failure.getCause() instanceof IOException io
                ? IoErrors.cause(io)
                : String.valueOf(failure.getMessage());
        throw new IOException(Messages.get("store.cannotSave", file(), cause), failure);
      }
      fileProblems.clear();
      for (Terminal terminal : emulation.terminals()) {
        follow(
            terminal,
            before.profileOrDefault(terminal.profileId()),
            after.profileOrDefault(terminal.profileId()));
      }
    }
    listeners.forEach(Runnable::run);
  }

  private static void flush(ProfileSet before, ProfileSet after) throws BackingStoreException {
    StoredForm.write(after, node());
    try {
      node().flush();
    } catch (BackingStoreException failure) {
      StoredForm.write(before, node());
      throw failure;
    }
  }

  /** A terminal takes only what changed, so values from its command line stay. */
  private static void follow(Terminal terminal, Profile before, Profile after) {
    if (!before.id().equals(after.id())) {
      return; // Its profile was deleted; it keeps what it has.
    }
    TerminalModel model = terminal.model();
    if (before.model() != after.model() && after.model() != model) {
      terminal.updateSavedSettings(after.settings());
    } else {
      Settings now = after.settings(model);
      terminal.updateSavedSettings(
          terminal.savedSettings().withValuesOf(now, before.settings(model).differencesFrom(now)));
    }
  }

  @Override
  public List<String> problems() {
    List<String> problems = new ArrayList<>(fileProblems);
    for (Profile profile : profiles()) {
      profile
          .problems()
          .forEach(problem -> problems.add(Messages.get("store.damaged", profile.name(), problem)));
    }
    return problems;
  }

  @Override
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  @Override
  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }
}
