package org.afterglow.connectors.internal.ssh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.afterglow.support.address.Address;
import org.afterglow.support.address.InvalidAddressException;
import org.afterglow.support.files.UserPaths;

/**
 * A host as it is named before any configuration is read: by an address, or as a step of ProxyJump.
 *
 * @param given the parameters of an address, and {@code jump} for the steps before this one
 */
record Target(Map<String, String> given) {
  /** The parameters that stand for keywords, and come before any file. */
  private static final Map<String, String> KEYWORDS =
      Map.of("user", "User", "port", "Port", "timeout", "ConnectTimeout", "jump", "ProxyJump");

  /** The last host of a ProxyJump list. As in OpenSSH, only the first has jumps of its own. */
  static Target lastOf(String jumps) throws IOException {
    int comma = jumps.lastIndexOf(',');
    String last = jumps.substring(comma + 1).replaceFirst("^ssh://", "");
    try {
      Map<String, String> given = new HashMap<>(Address.parse("ssh://" + last).values());
      given.keySet().retainAll(Set.of("host", "user", "port"));
      if (comma >= 0) {
        given.put("jump", jumps.substring(0, comma));
      }
      return new Target(given);
    } catch (InvalidAddressException invalid) {
      throw new IOException(Messages.get("config.jump", last, invalid.getMessage()));
    }
  }

  String host() {
    return given.getOrDefault("host", "");
  }

  Map<String, String> keywords() {
    Map<String, String> values = new HashMap<>();
    KEYWORDS.forEach(
        (parameter, keyword) ->
            Optional.ofNullable(given.get(parameter))
                .ifPresent(value -> values.put(keyword, value)));
    return values;
  }

  Optional<String> command() {
    return Optional.ofNullable(given.get("command"));
  }

  Optional<Path> key() {
    return Optional.ofNullable(given.get("key")).map(name -> UserPaths.resolve("", name).toPath());
  }
}
