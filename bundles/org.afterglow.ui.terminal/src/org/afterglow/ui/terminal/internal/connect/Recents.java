package org.afterglow.ui.terminal.internal.connect;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afterglow.support.address.Address;
import org.afterglow.support.address.Scheme;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/** The recent connections, and the last one of each kind, in the workspace's preferences. */
public final class Recents {
  private static final String NODE = "org.afterglow.ui.terminal";
  private static final int KEPT = 10;

  private Recents() {}

  private static Preferences node() {
    return InstanceScope.INSTANCE.getNode(NODE);
  }

  private static String key(int index, String part) {
    return "recent." + (index + 1) + "." + part;
  }

  /** The newest first. One that cannot be read is left out. */
  static List<Recent> all() {
    Preferences node = node();
    return IntStream.range(0, KEPT)
        .mapToObj(
            i ->
                Recent.read(
                    node.get(key(i, "profile"), ""),
                    node.get(key(i, "model"), ""),
                    node.get(key(i, "address"), "")))
        .flatMap(Optional::stream)
        .toList();
  }

  static String kindOf(Address address) {
    return address.scheme() == Scheme.CONNECTOR ? address.get("connector") : address.scheme().id();
  }

  static Optional<Address> lastOfKind(String kind) {
    return Address.read(node().get("last." + kind, ""));
  }

  /** Remembers a launch that has a connection of its own. */
  public static void add(Launch launch) {
    Optional<Recent> newest =
        launch
            .address()
            .flatMap(
                address ->
                    Recent.read(
                        launch.profileId(), launch.settings().modelId(), address.toString()));
    if (newest.isEmpty()) {
      return;
    }
    List<Recent> recents =
        Stream.concat(newest.stream(), all().stream()).distinct().limit(KEPT).toList();
    Preferences node = node();
    for (int i = 0; i < KEPT; i++) {
      if (i < recents.size()) {
        node.put(key(i, "profile"), recents.get(i).profile().id());
        node.put(key(i, "model"), recents.get(i).model().id());
        node.put(key(i, "address"), recents.get(i).address().toString());
      } else {
        node.remove(key(i, "address"));
      }
    }
    node.put("last." + kindOf(newest.get().address()), newest.get().address().toString());
    try {
      node.flush();
    } catch (BackingStoreException failure) {
      ILog.of(Recents.class).warn(failure.getMessage(), failure);
    }
  }
}
