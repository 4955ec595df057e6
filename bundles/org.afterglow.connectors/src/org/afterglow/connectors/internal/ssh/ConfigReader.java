package org.afterglow.connectors.internal.ssh;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.afterglow.connectors.internal.Call;
import org.afterglow.support.files.UserPaths;
import org.afterglow.support.platform.OperatingSystem;

/**
 * Reads the configuration where there is no OpenSSH to ask; see ssh_config(5). What it does not
 * understand, it refuses. The libraries' readers know neither Include nor Match, and pass over what
 * they do not know.
 */
final class ConfigReader {
  private static final int MAX_DEPTH = 16;
  private static final int MAX_PORT = 65_535;
  private static final String SYSTEM_FILE = "/etc/ssh/ssh_config";

  private final Call call;
  private final Map<String, List<String>> values = new TreeMap<>();
  private final SshConfig config;
  private final List<Path> filesRead = new ArrayList<>();
  private boolean wantsFinalPass;
  private boolean isFinalPass;

  ConfigReader(Target target, Call call, Gaps gaps) {
    this.call = call;
    target.keywords().forEach((keyword, value) -> values.put(keyword, List.of(value)));
    config =
        new SshConfig(
            target,
            values,
            false,
            System.getProperty("user.home"),
            System.getProperty("user.name"),
            gaps);
  }

  SshConfig read() throws IOException {
    readAll();
    if (wantsFinalPass) {
      isFinalPass = true;
      values.put("HostName", List.of(config.hostName()));
      readAll();
    }
    return config;
  }

  /** The files that have been opened so far. */
  List<Path> files() {
    return filesRead;
  }

  private void readAll() throws IOException {
    for (Path file : List.of(config.path("~/.ssh/config"), config.path(SYSTEM_FILE))) {
      read(file, file.getParent(), 0);
    }
  }

  private void read(Path file, Path base, int depth) throws IOException {
    if (depth > MAX_DEPTH) {
      throw new IOException(Messages.get("config.depth", file));
    } else if (!Files.isRegularFile(file)) {
      return;
    } else if (SshFiles.permissions(file).contains(PosixFilePermission.OTHERS_WRITE)) {
      throw new IOException(Messages.get("config.open", file));
    }
    filesRead.add(file);
    boolean applies = true;
    int number = 0;
    for (String text : SshFiles.linesIfAny(file)) {
      ConfigLine line = ConfigLine.of(file, ++number, text);
      if (line.is("Host")) {
        applies =
            SshFiles.matches(
                isFinalPass ? config.hostName() : config.target().host(), line.words());
      } else if (line.is("Match")) {
        applies = holds(line);
      } else if (line.is("Include")) {
        include(applies ? line.words() : List.of(), base, depth);
      } else if (!text.isEmpty() && !text.startsWith("#")) {
        take(line, applies);
      }
    }
  }

  private void include(List<String> patterns, Path base, int depth) throws IOException {
    for (String pattern : patterns) {
      String name = Tokens.expandWithVariables(pattern, config);
      for (File file :
          expandWildcards(
              UserPaths.resolve(base.toString(), OperatingSystem.CURRENT.fileName(name)))) {
        read(file.toPath(), base, depth + 1);
      }
    }
  }

  private List<File> expandWildcards(File pattern) throws IOException {
    if (pattern.getName().matches(".*\\[.*].*")) {
      throw config.gaps().vital("Include " + pattern);
    } else if (!pattern.getPath().matches(".*[*?].*")) {
      return List.of(pattern);
    }
    return expandWildcards(pattern.getParentFile()).stream()
        .flatMap(folder -> Stream.ofNullable(folder.listFiles()).flatMap(Arrays::stream))
        .filter(file -> SshFiles.matches(file.getName(), pattern.getName()))
        .filter(file -> !file.getName().startsWith(".") || pattern.getName().startsWith("."))
        .sorted()
        .toList();
  }

  /** Another host's lines are checked too, since one may be a misspelt start of this host's. */
  private void take(ConfigLine line, boolean applies) throws IOException {
    Optional<Keyword> known = Keyword.find(line.keyword());
    if (known.isEmpty()) {
      if (!SshFiles.matchesList(line.keyword(), config.value("IgnoreUnknown").orElse(""))) {
        throw line.fault(Messages.get("config.unknown", line.keyword()));
      }
      return;
    }
    Keyword keyword = known.get();
    List<String> given = valuesOf(keyword, line);
    if (applies && keyword.addsUp()) {
      given.forEach(value -> add(keyword, value));
    } else if (applies && (!keyword.name().startsWith("Proxy") || !hasProxy())) {
      values.putIfAbsent(keyword.name(), given);
    }
  }

  /** Of ProxyCommand and ProxyJump the first holds, even if it says none. */
  private boolean hasProxy() {
    return values.containsKey("ProxyCommand") || values.containsKey("ProxyJump");
  }

  private void add(Keyword keyword, String value) {
    List<String> sum = values.computeIfAbsent(keyword.name(), any -> new ArrayList<>());
    if (keyword.name().equals("SendEnv") && value.startsWith("-")) {
      sum.removeIf(earlier -> SshFiles.matches(earlier, value.substring(1)));
    } else if (!sum.contains(value)) {
      sum.add(value);
    }
  }

  private static List<String> valuesOf(Keyword keyword, ConfigLine line) throws IOException {
    List<String> words = keyword.takesLine() ? List.of(line.text()) : line.words();
    List<String> normal = words.stream().flatMap(word -> keyword.normal(word).stream()).toList();
    if (normal.size() < words.size()
        || words.size() > 1 && !keyword.takesSeveral()
        || keyword.name().equals("Port") && !isPort(Integer.parseInt(normal.get(0)))) {
      throw line.fault(Messages.get("config.value", keyword.name(), line.text()));
    }
    return normal;
  }

  private static boolean isPort(int number) {
    return number > 0 && number <= MAX_PORT;
  }

  /** Once a criterion has failed, no later one is tried, so no command of theirs is run. */
  private boolean holds(ConfigLine line) throws IOException {
    Deque<String> words = new ArrayDeque<>(line.words());
    boolean holds = true;
    while (!words.isEmpty()) {
      String[] word = words.remove().split("=", 2);
      String criterion = word[0].toLowerCase(Locale.ROOT).replaceFirst("^!", "");
      boolean takesNothing = criterion.matches("all|final|canonical");
      if (!takesNothing && word.length < 2 && words.isEmpty()) {
        throw line.fault(Messages.get("config.noValue", "Match " + criterion));
      }
      String argument = takesNothing ? "" : word.length > 1 ? word[1] : words.remove();
      wantsFinalPass |= criterion.equals("final");
      holds = holds && isMet(criterion, argument) != word[0].startsWith("!");
    }
    return holds;
  }

  private boolean isMet(String criterion, String argument) throws IOException {
    List<String> patterns = List.of(argument.split(","));
    return switch (criterion) {
      case "all" -> true;
      case "final", "canonical" -> isFinalPass;
      case "host" -> SshFiles.matchesList(config.hostName(), argument);
      case "originalhost" -> SshFiles.matchesList(config.target().host(), argument);
      case "user" -> SshFiles.matches(config.user(), patterns);
      case "localuser" -> SshFiles.matches(config.localUser(), patterns);
      case "tagged" -> SshFiles.matches(config.value("Tag").orElse(""), patterns);
      case "exec" ->
          Outcome.of(OperatingSystem.CURRENT.inShell(Tokens.expand(argument, config)), call)
              .succeeded();
      default -> throw config.gaps().vital("Match " + criterion);
    };
  }
}
