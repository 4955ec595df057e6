package org.afterglow.emulation.internal.language.hpgl;

import java.util.Arrays;
import org.afterglow.emulation.internal.language.drafting.Dashes;
import org.afterglow.emulation.internal.language.drafting.Easel;

/** Draws lines in the selected pattern. A negative type fits whole patterns into each line. */
final class LineType {
  private static final int SOLID = Integer.MAX_VALUE;
  private static final int DOTS_AT_POINTS = 0;
  private static final int PREVIOUS = 99;
  private static final int MAX_GAPS = 20;
  private static final double USUAL_PERCENT = 4;

  /** Types 1 to 8, as drawn and blank parts in turn. */
  private static final double[][] USUAL = {
    {0, 100},
    {50, 50},
    {70, 30},
    {80, 10, 0, 10},
    {70, 10, 10, 10},
    {50, 10, 10, 10, 10, 10},
    {70, 10, 0, 10, 0, 10},
    {50, 10, 0, 10, 10, 10, 0, 10}
  };

  private final Easel easel;
  private final Dashes dashes;
  private final Scaling scaling;
  private final Status status;
  private double[][] patterns = USUAL.clone();
  private int type = SOLID;
  private int previous = SOLID;
  private double length;
  private boolean millimetres;

  LineType(Easel easel, Scaling scaling, Status status) {
    this.easel = easel;
    this.scaling = scaling;
    this.status = status;
    dashes = new Dashes(easel);
  }

  void setDefaults() {
    patterns = USUAL.clone();
    type = SOLID;
    previous = SOLID;
    length = USUAL_PERCENT;
    millimetres = false;
  }

  /** LT. The length stays until another is given. */
  void select(Numbers given) {
    int wanted = given.whole(0, SOLID);
    if (wanted == SOLID) {
      previous = type == SOLID ? previous : type;
      type = SOLID;
    } else if (wanted == PREVIOUS) {
      type = type == SOLID ? previous : type;
    } else if (status.isInRange(Math.abs(wanted) <= USUAL.length && given.get(1, 1) > 0)) {
      type = wanted;
      length = given.get(1, length);
      millimetres = given.count() > 1 ? given.whole(2, 0) == 1 : millimetres;
    }
    dashes.restart();
  }

  /** UL. Without gaps a type gets its own pattern back, and without a type they all do. */
  void define(Numbers given) {
    int index = Math.abs(given.whole(0, 0)) - 1;
    double[] gaps = given.from(1);
    if (given.count() == 0) {
      patterns = USUAL.clone();
    } else if (status.isInRange(index >= 0 && index < USUAL.length && areGaps(gaps))) {
      patterns[index] =
          gaps.length == 0 ? USUAL[index] : Arrays.copyOf(gaps, gaps.length + gaps.length % 2);
    }
  }

  private static boolean areGaps(double[] gaps) {
    return gaps.length == 0
        || gaps.length <= MAX_GAPS
            && Arrays.stream(gaps).allMatch(gap -> gap >= 0)
            && Arrays.stream(gaps).sum() > 0;
  }

  boolean isSolid() {
    return type == SOLID;
  }

  void line(double x1, double y1, double x2, double y2) {
    if (type == SOLID) {
      easel.line(x1, y1, x2, y2);
    } else if (type == DOTS_AT_POINTS) {
      easel.line(x2, y2, x2, y2);
    } else {
      dashes.use(lengths(Math.hypot(x2 - x1, y2 - y1)));
      if (type < 0) {
        dashes.restart();
      }
      dashes.line(x1, y1, x2, y2);
    }
  }

  private double[] lengths(double lineLength) {
    double[] parts = patterns[Math.abs(type) - 1];
    double period = millimetres ? length * Sheet.UNITS_A_MILLIMETRE : scaling.ofDiagonal(length);
    double[] lengths = parts.clone();
    if (type < 0) {
      // Half of the first dash goes to the end, so that both ends of the line are drawn.
      period = lineLength / Math.max(1, Math.round(lineLength / period));
      lengths = Arrays.copyOf(parts, parts.length + 2);
      lengths[0] = parts[0] / 2;
      lengths[parts.length] = parts[0] / 2;
    }
    double sum = 0;
    for (double part : parts) {
      sum += part;
    }
    for (int i = 0; i < lengths.length; i++) {
      lengths[i] *= period / sum;
    }
    // The round ends of a wide pen would close the gaps.
    for (int i = 0; i < lengths.length && type > 0; i += 2) {
      double ends = Math.min(lengths[i], easel.width());
      lengths[i] -= ends;
      lengths[i + 1] += ends;
    }
    return lengths;
  }
}
