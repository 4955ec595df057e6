package org.afterglow.connectors.internal.ssh;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.afterglow.connectors.internal.Call;
import org.afterglow.connectors.internal.Programs;
import org.afterglow.support.platform.OperatingSystem;

/** The installed {@code ssh}, which has the last word on what the configuration means. */
record OpenSsh(File program) {
  /** Names another program than the {@code ssh} on the PATH, or {@code none}. */
  private static final String PROPERTY = "afterglow.ssh";

  /** {@code ssh -G} puts spaces between file names, and does not quote those inside them. */
  private static final String BEFORE_ABSOLUTE_NAME = " (?=[/~]|[A-Za-z]:[/\\\\]|__PROGRAMDATA__)";

  static Optional<OpenSsh> find() {
    String named = System.getProperty(PROPERTY, "");
    return (named.isEmpty()
            ? Programs.installed("ssh")
            : Optional.of(new File(named)).filter(any -> !named.equals("none")))
        .map(OpenSsh::new);
  }

  /** The command that connects, with further options. */
  List<String> command(Target target, List<String> options) {
    List<String> command = new ArrayList<>(List.of(program.getPath()));
    command.addAll(options);
    target
        .keywords()
        .forEach(
            (keyword, value) ->
                command.addAll(
                    keyword.equals("User")
                        ? List.of("-l", value)
                        : List.of("-o", keyword + "=" + value)));
    command.addAll(List.of("--", target.host()));
    return command;
  }

  SshConfig configOf(Target target, Call call, Gaps gaps) throws IOException {
    String noFile = OperatingSystem.CURRENT.fileName("/dev/null");
    Outcome bare = Outcome.of(List.of(program.getPath(), "-G", "-F", noFile, "host"), call);
    if (!bare.succeeded()) {
      throw gaps.vital(Messages.get("need.dump"));
    }
    Outcome dump = Outcome.of(command(target, List.of("-G")), call);
    if (!dump.succeeded()) {
      return despiteEncoding(target, call, gaps).orElseThrow(() -> complaint(dump));
    }
    Map<String, List<String>> usual = byKeyword(bare.output());
    String home = homeIn(usual);
    Map<String, List<String>> values = new TreeMap<>();
    for (Map.Entry<String, List<String>> entry : byKeyword(dump.output()).entrySet()) {
      Optional<Keyword> keyword = Keyword.find(entry.getKey());
      boolean changed = !entry.getValue().equals(usual.get(entry.getKey()));
      if (keyword.isEmpty() && changed) {
        throw gaps.vital(entry.getKey()); // It is newer than this client.
      }
      // As with ssh -i, a key in the address takes the place of the usual ones.
      boolean displaced = entry.getKey().equals("identityfile") && target.key().isPresent();
      if (keyword.isPresent() && (changed || !displaced)) {
        values.put(keyword.get().name(), normal(keyword.get(), entry.getValue(), home, gaps));
      }
    }
    String localUser = usual.getOrDefault("user", List.of("")).get(0);
    return new SshConfig(target, values, true, home, localUser, gaps);
  }

  /** A terminal wants a pseudo-terminal even for a command, unless the configuration forbids it. */
  boolean allowsPty(Target target, Call call) throws IOException {
    String dump = Outcome.of(command(target, List.of("-G")), call).output();
    return dump.lines().noneMatch(line -> line.matches("requesttty (no|false)"));
  }

  private static IOException complaint(Outcome dump) {
    return new IOException(
        Messages.get(
            "config.rejected",
            String.join(
                "\n", dump.errors().lines().filter(line -> !line.startsWith("Pseudo-")).toList())));
  }

  /** OpenSSH stumbles over a byte-order mark or UTF-16, which change nothing that a file means. */
  private static Optional<SshConfig> despiteEncoding(Target target, Call call, Gaps gaps) {
    ConfigReader reader = new ConfigReader(target, call, new Gaps(false, gaps.operator()));
    try {
      SshConfig config = reader.read();
      for (Path file : reader.files()) {
        if (!SshFiles.isPlain(file)) {
          call.operator().warn(Messages.get("config.encoding", file));
          return Optional.of(config);
        }
      }
      return Optional.empty();
    } catch (IOException faultyIndeed) {
      return Optional.empty();
    }
  }

  private static Map<String, List<String>> byKeyword(String dump) {
    Map<String, List<String>> values = new TreeMap<>();
    dump.lines()
        .map(line -> line.split(" ", 2))
        .filter(parts -> parts.length == 2)
        .forEach(parts -> values.computeIfAbsent(parts[0], any -> new ArrayList<>()).add(parts[1]));
    return values;
  }

  /** OpenSSH takes the home folder from the password file, whatever {@code HOME} says. */
  private static String homeIn(Map<String, List<String>> usual) {
    String files = usual.getOrDefault("userknownhostsfile", List.of("~")).get(0);
    return files.startsWith("~")
        ? System.getProperty("user.home")
        : files.replaceFirst("[/\\\\]\\.ssh[/\\\\]known_hosts.*", "");
  }

  private static List<String> normal(Keyword keyword, List<String> dumped, String home, Gaps gaps)
      throws IOException {
    if (keyword.name().endsWith("KnownHostsFile")) {
      List<String> files = List.of(dumped.get(0).split(BEFORE_ABSOLUTE_NAME));
      if (files.stream().anyMatch(file -> file.replace(home, "").contains(" "))) {
        throw gaps.vital(keyword.name());
      }
      return files;
    }
    List<String> values = dumped.stream().flatMap(one -> keyword.normal(one).stream()).toList();
    if (values.size() < dumped.size()) {
      throw gaps.vital(keyword.name());
    }
    return values;
  }

  /** Whether the user holds a Kerberos ticket, as far as can be told. */
  boolean hasTicket(Call call) throws IOException {
    Optional<File> klist =
        Stream.of(new File(program.getParentFile(), "klist"))
            .filter(File::canExecute)
            .findFirst()
            .or(() -> Programs.installed("klist"));
    return klist.isEmpty()
        ? System.getenv("KRB5CCNAME") != null
        : Outcome.of(List.of(klist.get().getPath(), "-s"), call).succeeded();
  }
}
