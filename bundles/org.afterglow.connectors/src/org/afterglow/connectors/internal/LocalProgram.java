package org.afterglow.connectors.internal;

import com.pty4j.PtyProcess;
import com.pty4j.PtyProcessBuilder;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.afterglow.support.address.Variables;
import org.afterglow.support.files.UserPaths;
import org.eclipse.core.runtime.Platform;
import org.eclipse.tm.internal.terminal.provisional.api.ISettingsStore;

/** The program that the local connector runs, from the connector's settings. */
final class LocalProgram {
  static final boolean WINDOWS = Platform.OS_WIN32.equals(Platform.getOS());

  /**
   * pty4j sets the first size only after the child has started, and the child often looks sooner.
   * So a shell sets it, says so with one NUL, and becomes the program.
   */
  private static final String PRELUDE =
      "stty rows %d cols %d; stty iutf8 2>/dev/null; printf '\\000'; exec \"$@\"";

  /** These describe the terminal that started the IDE. */
  private static final List<String> STALE_VARIABLES =
      List.of(
          "COLUMNS",
          "LINES",
          "TERMCAP",
          "COLORTERM",
          "TERM_PROGRAM",
          "TERM_PROGRAM_VERSION",
          "VTE_VERSION",
          "XTERM_VERSION",
          "TMUX",
          "TMUX_PANE",
          "STY",
          "WINDOWID");

  private final List<String> arguments = new ArrayList<>();
  private final String commandLine;
  private final String folder;
  private final String variables;
  private final String term;
  private final int columns;
  private final int rows;

  LocalProgram(ISettingsStore settings) {
    while (settings.get("argument." + arguments.size()) != null) {
      arguments.add(settings.get("argument." + arguments.size()));
    }
    commandLine = settings.get("command", "");
    folder = settings.get("folder", "");
    variables = settings.get("environment", "");
    term = settings.get("term", "xterm");
    columns = Integer.parseInt(settings.get("columns", "80"));
    rows = Integer.parseInt(settings.get("rows", "24"));
  }

  void save(ISettingsStore settings) {
    for (int i = 0; i < arguments.size(); i++) {
      settings.put("argument." + i, arguments.get(i));
    }
    settings.put("command", commandLine);
    settings.put("folder", folder);
    settings.put("environment", variables);
    settings.put("term", term);
  }

  /** The program's short name. */
  String name() {
    String program =
        !arguments.isEmpty()
            ? arguments.get(0)
            : commandLine.isEmpty() ? shell() : commandLine.split("\\s+")[0];
    return program.substring(Math.max(program.lastIndexOf('/'), program.lastIndexOf('\\')) + 1);
  }

  PtyProcess start(Map<String, String> environment) throws IOException {
    File directory = UserPaths.resolve("", folder);
    if (!directory.isDirectory()) {
      throw new IOException(Messages.get("noFolder", directory));
    }
    List<String> command = new ArrayList<>();
    if (!WINDOWS) {
      command.addAll(
          List.of(
              "/bin/sh", "-c", String.format(Locale.ROOT, PRELUDE, rows, columns), "afterglow"));
    }
    command.addAll(command());
    return new PtyProcessBuilder(command.toArray(String[]::new))
        .setDirectory(directory.getPath())
        .setEnvironment(environment)
        .setInitialColumns(columns)
        .setInitialRows(rows)
        .setUseWinConPty(true)
        .start();
  }

  private List<String> command() {
    if (!arguments.isEmpty()) {
      return arguments;
    }
    if (!commandLine.isEmpty()) {
      return List.of(shell(), WINDOWS ? "/c" : "-c", commandLine);
    }
    // On macOS a desktop program inherits no profile, so its terminals start login shells.
    return Platform.OS_MACOSX.equals(Platform.getOS()) ? List.of(shell(), "-l") : List.of(shell());
  }

  private static String shell() {
    String chosen = System.getenv().getOrDefault(WINDOWS ? "COMSPEC" : "SHELL", "");
    List<String> candidates = List.of(chosen, "/bin/bash");
    return candidates.stream()
        .filter(path -> new File(path).isFile())
        .findFirst()
        .orElse(WINDOWS ? "cmd.exe" : "/bin/sh");
  }

  Map<String, String> environment(Charset charset) throws IOException {
    Map<String, String> environment = new HashMap<>(System.getenv());
    STALE_VARIABLES.forEach(environment::remove);
    environment.put("TERM", term);
    if (!charset.equals(StandardCharsets.UTF_8)) {
      // In a UTF-8 locale, curses would draw lines with characters that this terminal lacks.
      Optional.ofNullable(environment.remove("LC_ALL"))
          .ifPresent(locale -> environment.put("LANG", locale));
      environment.put("LC_CTYPE", "C");
    }
    return Variables.parse(variables, environment)
        .orElseThrow(() -> new IOException(Messages.get("badEnvironment")));
  }
}
