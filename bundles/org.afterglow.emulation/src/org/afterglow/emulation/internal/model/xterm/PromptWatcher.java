package org.afterglow.emulation.internal.model.xterm;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.afterglow.emulation.internal.display.screen.Line;
import org.afterglow.emulation.internal.display.screen.Screen;
import org.afterglow.emulation.internal.language.tek.Tube;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.plot.Pen;

/**
 * Notices a prompt that has been drawn in the plot, because a program ended without leaving
 * graphics. Most shells announce their prompt with a sequence; this is for those that do not.
 */
final class PromptWatcher {
  private static final int QUIET_MILLIS = 300;
  private static final int MAX_LETTERS = 256;
  private static final int ROWS_SEARCHED = 50;
  private static final String ENDINGS = "$#%>";

  private final Chassis chassis;
  private final Tube tube;
  private final Consumer<String> onPrompt;
  private final int[] letters = new int[MAX_LETTERS];
  private final int[] xs = new int[MAX_LETTERS];
  private final int[] ys = new int[MAX_LETTERS];
  private int count;
  private long changes;
  private boolean waiting;

  PromptWatcher(Chassis chassis, Tube tube, Consumer<String> onPrompt) {
    this.chassis = chassis;
    this.tube = tube;
    this.onPrompt = onPrompt;
  }

  void lineEnded() {
    count = 0;
    changes++;
  }

  void printing(int codePoint) {
    changes++;
    count = count == MAX_LETTERS ? 0 : count;
    letters[count] = codePoint;
    xs[count] = tube.x();
    ys[count++] = tube.y();
    if (endsLikePrompt() && !waiting && chassis.line().host().isUnixLogin()) {
      awaitQuiet();
    }
  }

  private boolean endsLikePrompt() {
    return count >= 2 && letters[count - 1] == ' ' && ENDINGS.indexOf(letters[count - 2]) >= 0;
  }

  private void awaitQuiet() {
    long seen = changes;
    waiting = true;
    chassis.after(
        QUIET_MILLIS,
        () -> {
          waiting = false;
          if (endsLikePrompt() && changes != seen) {
            awaitQuiet();
          } else if (endsLikePrompt()) {
            onPrompt.accept(takePrompt());
          }
        });
  }

  /** Erases the prompt that the last line ends in, and gives it; empty if there is none. */
  String takePrompt() {
    int start = endsLikePrompt() ? promptStart() : count;
    Pen eraser = Pen.NORMAL.withRgb(Pen.PAPER);
    for (int at = start; at < count; at++) {
      chassis.plots().character(eraser, xs[at], ys[at], letters[at], tube.size(), at == start);
    }
    String prompt = new String(letters, start, count - start);
    lineEnded();
    return prompt;
  }

  /** A plot's last label may stand before it. An earlier prompt on the screen shows where. */
  private int promptStart() {
    Screen screen = chassis.screen();
    long last = screen.firstMemoryLine() + screen.window().row();
    long first = Math.max(screen.oldestLine(), last - ROWS_SEARCHED);
    for (int start = 0; start < count - 1; start++) {
      for (long row = last; row >= first; row--) {
        if (startsWith(screen.line(row), start)) {
          return start;
        }
      }
    }
    return 0;
  }

  private boolean startsWith(Line line, int start) {
    return line.length() >= count - start
        && IntStream.range(start, count).allMatch(at -> line.code(at - start) == letters[at]);
  }
}
