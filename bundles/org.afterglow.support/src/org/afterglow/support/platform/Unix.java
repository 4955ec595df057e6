package org.afterglow.support.platform;

import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Linux, and what macOS has in common with it. */
class Unix implements OperatingSystem {
  private static final String USUAL_PATH = "/usr/local/bin:/usr/bin:/bin";

  private final Map<String, String> variables;

  Unix(Map<String, String> variables) {
    this.variables = variables;
  }

  @Override
  public Map<String, String> environment() {
    return new HashMap<>(variables);
  }

  @Override
  public String shell() {
    return Stream.of(variables.getOrDefault("SHELL", ""), "/bin/bash")
        .filter(path -> new File(path).isFile() && new File(path).canExecute())
        .findFirst()
        .orElse("/bin/sh");
  }

  @Override
  public Invocation inShell(String commandLine) {
    return program(List.of(shell(), "-c", commandLine));
  }

  @Override
  public Invocation program(List<String> command) {
    return new Invocation(List.copyOf(command));
  }

  @Override
  public List<String> programFiles(String name, Map<String, String> environment) {
    if (name.contains("/")) {
      return List.of(name);
    }
    String path = environment.getOrDefault("PATH", "");
    return Stream.of((path.isEmpty() ? USUAL_PATH : path).split(":", -1))
        .map(entry -> (entry.isEmpty() ? "." : entry) + "/" + name)
        .toList();
  }
}
