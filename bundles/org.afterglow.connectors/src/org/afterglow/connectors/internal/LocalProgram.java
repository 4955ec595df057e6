package org.afterglow.connectors.internal;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.afterglow.emulation.screen.CellSize;
import org.afterglow.support.address.Variables;
import org.afterglow.support.files.UserPaths;
import org.eclipse.core.runtime.Platform;
import org.eclipse.tm.internal.terminal.provisional.api.ISettingsStore;

/** The program that the local connector runs, from the connector's settings. */
final class LocalProgram {
  static final boolean WINDOWS = Platform.OS_WIN32.equals(Platform.getOS());
  static final boolean MAC = Platform.OS_MACOSX.equals(Platform.getOS());

  private final List<String> arguments = new ArrayList<>();
  private final String commandLine;
  private final String folder;
  private final String variables;
  private final String term;
  private final String gnuplotTerminal;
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
    gnuplotTerminal = settings.get("gnuterm", "");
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

  PtyProgram start(Map<String, String> environment, CellSize cell) throws IOException {
    File directory = UserPaths.resolve("", folder);
    if (!directory.isDirectory()) {
      throw new IOException(Messages.get("noFolder", directory));
    }
    return new PtyProgram(command(), directory, environment, columns, rows, cell);
  }

  private List<String> command() {
    if (!arguments.isEmpty()) {
      return arguments;
    }
    if (!commandLine.isEmpty()) {
      return Programs.inShell(commandLine);
    }
    // On macOS a desktop program inherits no profile, so its terminals start login shells.
    return MAC ? List.of(shell(), "-l") : List.of(shell());
  }

  static String shell() {
    String chosen = System.getenv().getOrDefault(WINDOWS ? "COMSPEC" : "SHELL", "");
    List<String> candidates = List.of(chosen, "/bin/bash");
    return candidates.stream()
        .filter(path -> new File(path).isFile())
        .findFirst()
        .orElse(WINDOWS ? "cmd.exe" : "/bin/sh");
  }

  Map<String, String> environment(Charset charset) throws IOException {
    Map<String, String> environment = Environment.of(term, charset);
    if (!gnuplotTerminal.isEmpty()) {
      environment.putIfAbsent("GNUTERM", gnuplotTerminal);
    }
    return Variables.parse(variables, environment)
        .orElseThrow(() -> new IOException(Messages.get("badEnvironment")));
  }
}
