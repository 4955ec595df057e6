package org.afterglow.support.platform;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A program that the Finder starts inherits neither the user's profile nor a locale. */
final class MacOs extends Unix {
  MacOs(Map<String, String> variables) {
    super(variables);
  }

  @Override
  public boolean isMac() {
    return true;
  }

  @Override
  public Map<String, String> environment() {
    Map<String, String> environment = super.environment();
    if (Stream.of("LC_ALL", "LC_CTYPE", "LANG").noneMatch(environment::containsKey)) {
      environment.put("LANG", "en_US.UTF-8");
    }
    return environment;
  }

  /** A login shell reads the profile. The C shells are one only if they get no other option. */
  @Override
  public Invocation session(String commandLine) {
    if (commandLine.isEmpty()) {
      return program(List.of(shell(), "-l"));
    }
    return shell().endsWith("csh")
        ? inShell(commandLine)
        : program(List.of(shell(), "-l", "-c", commandLine));
  }

  /** Option is a second Shift: many keyboards have their brackets and their bar on it. */
  @Override
  public boolean composes(boolean control, char character, int keyCap) {
    return !control && character >= ' ';
  }

  @Override
  public String withKeyNames(String hint) {
    return hint.replace("Ctrl+", "Command+");
  }

  @Override
  public List<String> windowOptions() {
    return List.of("-XstartOnFirstThread");
  }
}
