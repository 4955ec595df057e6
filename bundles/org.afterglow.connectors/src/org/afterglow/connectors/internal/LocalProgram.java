package org.afterglow.connectors.internal;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.afterglow.emulation.screen.CellSize;
import org.afterglow.support.address.Variables;
import org.afterglow.support.files.UserPaths;
import org.afterglow.support.platform.Invocation;
import org.afterglow.support.platform.OperatingSystem;
import org.eclipse.tm.internal.terminal.provisional.api.ISettingsStore;

/** The program that the local connector runs, from the connector's settings. */
final class LocalProgram {
  private static final Pattern FIRST_WORD = Pattern.compile("(?s)\\s*(?:\"([^\"]*)|(\\S*)).*");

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
            : commandLine.isEmpty()
                ? OperatingSystem.CURRENT.shell()
                : FIRST_WORD.matcher(commandLine).replaceFirst("$1$2");
    return program.substring(Math.max(program.lastIndexOf('/'), program.lastIndexOf('\\')) + 1);
  }

  PtyProgram start(Map<String, String> environment, CellSize cell) throws IOException {
    File directory = UserPaths.resolve("", folder);
    if (!directory.isDirectory()) {
      throw new IOException(Messages.get("noFolder", directory));
    }
    Invocation program =
        arguments.isEmpty()
            ? OperatingSystem.CURRENT.session(commandLine)
            : Programs.executable(arguments, directory, environment);
    return new PtyProgram(program, directory, environment, columns, rows, cell);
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
