package org.afterglow.ui.setup.internal;

import java.util.HashMap;
import java.util.Map;
import org.afterglow.emulation.internal.profile.ProfileSet;
import org.afterglow.emulation.internal.profile.StoredKeys;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/** The {@link StoredKeys} in a node of Eclipse's preferences. Other keys are left alone. */
public final class StoredForm {
  private StoredForm() {}

  public static ProfileSet read(Preferences node) throws BackingStoreException {
    Map<String, String> stored = new HashMap<>();
    for (String key : node.keys()) {
      stored.put(key, node.get(key, ""));
    }
    return StoredKeys.read(stored);
  }

  /** Changes the node in memory; flushing it is up to the caller. */
  public static void write(ProfileSet set, Preferences node) throws BackingStoreException {
    Map<String, String> wanted = StoredKeys.of(set);
    wanted.forEach(node::put);
    for (String key : node.keys()) {
      if (StoredKeys.isOfProfile(key) && !wanted.containsKey(key)) {
        node.remove(key);
      }
    }
    // A later release's number stays, since its keys do.
    int format = node.getInt(StoredKeys.FORMAT_KEY, StoredKeys.FORMAT);
    node.putInt(StoredKeys.FORMAT_KEY, Math.max(StoredKeys.FORMAT, format));
  }
}
