package org.afterglow.connectors.internal;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Looks for a terminfo entry where ncurses does; see terminfo(5). */
final class Terminfo {
  private static final List<String> SYSTEM_FOLDERS =
      List.of(
          "/etc/terminfo",
          "/lib/terminfo",
          "/usr/share/terminfo",
          "/usr/lib/terminfo",
          "/usr/share/lib/terminfo",
          "/usr/local/share/terminfo");

  private Terminfo() {}

  /** Whether a program with this environment would find no entry for its TERM. */
  static boolean isMissing(Map<String, String> environment) {
    String term = environment.getOrDefault("TERM", "");
    List<String> folders = new ArrayList<>(SYSTEM_FOLDERS);
    folders.add(environment.getOrDefault("TERMINFO", ""));
    folders.add(environment.getOrDefault("HOME", "") + "/.terminfo");
    folders.addAll(List.of(environment.getOrDefault("TERMINFO_DIRS", "").split(":")));
    return !term.isEmpty() && folders.stream().noneMatch(folder -> holds(folder, term));
  }

  /** Entries lie under their first letter, or on macOS under its code. */
  private static boolean holds(String folder, String term) {
    return Stream.of(term.substring(0, 1), Integer.toHexString(term.charAt(0)))
        .anyMatch(initial -> new File(folder + "/" + initial, term).isFile());
  }
}
