package org.afterglow.connectors.internal.ssh;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.afterglow.connectors.internal.Network;
import org.afterglow.emulation.setup.SettingType;
import org.afterglow.support.address.Address;
import org.afterglow.support.address.InvalidAddressException;
import org.afterglow.support.files.UserPaths;

/**
 * What {@code ~/.ssh/config} says of one host; see ssh_config(5). The first value of a keyword
 * holds. The library's own reader knows neither Include nor Match, which everyday files use.
 */
final class SshConfig {
  private record Line(Path file, int number, String keyword, String text) {
    List<String> words() {
      return WORD.matcher(text)
          .results()
          .map(MatchResult::group)
          .takeWhile(word -> !word.startsWith("#"))
          .map(word -> QUOTED.matcher(word).replaceAll("$2"))
          .toList();
    }
  }

  private static final Pattern LINE = Pattern.compile("(\\w+)(?:\\h*=\\h*|\\h+)(.+)");
  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|'[^']*'|[^\\h\"']+|[\"'])++");
  private static final Pattern QUOTED = Pattern.compile("([\"'])(.*?)\\1");
  private static final Pattern TOKEN = Pattern.compile("%(.)|\\$\\{(\\w+)}");
  private static final int MAX_DEPTH = 16;
  private static final int PORT = 22;
  private static final int MAX_NUMBER = 65_535;

  private final String alias;
  private final Map<String, String> given;
  private final Map<String, List<Line>> lines = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /**
   * {@code given} has the {@code host} of an address, and whatever else of it overrides the file.
   */
  SshConfig(Map<String, String> given) throws IOException {
    this.given = given;
    alias = given.getOrDefault("host", "");
    read(SshFiles.path("config"), 0);
  }

  private void read(Path file, int depth) throws IOException {
    if (depth > MAX_DEPTH) {
      throw new IOException(Messages.get("config.depth", file));
    }
    boolean applies = true;
    int number = 0;
    for (String text : SshFiles.linesIfAny(file)) {
      number++;
      Matcher parts = LINE.matcher(text);
      if (!parts.matches()) {
        continue;
      }
      Line line = new Line(file, number, parts.group(1), parts.group(2));
      if (line.keyword().equalsIgnoreCase("Host")) {
        applies = SshFiles.matches(alias, line.words());
      } else if (line.keyword().equalsIgnoreCase("Match")) {
        applies = holds(line.words());
      } else if (applies && line.keyword().equalsIgnoreCase("Include")) {
        include(line.words(), depth);
      } else if (applies) {
        lines.computeIfAbsent(line.keyword(), any -> new ArrayList<>()).add(line);
      }
    }
  }

  private void include(List<String> patterns, int depth) throws IOException {
    for (String pattern : patterns) {
      for (File file : expandWildcards(UserPaths.resolve(SshFiles.path("").toString(), pattern))) {
        if (file.isFile()) {
          read(file.toPath(), depth + 1);
        }
      }
    }
  }

  private static List<File> expandWildcards(File pattern) {
    if (!pattern.getPath().matches(".*[*?].*")) {
      return List.of(pattern);
    }
    return expandWildcards(pattern.getParentFile()).stream()
        .flatMap(folder -> Stream.ofNullable(folder.listFiles()).flatMap(Arrays::stream))
        .filter(file -> SshFiles.matches(file.getName(), pattern.getName()))
        .filter(file -> !file.getName().startsWith(".") || pattern.getName().startsWith("."))
        .sorted()
        .toList();
  }

  /** A Match with a criterion that cannot be decided here, such as exec, does not apply. */
  private boolean holds(List<String> criteria) {
    Map<String, String> subjects =
        Map.of("host", hostName(), "originalhost", alias, "user", user(), "localuser", localUser());
    for (Iterator<String> words =
            criteria.stream().flatMap(word -> Arrays.stream(word.split("=", 2))).iterator();
        words.hasNext(); ) {
      String word = words.next().toLowerCase(Locale.ROOT);
      String criterion = word.replaceFirst("^!", "");
      boolean met = criterion.equals("all") || criterion.equals("final");
      if (subjects.containsKey(criterion) && words.hasNext()) {
        met =
            SshFiles.matches(
                subjects.getOrDefault(criterion, ""), List.of(words.next().split(",")));
      } else if (!met) {
        return false;
      }
      if (met == word.startsWith("!")) {
        return false;
      }
    }
    return true;
  }

  private Optional<Line> line(String keyword) {
    return lines.getOrDefault(keyword, List.of()).stream().findFirst();
  }

  Optional<String> value(String keyword) {
    return line(keyword).flatMap(line -> line.words().stream().findFirst());
  }

  /** Whether the keyword has one of these values. */
  boolean is(String keyword, String... values) {
    return value(keyword)
        .filter(value -> Arrays.stream(values).anyMatch(value::equalsIgnoreCase))
        .isPresent();
  }

  /** The value, unless it is {@code none}. */
  Optional<String> unlessNone(String keyword) {
    return value(keyword).filter(value -> !value.equalsIgnoreCase("none"));
  }

  int number(String keyword, int min, int fallback) throws IOException {
    Optional<String> value = unlessNone(keyword);
    if (value.isEmpty()) {
      return fallback;
    }
    Line line = line(keyword).orElseThrow();
    return new SettingType.Range(min, MAX_NUMBER, "")
        .parse(value.get())
        .orElseThrow(
            () ->
                new IOException(
                    Messages.get(
                        "config.number",
                        line.file(),
                        line.number(),
                        keyword,
                        min,
                        MAX_NUMBER,
                        value.get())));
  }

  String hostName() {
    return value("HostName").map(name -> name.replace("%h", alias)).orElse(alias);
  }

  String user() {
    return given.getOrDefault("user", value("User").orElseGet(SshConfig::localUser));
  }

  private static String localUser() {
    return System.getProperty("user.name");
  }

  int port() throws IOException {
    return given.containsKey("port")
        ? Integer.parseInt(given.get("port"))
        : number("Port", 1, PORT);
  }

  /** The account, as questions name it and secure storage files it. */
  String account() throws IOException {
    return user()
        + "@"
        + Network.name(
            hostName(), Optional.of(port()).filter(port -> port != PORT).map(String::valueOf));
  }

  /** The host as {@code known_hosts} names it. */
  String knownAs() throws IOException {
    String name = port() == PORT ? hostName() : "[" + hostName() + "]:" + port();
    return value("HostKeyAlias").orElse(name).toLowerCase(Locale.ROOT);
  }

  int timeoutSeconds() throws IOException {
    int seconds =
        given.containsKey("timeout")
            ? Integer.parseInt(given.get("timeout"))
            : number("ConnectTimeout", 0, 0);
    return seconds == 0 ? Network.TIMEOUT_SECONDS : seconds;
  }

  Optional<String> command() {
    return Optional.ofNullable(given.get("command"))
        .or(
            () ->
                unlessNone("RemoteCommand").flatMap(any -> line("RemoteCommand")).map(Line::text));
  }

  /** The key that the address names. */
  Optional<Path> chosenKey() {
    return Optional.ofNullable(given.get("key")).map(name -> UserPaths.resolve("", name).toPath());
  }

  /** The files of all IdentityFile lines: unlike other keywords, they add up. */
  List<Path> identityFiles() throws IOException {
    return paths(
        lines.getOrDefault("IdentityFile", List.of()).stream()
            .flatMap(line -> line.words().stream().limit(1))
            .toList());
  }

  List<Path> files(String keyword, String... fallback) throws IOException {
    return paths(line(keyword).map(Line::words).orElse(List.of(fallback)));
  }

  private List<Path> paths(List<String> names) throws IOException {
    Map<String, String> tokens =
        Map.of(
            "%",
            "%",
            "d",
            System.getProperty("user.home"),
            "h",
            hostName(),
            "n",
            alias,
            "p",
            Integer.toString(port()),
            "r",
            user(),
            "u",
            localUser());
    return names.stream()
        .filter(name -> !name.equalsIgnoreCase("none"))
        .map(
            name ->
                TOKEN
                    .matcher(name)
                    .replaceAll(
                        token ->
                            Matcher.quoteReplacement(
                                token.group(1) == null
                                    ? System.getenv().getOrDefault(token.group(2), "")
                                    : tokens.getOrDefault(token.group(1), token.group()))))
        .map(SshFiles::path)
        .toList();
  }

  /** The hosts to go through, the nearest first. */
  List<SshConfig> jumps() throws IOException {
    if (unlessNone("ProxyCommand").isPresent() && value("ProxyJump").isEmpty()) {
      // Connecting directly could reach another host than the user means.
      throw new IOException(Messages.get("config.proxyCommand"));
    }
    List<SshConfig> jumps = new ArrayList<>();
    for (String jump :
        unlessNone("ProxyJump").map(list -> List.of(list.split(","))).orElse(List.of())) {
      try {
        jumps.add(
            new SshConfig(Address.parse("ssh://" + jump.replaceFirst("^ssh://", "")).values()));
      } catch (InvalidAddressException invalid) {
        throw new IOException(Messages.get("config.jump", alias, invalid.getMessage()));
      }
    }
    return jumps;
  }
}
