package org.afterglow.ui.setup.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.afterglow.emulation.internal.profile.StoredKeys;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/** Eclipse drops a whole preferences file over one malformed escape. This keeps the other lines. */
public final class Salvage {
  private Salvage() {}

  /**
   * Fills an empty node from what is readable in its file, and gives a message for each line that
   * is not.
   */
  public static List<String> into(Preferences node, Path file)
      throws BackingStoreException, IOException {
    List<String> problems = new ArrayList<>();
    if (node.keys().length > 0 || !Files.isRegularFile(file)) {
      return problems;
    }
    StoredKeys.load(file, line -> problems.add(Messages.get("store.damagedLine", line)))
        .forEach(node::put);
    return problems;
  }
}
