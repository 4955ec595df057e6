package org.afterglow.connectors.internal;

import java.io.File;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  /** Starts a value of TERMINFO that is an entry, not a folder. */
  private static final String INLINE = "hex:";

  private Terminfo() {}

  /** Whether a program with this environment would find no entry for its TERM. */
  static boolean isMissing(Map<String, String> environment) {
    return !environment.getOrDefault("TERM", "").isEmpty() && find(environment).isEmpty();
  }

  /**
   * Gives programs a mended entry, if theirs lacks the command that homes the cursor. ncurses takes
   * it from the variable for this TERM only. A folder that the user has named there stays.
   */
  static void mend(Map<String, String> environment) {
    if (environment.getOrDefault("TERMINFO", INLINE).startsWith(INLINE)) {
      find(environment)
          .flatMap(CompiledEntry::read)
          .flatMap(CompiledEntry::withHome)
          .ifPresent(
              entry -> environment.put("TERMINFO", INLINE + HexFormat.of().formatHex(entry)));
    }
  }

  private static Optional<File> find(Map<String, String> environment) {
    String term = environment.getOrDefault("TERM", "");
    List<String> folders = new ArrayList<>();
    folders.add(environment.getOrDefault("TERMINFO", ""));
    folders.add(environment.getOrDefault("HOME", "") + "/.terminfo");
    folders.addAll(List.of(environment.getOrDefault("TERMINFO_DIRS", "").split(":")));
    folders.addAll(SYSTEM_FOLDERS);
    return term.isEmpty()
        ? Optional.empty()
        : folders.stream().flatMap(folder -> places(folder, term)).filter(File::isFile).findFirst();
  }

  /** Entries lie under their first letter, or on macOS under its code. */
  private static Stream<File> places(String folder, String term) {
    return Stream.of(term.substring(0, 1), Integer.toHexString(term.charAt(0)))
        .map(initial -> new File(folder + "/" + initial, term));
  }
}
