package org.afterglow.emulation.internal.language.drafting;

import java.util.Arrays;
import org.afterglow.emulation.internal.display.plot.Dasher;
import org.afterglow.emulation.plot.StrokeFont;

/** Draws lines in a pattern that the host chose, as solid pieces. */
public final class Dashes {
  /** A line with more turns of its pattern is drawn solid, which is how it would look. */
  private static final int MAX_TURNS = 4000;

  private final Easel easel;
  private final Dasher dasher;
  private double[] lengths = {};
  private double period;

  public Dashes(Easel easel) {
    this.easel = easel;
    dasher = new Dasher(easel::line);
  }

  /** Alternate drawn and blank lengths; none for a solid line. A new pattern starts afresh. */
  public void use(double... next) {
    if (!Arrays.equals(next, lengths)) {
      lengths = next;
      period = Arrays.stream(next).sum();
      dasher.useLengths(next);
    }
  }

  /** The next line starts the pattern, even if it meets the last. */
  public void restart() {
    dasher.restart();
  }

  /** As {@link StrokeFont.Strokes}. */
  public void line(double x1, double y1, double x2, double y2) {
    if (period > 0 && Math.abs(x2 - x1) + Math.abs(y2 - y1) < period * MAX_TURNS) {
      if (!easel.isFull()) {
        dasher.line(x1, y1, x2, y2);
      }
    } else {
      easel.line(x1, y1, x2, y2);
    }
  }
}
