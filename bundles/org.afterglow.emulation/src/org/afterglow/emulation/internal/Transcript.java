package org.afterglow.emulation.internal;

import java.time.Instant;
import java.util.Optional;
import java.util.regex.Pattern;
import org.afterglow.emulation.TextLog;
import org.afterglow.emulation.internal.display.screen.FrozenRow;
import org.afterglow.emulation.internal.display.screen.Line;
import org.afterglow.emulation.internal.display.screen.Screen;
import org.afterglow.support.codes.Ascii;

/**
 * Logs each line as the cursor leaves it. The text is read off the screen, so that no model's
 * commands get into the log, and a line that was edited appears as it ended up. Text that goes to a
 * plot cannot be edited, and is taken as it comes.
 */
final class Transcript {
  /** The most rows that make one line of the log, which bounds the work for each line end. */
  private static final int MAX_ROWS = 1000;

  private static final int MAX_PLOTTED = 1 << 16;
  private static final Pattern CODES =
      Pattern.compile("\\e(?:\\[[ -?]*+.?|%++!?.?|.)?|\\p{Cc}", Pattern.DOTALL);

  /** The cursor's line before a code that may move the cursor off it. */
  private record Draft(Line line, long scrolled, Instant time, String text) {}

  private final Screen screen;
  private final TextLog log;
  private final StringBuilder plotted = new StringBuilder();
  private long plottedSince;
  private Optional<Draft> draft = Optional.empty();

  Transcript(Screen screen, TextLog log) {
    this.screen = screen;
    this.log = log;
  }

  void beforeLineEnd() {
    endPlotted();
    draft = screen.isAlternate() ? Optional.empty() : Optional.of(read());
  }

  /** The cursor stays if the code was part of a command, or went to a plot or a printer. */
  void afterLineEnd() {
    draft
        .filter(
            old ->
                old.line() != screen.window().line() || old.scrolled() != screen.firstMemoryLine())
        .ifPresent(this::log);
  }

  void plotted(byte[] bytes, int from, int to) {
    if (plotted.isEmpty()) {
      plottedSince = screen.time();
    }
    for (int at = from; at < to; at++) {
      plotted.append((char) (bytes[at] & Ascii.DEL));
      if (plotted.length() == MAX_PLOTTED) {
        endPlotted();
      }
    }
  }

  void endPlotted() {
    if (!plotted.isEmpty()) {
      String text = CODES.matcher(plotted).replaceAll("").stripTrailing();
      plotted.setLength(0);
      if (!text.isEmpty()) {
        log.line(Instant.ofEpochMilli(plottedSince), text);
      }
    }
  }

  /** Logs the line that has no end yet. */
  void finish() {
    beforeLineEnd();
    draft.filter(last -> !last.text().isEmpty()).ifPresent(this::log);
  }

  private void log(Draft line) {
    log.line(line.time(), line.text());
  }

  private Draft read() {
    long last = screen.firstMemoryLine() + screen.window().row();
    long first = last;
    while (first > Math.max(screen.oldestLine(), last - MAX_ROWS + 1)
        && screen.line(first - 1).isWrapped()) {
      first--;
    }
    StringBuilder text = new StringBuilder();
    for (long number = first; number <= last; number++) {
      FrozenRow row = new FrozenRow(screen.line(number), screen.columns());
      text.append(number == last ? row.text() : row.text(0, row.columns()));
    }
    long time = screen.line(first).time();
    return new Draft(
        screen.window().line(),
        screen.firstMemoryLine(),
        Instant.ofEpochMilli(time == 0 ? screen.time() : time),
        text.toString().stripTrailing());
  }
}
