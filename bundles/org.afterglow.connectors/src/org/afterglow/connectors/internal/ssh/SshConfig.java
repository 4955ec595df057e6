package org.afterglow.connectors.internal.ssh;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.afterglow.connectors.internal.Network;
import org.afterglow.support.platform.OperatingSystem;

/**
 * What the configuration says of one host, once {@link OpenSsh} or {@link ConfigReader} has read
 * it.
 *
 * @param values by the keywords' names, in their normal form
 * @param resolved whether it comes from {@code ssh -G}, which fills in some of the tokens
 * @param home the folder that a tilde stands for
 */
record SshConfig(
    Target target,
    Map<String, List<String>> values,
    boolean resolved,
    String home,
    String localUser,
    Gaps gaps) {
  private static final int PORT = 22;
  private static final int MAX_SECONDS = Integer.MAX_VALUE / 1000;

  /** Tells the gaps of each keyword that is set and not obeyed; the vital ones first. */
  void checkKeywords() throws IOException {
    List<String> useful = new ArrayList<>();
    for (Map.Entry<String, List<String>> entry : values.entrySet()) {
      Keyword keyword = Keyword.find(entry.getKey()).orElseThrow();
      Keyword.Treatment treatment =
          keyword.isDefault(entry.getValue()) ? Keyword.Treatment.IDLE : keyword.treatment();
      if (treatment == Keyword.Treatment.VITAL
          || treatment == Keyword.Treatment.RESOLVED && !resolved) {
        throw gaps.vital(keyword.name());
      } else if (treatment == Keyword.Treatment.USEFUL) {
        useful.add(keyword.name());
      }
    }
    if (!useful.isEmpty()) {
      gaps.useful(String.join(", ", useful));
    }
  }

  /** The values or the defaults, without a {@code none}. */
  List<String> all(String keyword) {
    return values.getOrDefault(keyword, Keyword.find(keyword).orElseThrow().defaults()).stream()
        .filter(value -> !value.equalsIgnoreCase("none"))
        .toList();
  }

  Optional<String> value(String keyword) {
    return all(keyword).stream().findFirst();
  }

  boolean is(String keyword, String value) {
    return all(keyword).contains(value);
  }

  int number(String keyword) {
    return value(keyword).map(Integer::valueOf).orElse(0);
  }

  String hostName() {
    String name = value("HostName").orElse("%h");
    return resolved
        ? name
        : name.replace("%h", target.host()).replace("%%", "%").toLowerCase(Locale.ROOT);
  }

  String user() {
    return value("User").orElse(localUser);
  }

  int port() {
    return number("Port");
  }

  /** The account, as questions name it. */
  String account() {
    return user()
        + "@"
        + Network.name(
            hostName(), Optional.of(port()).filter(port -> port != PORT).map(String::valueOf));
  }

  /** The host as {@code known_hosts} names it. */
  String knownAs() {
    String name = port() == PORT ? hostName() : "[" + hostName() + "]:" + port();
    return value("HostKeyAlias").orElse(name).toLowerCase(Locale.ROOT);
  }

  int timeoutSeconds() {
    int seconds = Math.min(number("ConnectTimeout"), MAX_SECONDS);
    return seconds == 0 ? Network.TIMEOUT_SECONDS : seconds;
  }

  Optional<String> command() throws IOException {
    Optional<String> configured = value("RemoteCommand");
    return target.command().isPresent() || configured.isEmpty() || resolved
        ? target.command().or(() -> configured)
        : Optional.of(Tokens.expand(configured.get(), this));
  }

  /** The host that this one is reached through. */
  Optional<Target> jump() throws IOException {
    Optional<String> jumps = value("ProxyJump");
    return jumps.isEmpty()
        ? Optional.empty()
        : Optional.of(Target.lastOf(Tokens.expand(jumps.get(), this)));
  }

  /** The files that a keyword names, with their tokens and variables filled in. */
  List<Path> files(String keyword) throws IOException {
    boolean literal =
        keyword.equals("GlobalKnownHostsFile") || resolved && keyword.equals("UserKnownHostsFile");
    List<Path> files = new ArrayList<>();
    for (String name : all(keyword)) {
      files.add(path(literal ? name : Tokens.expandWithVariables(name, this)));
    }
    return files;
  }

  Path path(String name) throws IOException {
    if (name.matches("~[^/\\\\].*")) {
      throw gaps.vital(name);
    }
    try {
      String named = name.startsWith("~") ? home + name.substring(1) : name;
      return Path.of(OperatingSystem.CURRENT.fileName(named)).toAbsolutePath();
    } catch (InvalidPathException invalid) {
      throw new IOException(Messages.get("file.unreadable", name, invalid.getReason()));
    }
  }
}
