package org.afterglow.support.platform;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * The rules of one system for programs, file names and keys. They work on text alone, so those of
 * every system can be tested on any.
 */
public interface OperatingSystem {
  OperatingSystem CURRENT = named(System.getProperty("os.name", ""), System.getenv());

  /** The system with this {@code os.name}, as a process with these variables sees it. */
  static OperatingSystem named(String name, Map<String, String> variables) {
    if (name.startsWith("Windows")) {
      return new Windows(variables);
    }
    return name.startsWith("Mac") ? new MacOs(variables) : new Unix(variables);
  }

  /** For native calls, which no rule here can stand for. */
  default boolean isWindows() {
    return false;
  }

  default boolean isMac() {
    return false;
  }

  /**
   * The variables for a new program, in a map of its own that compares names as the system does.
   */
  Map<String, String> environment();

  /** The user's shell. */
  String shell();

  /** What a terminal runs: the command line, or the shell itself if that is empty. */
  default Invocation session(String commandLine) {
    return commandLine.isEmpty() ? new Invocation(List.of(shell())) : inShell(commandLine);
  }

  /** Gives a command line to the user's shell. */
  Invocation inShell(String commandLine);

  /** Gives a program exactly these arguments. Fails if one cannot be passed. */
  Invocation program(List<String> command) throws IOException;

  /** The files that a program's name may mean, in order. Some are relative. */
  List<String> programFiles(String name, Map<String, String> environment);

  /** The system's name for a file that a Unix program, or a {@code file:} URL, has named. */
  default String fileName(String unixName) {
    return unixName;
  }

  /** Where the SSH agent listens if no variable says; else empty. */
  default String agentAddress() {
    return "";
  }

  /**
   * Whether Alt, or Alt with Control, only served to type this character, so that the host must not
   * hear of them. {@code keyCap} is what the key types alone.
   */
  default boolean composes(boolean control, char character, int keyCap) {
    return false;
  }

  /** A hint that names keys as a PC has them, with this system's names for them. */
  default String withKeyNames(String hint) {
    return hint;
  }

  /** What a Java needs to open windows. A running one does not list these among its options. */
  default List<String> windowOptions() {
    return List.of();
  }
}
