package org.afterglow.emulation.internal.machine;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps position reports from spelling a command. They are plain characters, which a host picks by
 * moving the cursor or the beam, and they may end in a carriage return.
 */
final class ReportGuard {
  /** Longer than any one report. */
  private static final int LONGEST_HARMLESS = 8;

  /** A name, a pattern after a separator or a redirection, a path, or a shell's history event. */
  private static final Pattern COMMAND =
      Pattern.compile("[A-Za-z]|[;&>].*[*?!]|^\\s*(![-!?0-9]|[*?./])");

  private static final Pattern LINE_END = Pattern.compile("[\\x00-\\x1a&&[^\\x01\\x02]]");

  private final StringBuilder line = new StringBuilder();

  /** Whether the report would end a line that a shell could run. If not, it counts as sent. */
  boolean wouldRun(String report) {
    Matcher end = LINE_END.matcher(report);
    if (!end.find()) {
      line.append(line.length() > LONGEST_HARMLESS ? "" : report);
      return false;
    }
    String typed = line + LINE_END.matcher(report).replaceAll("");
    if (typed.length() > LONGEST_HARMLESS || COMMAND.matcher(typed).find()) {
      return true;
    }
    line.setLength(0);
    return false;
  }

  /** The operator has ended the line. */
  void clear() {
    line.setLength(0);
  }
}
