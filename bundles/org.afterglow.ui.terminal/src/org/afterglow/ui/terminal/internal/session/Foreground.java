package org.afterglow.ui.terminal.internal.session;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The program that has a local terminal's keyboard. Only Linux tells which that is, and where it
 * works; elsewhere it is any child of the shell.
 *
 * @param folder that of the program's shell; empty if it is not known
 */
record Foreground(String program, String folder) {
  private static final Path PROC = Path.of("/proc");
  private static final boolean HAS_PROC = Files.exists(PROC.resolve("self/stat"));
  private static final Set<String> SHELLS =
      Set.of(
          "sh",
          "ash",
          "bash",
          "csh",
          "dash",
          "fish",
          "ksh",
          "mksh",
          "nu",
          "tcsh",
          "zsh",
          "cmd",
          "powershell",
          "pwsh");

  /** In /proc/PID/stat, counted from the field after the name. */
  private static final int GROUP = 2;

  private static final int FOREGROUND_GROUP = 5;

  static Optional<Foreground> of(ProcessHandle root) {
    long pid = root.pid();
    String group = field(pid, FOREGROUND_GROUP);
    // The search stops at a program such as su, whose shell has a process group of its own.
    return find(pid, pid, group)
        .or(
            () ->
                group.matches("\\d+")
                    ? Optional.of(new Foreground(name(Long.parseLong(group)), folderOf(pid)))
                    : Optional.empty())
        .filter(found -> !found.program().isEmpty());
  }

  boolean isShell() {
    return isShell(program);
  }

  private static boolean isShell(String name) {
    return SHELLS.contains(name)
        || name.equals(baseName(System.getenv().getOrDefault("SHELL", "/bin/sh")));
  }

  private static Optional<Foreground> find(long pid, long shell, String group) {
    String name = name(pid);
    long usersShell = isShell(name) && isInteractive(pid) ? pid : shell;
    if (isShell(name)) {
      for (long child : children(pid)) {
        Optional<Foreground> below = find(child, usersShell, group);
        if (below.isPresent()) {
          return below;
        }
      }
    }
    return !name.isEmpty() && field(pid, GROUP).equals(group)
        ? Optional.of(new Foreground(name, folderOf(usersShell)))
        : Optional.empty();
  }

  /** A script, or a part of a start-up file, changes folders for itself alone. */
  private static boolean isInteractive(long shell) {
    return field(shell, GROUP).equals(Long.toString(shell))
        && Arrays.stream(read(shell + "/cmdline").split("\0"))
            .skip(1)
            .allMatch(argument -> argument.startsWith("-"));
  }

  /** The JDK would look at every process of the machine. */
  private static List<Long> children(long pid) {
    String list = pid + "/task/" + pid + "/children";
    return HAS_PROC && Files.exists(PROC.resolve(list))
        ? Arrays.stream(read(list).split(" "))
            .filter(word -> !word.isEmpty())
            .map(Long::valueOf)
            .toList()
        : ProcessHandle.of(pid).stream()
            .flatMap(ProcessHandle::children)
            .map(ProcessHandle::pid)
            .toList();
  }

  private static String name(long pid) {
    return HAS_PROC
        ? read(pid + "/comm")
        : baseName(ProcessHandle.of(pid).flatMap(process -> process.info().command()).orElse(""));
  }

  private static String baseName(String path) {
    return path.replaceFirst(".*[/\\\\]", "").replaceFirst("(?i)\\.exe$", "");
  }

  private static String field(long pid, int index) {
    String stat = HAS_PROC ? read(pid + "/stat") : "";
    String[] fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ");
    return index < fields.length ? fields[index] : "";
  }

  private static String folderOf(long pid) {
    try {
      return HAS_PROC ? PROC.resolve(pid + "/cwd").toRealPath().toString() : "";
    } catch (IOException goneOrNotOurs) {
      return "";
    }
  }

  private static String read(String file) {
    try {
      return new String(Files.readAllBytes(PROC.resolve(file)), StandardCharsets.UTF_8).strip();
    } catch (IOException gone) {
      return "";
    }
  }
}
