package org.afterglow.connectors.internal;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.afterglow.support.platform.OperatingSystem;

/** This process's environment, as a program on one of its terminals should see it. */
public final class Environment {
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

  private Environment() {}

  public static Map<String, String> of(String term, Charset charset) {
    Map<String, String> environment = OperatingSystem.CURRENT.environment();
    STALE_VARIABLES.forEach(environment::remove);
    environment.put("TERM", term);
    if (term.endsWith("-256color")) {
      // The terminfo entry has no word for direct colour, so programs look here.
      environment.put("COLORTERM", "truecolor");
    }
    if (!charset.equals(StandardCharsets.UTF_8)) {
      // In a UTF-8 locale, curses would draw lines with characters that this terminal lacks.
      Optional.ofNullable(environment.remove("LC_ALL"))
          .ifPresent(locale -> environment.put("LANG", locale));
      environment.put("LC_CTYPE", "C");
    }
    return environment;
  }
}
