package org.afterglow.emulation.setup;

import java.io.IOException;
import java.util.List;

/**
 * The terminals' non-volatile memory, as an OSGi service. There is always at least one profile.
 *
 * @noimplement
 */
public interface ProfileStore {
  /** All profiles, by name. */
  List<Profile> profiles();

  /** The profile that a new terminal starts from. */
  Profile defaultProfile();

  /** The profile with this id, or the default one if it is gone. */
  Profile profileOrDefault(String id);

  /** Adds or replaces one profile. Open terminals that use it follow at once. */
  void save(Profile profile) throws IOException;

  /** Replaces all profiles in one step. Open terminals follow at once. */
  void saveAll(List<Profile> profiles, String defaultId) throws IOException;

  /** A message for each stored value that is damaged. */
  List<String> problems();

  /** The listener runs after each save, on the thread that saved. */
  void addListener(Runnable listener);

  void removeListener(Runnable listener);
}
