package org.afterglow.support.platform;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.afterglow.support.text.MessageCatalog;

/** Names ignore case here, and each program splits its own command line. */
final class Windows implements OperatingSystem {
  private static final MessageCatalog TEXTS = new MessageCatalog(Windows.class);

  /** What can be started without asking the desktop, in the order of {@code PATHEXT}. */
  private static final List<String> EXTENSIONS = List.of(".com", ".exe", ".bat", ".cmd");

  /** A drive as URLs, Git Bash, Cygwin and WSL write it. */
  private static final Pattern DRIVE =
      Pattern.compile("(?s)(?:/cygdrive|/mnt)?/([A-Za-z]):?(?:/(.*))?");

  private final Map<String, String> variables = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  Windows(Map<String, String> variables) {
    this.variables.putAll(variables);
  }

  @Override
  public boolean isWindows() {
    return true;
  }

  @Override
  public Map<String, String> environment() {
    Map<String, String> environment = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    environment.putAll(variables);
    return environment;
  }

  @Override
  public String shell() {
    return variables.getOrDefault("ComSpec", "cmd.exe");
  }

  @Override
  public Invocation session(String commandLine) {
    return commandLine.isEmpty() ? new Invocation(List.of(quoted(shell()))) : inShell(commandLine);
  }

  /** With {@code /s}, cmd takes off the outer quotes and leaves all between them alone. */
  @Override
  public Invocation inShell(String commandLine) {
    return new Invocation(List.of(quoted(shell()), "/s", "/c", '"' + commandLine + '"'));
  }

  @Override
  public Invocation program(List<String> command) throws IOException {
    String program = command.get(0);
    if (program.matches("(?is).*\\.(bat|cmd)")) {
      return batch(program, command.subList(1, command.size()));
    }
    boolean isCmd = program.matches("(?is)(.*[/\\\\])?cmd(\\.exe)?");
    return new Invocation(
        command.stream()
            .map(word -> isCmd && word.contains("\"") ? '"' + word + '"' : quoted(word))
            .toList());
  }

  /** As the C library reads it: backslashes are special only before a quote. */
  private static String quoted(String word) {
    return word.matches("[^\\s\"]+")
        ? word
        : '"' + word.replaceAll("(\\\\+)(?=\"|\\z)", "$1$1").replace("\"", "\\\"") + '"';
  }

  /** The carets hide each argument from cmd, and its quotes then guard it inside the script. */
  private Invocation batch(String script, List<String> arguments) throws IOException {
    StringBuilder line = new StringBuilder('"' + script + '"');
    for (String argument : arguments) {
      if (argument.contains("\n") || argument.contains("\r")) {
        throw new IOException(TEXTS.get("batch.lineEnd"));
      }
      String guarded =
          argument.matches("[\\w.:/\\\\+@#-]+")
              ? argument
              : '"' + argument.replace("\"", "\"\"") + '"';
      line.append(' ').append(guarded.replaceAll("[\"%^&|<>()]", "^$0"));
    }
    return inShell(line.toString());
  }

  /** Unlike cmd, it looks in the working folder last, so that no stray file displaces a program. */
  @Override
  public List<String> programFiles(String name, Map<String, String> environment) {
    List<String> folders = new ArrayList<>();
    if (!name.matches("(?s).*[/\\\\:].*")) {
      Stream.of(environment.getOrDefault("Path", "").replace("\"", "").split(";"))
          .filter(entry -> !entry.isBlank())
          .forEach(entry -> folders.add(entry.replaceFirst("[/\\\\]*$", "\\\\")));
    }
    folders.add("");
    List<String> endings =
        EXTENSIONS.stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith)
            ? List.of("")
            : EXTENSIONS;
    return folders.stream()
        .flatMap(folder -> endings.stream().map(ending -> folder + name + ending))
        .toList();
  }

  /** Any user may create {@code C:\etc}, so OpenSSH's system files must not be sought there. */
  @Override
  public String fileName(String unixName) {
    Matcher drive = DRIVE.matcher(unixName);
    if (drive.matches()) {
      return drive.replaceFirst("$1:/$2");
    }
    String shared = variables.getOrDefault("ProgramData", "C:\\ProgramData");
    return unixName.equals("/dev/null")
        ? "NUL"
        : unixName.replaceFirst(
            "^(__PROGRAMDATA__|/etc(?=/ssh/))", Matcher.quoteReplacement(shared));
  }

  @Override
  public String agentAddress() {
    return "\\\\.\\pipe\\openssh-ssh-agent";
  }

  /** AltGr is reported as Control with Alt. */
  @Override
  public boolean composes(boolean control, char character, int keyCap) {
    return control && character > ' ' && Character.toLowerCase(character) != keyCap;
  }
}
